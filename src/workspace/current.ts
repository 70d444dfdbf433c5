import type { Location } from '../record/index.ts';
import { checkSettings, desk } from './desk-client.ts';
import { faultMessage } from '../record/fault.ts';
import type { Heading } from '../authority/heading.ts';
import { linkedNumbers } from '../authority/heading.ts';
import type { Inspector } from '../inspect/inspector.ts';
import type { RecordState } from '../record/index.ts';
import { flavourOf } from '../record/index.ts';
import { save } from './saving.ts';
import { saveValue } from './storage.ts';
import type { OpenRecord } from './store.ts';
import { getState, goTo, setState, tell } from './store.ts';
import type { Fetched } from './worker/desk.ts';

// The record on the screen is converted and checked on the page itself, so that all of it follows each key.

let inspector: Inspector | undefined;
let showing = 0;

/** The worker's answers about authority numbers; undefined for one that is not loaded. */
const headings = new Map<string, Heading | undefined>();

/** The page's inspector, with the data for this record loaded. */
export async function inspectorFor(state: RecordState): Promise<Inspector> {
  const module = await import('../inspect/inspector.ts');
  const ready = (inspector ??= new module.Inspector(checkSettings(getState().settings), (id) =>
    headings.get(id),
  ));
  const flavour = flavourOf(state);
  if (!ready.isReady(flavour)) {
    await ready.prepare(flavour);
    // Compiling a format and checking its first record are each long, so the page gets a turn between them.
    await new Promise((resume) => setTimeout(resume));
  }
  return ready === inspector ? ready : inspectorFor(state);
}

async function askForHeadings({ inspection }: OpenRecord): Promise<void> {
  if (!inspection || getState().authorityFiles.length === 0) return;
  const { result, specification } = inspection;
  const unknown = linkedNumbers(result, specification.profile.czech).filter((id) => !headings.has(id));
  if (unknown.length === 0) return;
  const found = await desk().headings(unknown);
  unknown.forEach((id, at) => headings.set(id, found[at]));
  if (found.some(Boolean)) await inspectAgain();
}

/** A state whose flavour's data has yet to arrive keeps the last inspection until then. */
export function inspected(record: OpenRecord): OpenRecord {
  const { state, original } = record;
  if (!state) return record;
  const flavour = flavourOf(state);
  if (!inspector?.isReady(flavour)) {
    queueMicrotask(() => void inspectAgain());
    return record;
  }
  try {
    const open = { ...record, inspection: inspector.inspect(state, flavour, original) };
    void askForHeadings(open);
    return open;
  } catch (error) {
    // The edit itself must still be made and saved.
    tell('error', faultMessage(error));
    return record;
  }
}

async function inspectAgain(): Promise<void> {
  const { state } = getState().current ?? {};
  if (state) await inspectorFor(state);
  setState(({ current }) => ({ current: current && inspected(current) }));
}

/** After the profile, the rules, the overlays or the loaded authorities changed. */
export async function inspectAfresh(): Promise<void> {
  inspector = undefined;
  headings.clear();
  await inspectAgain();
}

/** Puts a record on the screen, or the nearest one if it is gone. A later call overtakes an earlier one. */
export async function showRecord(id: number, focus?: Location): Promise<void> {
  const [turn, before] = [(showing += 1), getState().current];
  let fetched: Fetched | undefined = await desk().fetch(id);
  if (!fetched) {
    const nearest = await desk().nearest(id);
    fetched = nearest === undefined ? undefined : await desk().fetch(nearest);
  }
  if (fetched?.state) await inspectorFor(fetched.state);
  if (turn !== showing) return;
  const now = getState().current;
  // What was fetched lacks a key typed meanwhile.
  if (now && now.id === fetched?.id && now.state !== before?.state) return showRecord(id, focus);
  const current = fetched && inspected(fetched);
  const same = current?.id === now?.id;
  setState(same ? { current } : { current, cursor: undefined, focusRequest: undefined });
  if (focus) goTo(focus);
  if (current && !same) await save(() => saveValue('current', current.id));
}

/** Asks again what the worker has to say about the record, such as a number that another record has too. */
export async function refreshNotes(): Promise<void> {
  const fetched = await desk().fetch(getState().current?.id ?? -1);
  const { current } = getState();
  if (!current || current.id !== fetched?.id) return;
  const { notes } = fetched.original;
  if (notes.length + current.original.notes.length === 0) return;
  setState({ current: inspected({ ...current, original: { ...current.original, notes } }) });
}

/** Shows the record `offset` rows further down the table. */
export async function showNeighbour(offset: number, focus?: Location): Promise<void> {
  const row = (await desk().rowOf(getState().current?.id ?? -1)) + offset;
  const [id] = row < 0 ? [] : await desk().listedIds(row, row + 1);
  if (id !== undefined) await showRecord(id, focus);
}
