import type { Edit, Fix, Flavour, Location } from '../record/index.ts';
import { applyEdits, sameRecord } from '../record/index.ts';
import { inspected, inspectorFor } from './current.ts';
import { tellDesk } from './desk-client.ts';
import { passKeysOn } from './field-keys.ts';
import { fixedState, withFix } from '../inspect/index.ts';
import type { Problem } from '../inspect/inspector.ts';
import type { RecordState } from '../record/index.ts';
import { flavourOf } from '../record/index.ts';
import { pack } from './storage/packing.ts';
import { save, setUnexported } from './saving.ts';
import { saveChanges } from './storage.ts';
import type { Step } from './store.ts';
import { getState, goTo, setState } from './store.ts';

export interface EditOptions {
  /** Where the focus goes afterwards. */
  readonly focus?: Location;
  readonly caret?: 'start' | 'end';
  /** Names the place being typed in, so that a run of keys is one undo step. */
  readonly typing?: string;
}

const TYPING_PAUSE_MILLISECONDS = 1500;
const HISTORY_STEPS = 1000;

function isUntouched(state: RecordState, original: RecordState | undefined): boolean {
  if (!original || state.flavour !== original.flavour || state.accepted?.length !== original.accepted?.length)
    return false;
  if (state.strays?.length || original.strays?.length) return false;
  // Packed, so that drafts count too.
  return sameRecord(state.record, original.record) && String(pack(state)) === String(pack(original));
}

/** Makes `state` that of the record on the screen, and saves it. History is the caller's business. */
export function putState(state: RecordState): void {
  const { current } = getState();
  if (!current) return;
  const change = isUntouched(state, current.original.state) ? undefined : pack(state);
  void save(() => saveChanges(new Map([[current.id, change]])));
  tellDesk(current.id, change);
  setUnexported(true);
  setState({ current: inspected({ ...current, state }) });
}

/** `earlier` are the steps that it follows. */
export function remember(step: Step, earlier: readonly Step[] = getState().past): void {
  setState({ past: [...earlier.slice(1 - HISTORY_STEPS), step], future: [] });
}

/** The one way in which the record on the screen changes. */
export function changeState(after: RecordState, { focus, caret, typing }: EditOptions = {}): void {
  const { current, cursor, past, future } = getState();
  if (!current?.state) return;
  const [last, time] = [past.at(-1), Date.now()];
  const continues =
    last?.kind === 'edit' &&
    last.after === current.state &&
    future.length === 0 &&
    last.typing !== undefined &&
    last.typing.place === typing &&
    time - last.typing.time < TYPING_PAUSE_MILLISECONDS;
  const step: Step = {
    kind: 'edit',
    id: current.id,
    before: continues ? last.before : current.state,
    after,
    cursors: [cursor, focus ?? cursor],
    typing: typing === undefined ? undefined : { place: typing, time },
  };
  remember(step, continues ? past.slice(0, -1) : past);
  putState(after);
  if (focus) goTo(focus, caret);
}

export function edit(edits: readonly Edit[], options?: EditOptions): void {
  const state = getState().current?.state;
  if (!state || edits.length === 0) return;
  passKeysOn(state.record, edits);
  changeState({ ...state, record: applyEdits(state.record, edits) }, options);
}

export function overrideFlavour(flavour: Flavour | undefined): void {
  const state = getState().current?.state;
  if (state) changeState({ ...state, flavour });
}

/** Moves the focus to what the fix changed. */
export function applyFix(problem: Problem, fix: Fix): void {
  const state = getState().current?.state;
  if (!state) return;
  const [first] = fix.onResult ? [] : fix.edits;
  if (first) passKeysOn(state.record, fix.edits);
  const focus = first?.type === 'insertField' ? { tag: first.field.tag, field: first.at } : problem.location;
  changeState(withFix(state, problem, fix), { focus });
}

/** Fixes every finding of a rule in the record on the screen; without a rule, makes all the safe fixes. */
export async function fixAllInRecord(rule?: string, focus?: Location): Promise<void> {
  const waited = getState().current?.state;
  const inspector = waited && (await inspectorFor(waited));
  const { state, original } = getState().current ?? {};
  if (!inspector || !state || !original || state !== waited) return;
  const fixed = fixedState(inspector, state, flavourOf(state), original, rule);
  if (fixed) changeState(fixed, { focus: focus ?? getState().cursor });
}

/** Replaces the UNIMARC record on the screen by its MARC 21 result. */
export function continueInMarc21(focus: Location): void {
  const { state, inspection } = getState().current ?? {};
  if (state && inspection?.conversion)
    changeState({ record: inspection.result, strays: state.strays }, { focus });
}
