import type { Format, TableFormat } from '../../formats/index.ts';
import { isTableFormat } from '../../formats/index.ts';
import type { Message } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import { dispatch } from '../editing/dispatch.ts';
import { refreshList } from '../editing/showing.ts';
import type { Session } from '../session.ts';
import { stampSettings } from '../settings/settings.ts';
import type { WorkFile } from '../storage/file.ts';
import { fileOf } from '../storage/file.ts';
import type { Exported } from '../worker/exporting/delivery.ts';
import type { Scope } from '../worker/listing/listing.ts';
import { diskFault } from './disk-fault.ts';
import { downloadName, fileLabel } from './names.ts';

const messages = defineMessages({
  exported: {
    en: '{#count} {count|record|records} exported to {name}.',
    cs: 'Do souboru {name} {count|byl|byly|bylo} {count|exportován|exportovány|exportováno} {#count} {count|záznam|záznamy|záznamů}.',
  },
  saved: {
    en: '{#count} {count|record|records} saved to {name}.',
    cs: 'Do souboru {name} {count|byl|byly|bylo} {count|uložen|uloženy|uloženo} {#count} {count|záznam|záznamy|záznamů}.',
  },
  nothing: { en: 'No file was written.', cs: 'Nebyl zapsán žádný soubor.' },
  refused: {
    en: '{#count} {count|record|records} {count|was|were} not written.',
    cs: '{#count} {count|záznam|záznamy|záznamů} se nepodařilo zapsat.',
  },
  withErrors: {
    en: '{#count} {count|record|records} {count|has|have} errors.',
    cs: '{#count} {count|záznam|záznamy|záznamů} {count|má|mají|má} chyby.',
  },
  noErrors: { en: 'None has an error.', cs: 'Žádný nemá chybu.' },
  unchecked: {
    en: '{#count} {count|record|records} {count|has|have} not been checked yet.',
    cs: 'Zbývá zkontrolovat {#count} {count|záznam|záznamy|záznamů}.',
  },
  mixed: {
    en: 'The file mixes {#books} bibliographic {books|record|records} and {#authorities} authority {authorities|record|records}. Most library systems load the two separately.',
    cs: 'Soubor obsahuje {#books} {books|bibliografický záznam|bibliografické záznamy|bibliografických záznamů} a {#authorities} {authorities|autoritní|autoritní|autoritních}. Většina knihovních systémů je načítá zvlášť.',
  },
  systemFields: {
    en: 'System fields such as FMT and SYS break the MARC21slim schema, so a strict reader will refuse the file. {#count} {count|record|records} {count|has|have} them.',
    cs: 'Systémová pole jako FMT a SYS odporují schématu MARC21slim, takže přísný program soubor odmítne. {count|Obsahuje|Obsahují|Obsahuje} je {#count} {count|záznam|záznamy|záznamů}.',
  },
  withoutThem: { en: 'Export without system fields', cs: 'Exportovat bez systémových polí' },
  partlyRead: {
    en: '“{name}” was not read to its end, so its later records are missing.',
    cs: 'Soubor „{name}“ nebyl načten do konce, jeho další záznamy proto chybějí.',
  },
  wouldLose: {
    en: 'The original was left as it is, since it would have lost records.',
    cs: 'Původní soubor zůstal beze změny, protože by přišel o záznamy.',
  },
  changedOnDisk: {
    en: 'The original was left as it is, since another program has changed it.',
    cs: 'Původní soubor zůstal beze změny, protože jej mezitím změnil jiný program.',
  },
  notWritable: { en: 'The original could not be written over.', cs: 'Původní soubor se nepodařilo přepsat.' },
  recoded: { en: 'It is in UTF-8 now.', cs: 'Nyní je v kódování UTF-8.' },
});

const EXTENSIONS: Readonly<Record<Format | TableFormat, string>> = {
  mrc: 'mrc',
  xml: 'xml',
  mrk: 'mrk',
  aleph: 'seq',
  line: 'txt',
  json: 'json',
  csv: 'csv',
  xlsx: 'xlsx',
};

export interface ExportRequest {
  readonly format: Format | TableFormat;
  /** The paths of a table's columns. */
  readonly columns?: readonly string[];
  readonly scope?: Scope;
  readonly unconverted?: boolean;
  readonly fileName?: string;
  /** Follows the settings unless given. */
  readonly dropSystemFields?: boolean;
}

/** The one file that all these records belong to, if there is one. */
function fileInScope({ state: { files, query } }: Session, scope: Scope): WorkFile | undefined {
  const inView = query.file === undefined ? files.map(({ id }) => id) : [query.file];
  const ids =
    typeof scope === 'string' ? inView : 'file' in scope ? [scope.file] : [...new Set(scope.map(fileOf))];
  return ids.length === 1 ? files.find(({ id }) => id === ids[0]) : undefined;
}

/** Marks the records as exported, and says what the receiving system will meet. */
async function afterDelivery(
  session: Session,
  exported: Exported,
  lead: Message[],
  warnings: Message[] = [],
): Promise<void> {
  const { written, refused, withErrors, unchecked, authorities, incomplete, shortfalls, marks } = exported;
  const { files } = session.state;
  const isOpen = ({ file }: { file: number }): boolean => files.some(({ id }) => id === file);
  if (written > 0 && marks.length > 0) dispatch(session, { patch: { exported: marks.filter(isOpen) } });
  const doubts = [
    ...warnings,
    ...(exported.withSystemFields > 0 ? [messages.systemFields({ count: exported.withSystemFields })] : []),
    ...(refused > 0 ? [messages.refused({ count: refused })] : []),
    ...(withErrors > 0 ? [messages.withErrors({ count: withErrors })] : []),
    ...(authorities > 0 && authorities < written
      ? [messages.mixed({ books: written - authorities, authorities })]
      : []),
    ...files
      .filter(({ id }) => incomplete.includes(id))
      .map((file) => messages.partlyRead({ name: fileLabel(file, files) })),
  ];
  const checking =
    unchecked > 0
      ? [messages.unchecked({ count: unchecked })]
      : withErrors === 0
        ? [messages.noErrors()]
        : [];
  const told = written > 0 ? [...lead, ...checking, ...doubts] : [messages.nothing(), ...doubts];
  const severity = refused > 0 ? 'error' : shortfalls.length + doubts.length > 0 ? 'warning' : 'notice';
  session.set({ notice: { severity, messages: told, shortfalls } });
  await refreshList(session);
}

async function download(
  session: Session,
  exported: Exported,
  name: string,
  warnings?: Message[],
): Promise<void> {
  if (exported.written > 0) session.host.download(exported.blob, name);
  await afterDelivery(session, exported, [messages.exported({ count: exported.written, name })], warnings);
}

export async function exportRecords(session: Session, request: ExportRequest): Promise<void> {
  // After any action that is still adding or changing records, but without holding up those that follow.
  await session.inTurn(async () => undefined);
  const {
    format,
    scope = 'all',
    unconverted,
    columns,
    dropSystemFields = session.state.settings.dropSystemFields,
  } = request;
  const name = request.fileName ?? `${downloadName(fileInScope(session, scope))}.${EXTENSIONS[format]}`;
  const stamps = stampSettings(session.state.settings);
  const { language } = session.state;
  const exported = await session.worker.export(scope, {
    format,
    unconverted,
    dropSystemFields,
    stamps,
    columns,
    language,
  });
  if (!exported) return;
  // A table holds only a part of each record, so the work still counts as not exported. Nor does a system load it.
  if (isTableFormat(format)) return download(session, { ...exported, marks: [], authorities: 0 }, name);
  await download(session, exported, name);
  const { notice } = session.state;
  const offer = {
    label: messages.withoutThem(),
    take: () => exportRecords(session, { ...request, dropSystemFields: true }),
  };
  if (notice && exported.withSystemFields > 0) session.set({ notice: { ...notice, offer } });
}

/** Resolves to why the file was left alone, if it was. */
async function writeOver(
  session: Session,
  id: number,
  handle: FileSystemFileHandle,
  { blob }: Exported,
): Promise<Message[]> {
  const { modified } = session.diskFiles.get(id) ?? {};
  try {
    if (modified !== undefined && (await handle.getFile()).lastModified !== modified) {
      session.diskFiles.delete(id);
      return [messages.changedOnDisk()];
    }
    // The browser writes beside the original, and swaps the two only when all is written.
    await blob.stream().pipeTo(await handle.createWritable());
    session.diskFiles.set(id, { handle, modified: (await handle.getFile()).lastModified });
    return [];
  } catch (error) {
    return [messages.notWritable(), diskFault(error)];
  }
}

type Permitting = FileSystemFileHandle & {
  requestPermission?(options: { mode: 'readwrite' }): Promise<string>;
};

/**
 * Writes a file over its original, in its own format and with UNIMARC unconverted. Where the browser cannot
 * write files, or the original would lose by it, it is a download.
 */
export async function saveFile(session: Session, id: number): Promise<void> {
  const file = session.state.files.find((one) => one.id === id);
  if (!file) return;
  const { format = 'mrc', encoding = 'utf-8' } =
    session.state.overview.files.find((one) => one.id === id) ?? {};
  const name = file.kind === 'opened' ? file.name : `${downloadName(file)}.${EXTENSIONS[format]}`;
  // Both questions come first, as the browser asks them only right after a click or a key.
  const handle: Permitting | undefined =
    session.diskFiles.get(id)?.handle ?? (await session.host.chooseTarget?.(name));
  if (!handle && session.host.chooseTarget) return;
  await handle?.requestPermission?.({ mode: 'readwrite' }).catch(() => undefined);

  const exported = await session.worker.export(
    { file: id },
    { format, unconverted: true, dropSystemFields: false, stamps: stampSettings(session.state.settings) },
  );
  if (!exported) return;
  if (!handle) return download(session, exported, name);
  const isWhole = exported.refused + exported.incomplete.length === 0 && exported.written > 0;
  const reasons = isWhole ? await writeOver(session, id, handle, exported) : [messages.wouldLose()];
  if (reasons.length > 0)
    return download(session, exported, `${downloadName(file)}.${EXTENSIONS[format]}`, reasons);
  const saved = messages.saved({ count: exported.written, name: handle.name });
  await afterDelivery(session, exported, encoding === 'utf-8' ? [saved] : [saved, messages.recoded()]);
}

export async function exportFindings(session: Session): Promise<void> {
  const blob = await session.worker.findingsCsv(session.state.language);
  if (blob) session.host.download(blob, `${downloadName(fileInScope(session, 'all'))}.csv`);
}
