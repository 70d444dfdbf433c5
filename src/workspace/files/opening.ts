import { LIMITS, SIGNATURE_BYTES, packingOf } from '../../formats/index.ts';
import type { Message } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import { dispatch } from '../editing/dispatch.ts';
import { loadInspection } from '../editing/page-inspector.ts';
import { putInView, refreshList, showRecord } from '../editing/showing.ts';
import type { Session } from '../session.ts';
import type { WorkFile } from '../storage/file.ts';
import { isLarge, letPageDraw, newFile, recordId } from '../storage/file.ts';
import { IS_TABLE } from '../worker/reading/is-table.ts';
import { ownCopy, sameBytes } from './bytes.ts';
import { diskFault } from './disk-fault.ts';
import { closeFiles } from './managing.ts';

const messages = defineMessages({
  notOpened: { en: '“{name}” was not opened.', cs: 'Soubor „{name}“ nebyl otevřen.' },
  tooLarge: {
    en: 'It is over the limit of 2 GB for a file in the browser. The command line reads files of any size.',
    cs: 'Překračuje limit 2 GB pro soubor v prohlížeči. Příkazový řádek čte soubory libovolné velikosti.',
  },
  alreadyOpen: {
    en: '“{name}” is open already, and is shown with any changes that you made to it.',
    cs: 'Soubor „{name}“ už je otevřen a zobrazuje se i s případnými úpravami.',
  },
  damaged: { en: '“{name}” was not unpacked in full.', cs: 'Soubor „{name}“ se nepodařilo rozbalit celý.' },
  openAgain: { en: 'Open a second copy', cs: 'Otevřít ještě jednou' },
  notCopied: {
    en: '“{name}” could not be copied into the browser, so only the records that you edit are saved.',
    cs: 'Soubor „{name}“ se nepodařilo zkopírovat do prohlížeče, ukládají se proto jen záznamy, které upravíte.',
  },
});

/** Such a file is tried as a table if it holds no MARC record. */
const TABLE_NAME = /\.[ct]sv$/i;

/** A file from the user's disk, with the means to write over it where the browser gives them. */
export interface PickedFile {
  readonly file: File;
  readonly handle?: FileSystemFileHandle;
}

/** A picked file, or a file out of a picked archive. That has no handle, so saving never writes over the archive. */
interface Candidate extends PickedFile {
  readonly isUnpacked?: boolean;
}

/** The file itself, or the files in it if it is an archive. What cannot be unpacked is added to `faults`. */
async function candidatesIn(session: Session, picked: Candidate, faults: Message[]): Promise<Candidate[]> {
  const archive = picked.file;
  const head = await archive
    .slice(0, SIGNATURE_BYTES)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  if (!packingOf(new Uint8Array(head))) return [picked];
  const members = (await session.worker.unpack(archive)) ?? [];
  if ('template' in members) {
    faults.push(messages.notOpened({ name: archive.name }), members);
    return [];
  }
  return members.flatMap(({ name = archive.name, bytes, fault }) => {
    const isPartial = bytes.size > 0 || (members.length > 1 && name === archive.name);
    if (fault) faults.push(isPartial ? messages.damaged({ name }) : messages.notOpened({ name }), fault);
    if (fault && bytes.size === 0) return [];
    return [{ file: new File([bytes], name.replace(/(?<=.)\.gz$/i, '')), isUnpacked: true }];
  });
}

async function alreadyOpen(session: Session, { file, handle }: PickedFile): Promise<WorkFile | undefined> {
  for (const open of session.state.files) {
    const disk = session.diskFiles.get(open.id);
    // A file that was saved over has other bytes than those that were opened.
    if (handle && disk?.modified === file.lastModified && (await handle.isSameEntry(disk.handle)))
      return open;
    if (open.name === file.name && open.bytes && (await sameBytes(open.bytes, file).catch(() => false)))
      return open;
  }
  return undefined;
}

/** A large file is read from the user's disk until its copy is made. */
async function copyLater(session: Session, { id, name }: WorkFile, original: Blob): Promise<void> {
  await letPageDraw(original);
  try {
    const bytes = await ownCopy(original);
    dispatch(session, { patch: { files: [{ id, bytes, borrowed: false }] } });
  } catch (error) {
    session.tell('error', messages.notCopied({ name }), diskFault(error));
  }
}

/** A file whose reading is cancelled is closed again, unless it has been worked on meanwhile. */
async function afterReading(session: Session, id: number): Promise<void> {
  const finished = await session.worker.whenRead(id);
  await refreshList(session);
  const summary = session.state.overview.files.find((file) => file.id === id);
  if (!finished && summary && summary.edited + summary.unexported + summary.exported === 0)
    await closeFiles(session, [id]);
}

/** Resolves to the file, or to why it cannot be opened. */
async function addFile(
  session: Session,
  { file: original, handle, isUnpacked }: Candidate,
): Promise<WorkFile | Message> {
  if (original.size > LIMITS.browserFileBytes) return messages.tooLarge();
  const borrowed = !isUnpacked && isLarge(original);
  const bytes = borrowed || isUnpacked ? original : await ownCopy(original);
  const refusal = await session.worker.refusal(bytes);
  if (refusal) return refusal;
  const file = { ...newFile(original.name, 'opened', session.state.files), bytes, borrowed };
  dispatch(session, { patch: { files: [file] } });
  if (handle) session.diskFiles.set(file.id, { handle, modified: original.lastModified });
  if (borrowed) session.storage.during(copyLater(session, file, original));
  void afterReading(session, file.id);
  return file;
}

async function showFirstOf(session: Session, { id }: WorkFile): Promise<void> {
  session.set({ query: { file: session.state.query.file, search: '' } });
  putInView(session, id);
  await Promise.all([refreshList(session), showRecord(session, recordId(id, 0))]);
}

/** Resolves to why it was not opened, if it was not. */
async function openAsTable(session: Session, { file }: PickedFile, isAsked = false): Promise<Message[]> {
  const { openTable } = await import('./tables.ts');
  const open = async (): Promise<Message | undefined> =>
    file.size > LIMITS.browserFileBytes
      ? messages.tooLarge()
      : openTable(session, { bytes: await ownCopy(file) }, file.name, isAsked);
  const reason = await open().catch(diskFault);
  return reason ? [messages.notOpened({ name: file.name }), reason] : [];
}

/** Opens files as tables whatever they look like, and asks about their columns even if the header is paths. */
export function openTables(session: Session, picked: readonly PickedFile[]): Promise<void> {
  return session.inTurn(async () => {
    const faults: Message[] = [];
    for (const one of picked) faults.push(...(await openAsTable(session, one, true)));
    if (faults.length > 0) session.tell('error', ...faults);
  });
}

/** Opens a file and chooses it; several are shown together. One that is open already stays, unless `again`. */
export function openFiles(session: Session, picked: readonly PickedFile[], again = false): Promise<void> {
  return session.inTurn(async () => {
    void loadInspection();
    session.set({ notice: undefined });
    const [faults, twins]: [Message[], PickedFile[]] = [[], []];
    const opened: WorkFile[] = [];
    const candidates: Candidate[] = [];
    for (const one of picked) candidates.push(...(await candidatesIn(session, one, faults)));
    for (const one of candidates) {
      const twin = again ? undefined : await alreadyOpen(session, one);
      const outcome = twin ?? (await addFile(session, one).catch(diskFault));
      if (twin) twins.push(one);
      if ('template' in outcome && (outcome.key === IS_TABLE.key || TABLE_NAME.test(one.file.name)))
        faults.push(...(await openAsTable(session, one)));
      else if ('template' in outcome) faults.push(messages.notOpened({ name: one.file.name }), outcome);
      else if (opened.push(outcome) === 1) await showFirstOf(session, outcome);
    }
    if (opened.length > 1) putInView(session, undefined);
    if (opened.length > 0) await refreshList(session);
    const told = [...faults, ...twins.map(({ file }) => messages.alreadyOpen({ name: file.name }))];
    const offer = { label: messages.openAgain(), take: () => openFiles(session, twins, true) };
    const severity = faults.length > 0 ? 'error' : 'warning';
    if (told.length > 0)
      session.set({ notice: { severity, messages: told, offer: twins.length > 0 ? offer : undefined } });
  });
}
