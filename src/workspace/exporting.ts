import type { Format } from '../formats/entry.ts';
import { defineMessages } from '../record/index.ts';
import { desk } from './desk-client.ts';
import { setUnexported } from './saving.ts';
import { getState, setState } from './store.ts';
import type { Scope } from './worker/listing.ts';

const messages = defineMessages({
  exported: {
    en: 'Records exported to {name}: {count}.',
    cs: 'Exportováno záznamů do souboru {name}: {count}.',
  },
  nothing: { en: 'No file was written.', cs: 'Nebyl zapsán žádný soubor.' },
  refused: { en: 'Records not written: {count}.', cs: 'Nezapsaných záznamů: {count}.' },
  partlyRead: {
    en: '“{name}” was not read to its end, so its later records are missing.',
    cs: 'Soubor „{name}“ nebyl načten do konce, jeho další záznamy proto chybějí.',
  },
});

const EXTENSIONS: Readonly<Record<Format, string>> = {
  mrc: 'mrc',
  xml: 'xml',
  mrk: 'mrk',
  aleph: 'seq',
  line: 'txt',
  json: 'json',
};

export interface ExportRequest {
  readonly format: Format;
  readonly scope?: Scope;
  readonly unconverted?: boolean;
  readonly fileName?: string;
  /** Follows the settings unless given. */
  readonly dropSystemFields?: boolean;
}

export function download(blob: Blob, name: string): void {
  const link = document.createElement('a');
  // Without a type, a browser may add an extension of its own to the name.
  link.href = URL.createObjectURL(blob.type ? blob : blob.slice(0, blob.size, 'application/octet-stream'));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Named after the file that was opened, and never after a record's text. */
function baseName(): string {
  const [first, ...others] = getState().sources;
  return first?.name && others.length === 0 ? `${first.name.replace(/\.\w+$/, '')}-listek` : 'listek';
}

export async function exportRecords(request: ExportRequest): Promise<void> {
  const { settings, past } = getState();
  const { format, scope = 'all', unconverted, dropSystemFields = settings.dropSystemFields } = request;
  const exported = await desk().export(scope, { format, unconverted, dropSystemFields });
  if (!exported) return;
  const { blob, written, refused, shortfalls } = exported;
  const name = request.fileName ?? `${baseName()}.${EXTENSIONS[format]}`;
  if (written > 0) download(blob, name);
  if (scope === 'all' && shortfalls.length === 0 && past === getState().past) setUnexported(false);

  const partlyRead = (await desk().overview()).sources.filter(({ fault }) => fault);
  const told = [
    written > 0 ? messages.exported({ count: written, name }) : messages.nothing(),
    ...(refused > 0 ? [messages.refused({ count: refused })] : []),
    ...partlyRead.map((source) => messages.partlyRead({ name: source.name })),
  ];
  const severity = refused > 0 ? 'error' : shortfalls.length + partlyRead.length > 0 ? 'warning' : 'notice';
  setState({ notice: { severity, messages: told, shortfalls } });
}

export async function exportFindings(): Promise<void> {
  const blob = await desk().findingsCsv(getState().language);
  if (blob) download(blob, `${baseName()}.csv`);
}
