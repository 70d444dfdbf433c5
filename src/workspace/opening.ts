import type { Encoding } from '../formats/entry.ts';
import { LIMITS } from '../formats/limits.ts';
import type { Location, Message } from '../record/index.ts';
import { defineMessages } from '../record/index.ts';
import type { Template } from '../spec/index.ts';
import { recordFromTemplate } from '../spec/index.ts';
import { showRecord } from './current.ts';
import { desk, refreshList } from './desk-client.ts';
import { remember } from './editing.ts';
import { pack } from './storage/packing.ts';
import { save, setUnexported } from './saving.ts';
import type { Source } from './source.ts';
import { letPageDraw, madeBlob, recordId, sourceOf } from './source.ts';
import { deleteSource, saveSource } from './storage.ts';
import { getState, setState, tell } from './store.ts';

const messages = defineMessages({
  empty: { en: 'It holds no record.', cs: 'Neobsahuje žádný záznam.' },
  notOpened: { en: '“{name}” was not opened.', cs: 'Soubor „{name}“ nebyl otevřen.' },
  fileTooLarge: {
    en: 'It is over the limit of 2 GB for a file in the browser. The command line reads files of any size.',
    cs: 'Překračuje limit 2 GB pro soubor v prohlížeči. Příkazový řádek čte soubory libovolné velikosti.',
  },
  pasteTooLarge: {
    en: 'The text is over the limit of 10 MB for a paste. Save it as a file and open that.',
    cs: 'Text překračuje limit 10 MB pro vložení. Uložte jej do souboru a ten otevřete.',
  },
});

let lastSourceId = 0;

export function setSources(sources: readonly Source[]): void {
  lastSourceId = Math.max(lastSourceId, ...sources.map(({ id }) => id));
  setState({ sources });
}

async function keep(source: Source): Promise<void> {
  const others = (): Source[] => getState().sources.filter(({ id }) => id !== source.id);
  setSources([...others(), source]);
  const stored = await save(async () => {
    await letPageDraw(source);
    return getState().sources.includes(source) ? saveSource(source) : undefined;
  });
  if (!stored || !getState().sources.includes(source)) return;
  setSources([...others(), stored]);
  await desk().adopt(stored);
}

export async function removeSource(id: number): Promise<void> {
  const { sources, selection, current } = getState();
  setState({
    sources: sources.filter((source) => source.id !== id),
    selection: new Set([...selection].filter((record) => sourceOf(record) !== id)),
  });
  await desk().close(id);
  await refreshList();
  if (current && sourceOf(current.id) === id) await showRecord(current.id);
  await save(() => deleteSource(id));
}

/** A cancelled file is closed again, unless it has been worked on meanwhile. */
async function afterReading(source: Source, finished: boolean): Promise<void> {
  const { past } = getState();
  if (finished || past.some((step) => step.kind === 'edit' && sourceOf(step.id) === source.id))
    return refreshList();
  setState({ past: past.filter((step) => step.kind !== 'source' || step.source.id !== source.id) });
  await removeSource(source.id);
}

interface Showing {
  readonly focus?: Location;
  /** Leaves the record on the screen there. */
  readonly quietly?: boolean;
}

/** Shows a source's first record as soon as it is read. Resolves to the reason if it holds none. */
export async function insertSource(
  source: Source,
  { focus, quietly }: Showing = {},
): Promise<Message | undefined> {
  void import('../inspect/inspector.ts');
  const reading = desk().open(source);
  const first = recordId(source.id, 0);
  if (!(await desk().fetch(first))) {
    const { sources } = await desk().overview();
    await desk().close(source.id);
    return sources.find(({ id }) => id === source.id)?.fault ?? messages.empty();
  }
  void keep(source);
  setUnexported(true);
  if (!quietly) setState({ query: { search: '' } });
  await refreshList();
  if (!quietly) await showRecord(first, focus);
  void reading.then((finished) => afterReading(source, finished));
  return undefined;
}

/** Adds records to those that are open, as an undo step unless they are the first. */
export async function addSource(draft: Omit<Source, 'id'>, showing?: Showing): Promise<Message | undefined> {
  const source = { ...draft, id: (lastSourceId += 1) };
  const undoable = getState().sources.length > 0;
  const fault = await insertSource(source, showing);
  if (!fault && undoable) remember({ kind: 'source', source });
  if (!fault && !undoable) setState({ future: [] });
  return fault;
}

export async function openFiles(files: readonly File[]): Promise<void> {
  const faults: Message[] = [];
  setState({ notice: undefined });
  let quietly = false;
  for (const file of files) {
    const { name } = file;
    const fault: Message | undefined =
      file.size > LIMITS.browserFileBytes
        ? messages.fileTooLarge()
        : await addSource({ kind: 'file', name, blob: file }, { quietly });
    quietly ||= !fault;
    if (fault) faults.push(messages.notOpened({ name }), fault);
  }
  if (faults.length > 0) tell('error', ...faults);
}

/** Text that holds no record stays in `rejectedPaste`, with the reason. Resolves to whether it opened. */
export async function openText(text: string): Promise<boolean> {
  const blob = new Blob([text]);
  if (blob.size > LIMITS.pasteBytes) {
    tell('error', messages.pasteTooLarge());
    return false;
  }
  const reason = await addSource({ kind: 'paste', name: '', blob });
  setState({ rejectedPaste: reason && { text, reason }, notice: undefined });
  return !reason;
}

/** Opens a new record with the cursor at the first thing to be typed. */
export async function newRecord(template: Template): Promise<void> {
  const record = recordFromTemplate(template, { today: new Date(), sigla: getState().settings.sigla });
  const field = record.fields.findIndex((one) => one.kind === 'data' && one.subfields[0]?.value === '');
  const focus = { tag: record.fields[field]?.tag ?? '', field: Math.max(field, 0) };
  await addSource({ kind: 'made', name: '', blob: madeBlob([pack({ record })]) }, { focus });
}

/** Reads a file again in another encoding. Records that were edited stay as they were edited. */
export async function changeEncoding(id: number, encoding: Encoding | undefined): Promise<void> {
  const { sources, current } = getState();
  const old = sources.find((source) => source.id === id);
  if (!old) return;
  const source = { ...old, encoding };
  const reading = desk().open(source);
  void keep(source);
  if (current) await showRecord(current.id);
  await reading;
  await refreshList();
}

/** Empties the workspace. Asking about unexported work is the caller's business. */
export async function closeAll(): Promise<void> {
  await desk().cancel();
  const { sources } = getState();
  setState({ current: undefined, past: [], future: [], query: { search: '' }, notice: undefined });
  for (const { id } of sources) await removeSource(id);
  setUnexported(false);
  // With nothing open, nothing is left unsaved.
  if (getState().storageFault === 'full') setState({ storageFault: undefined });
}
