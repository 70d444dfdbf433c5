import type { Problem } from '../../inspect/index.ts';
import type { Edit, Fix, Flavour, Location, RecordState } from '../../record/index.ts';
import { applyEdits, carryDefaults, flavourOf, withFix } from '../../record/index.ts';
import type { Session } from '../session.ts';
import { beginEdit, finishEdit } from './assistance.ts';
import { dispatchState } from './dispatch-state.ts';
import { loadInspection } from './page-inspector.ts';

// Changes to the record on the screen.

export interface EditOptions {
  /** Where the focus goes afterwards. */
  readonly focus?: Location;
  readonly caret?: 'start' | 'end';
  /** Names the place being typed in, so that a run of keys is one undo step. */
  readonly typing?: string;
}

export function changeState(
  session: Session,
  state: RecordState,
  { focus, caret, typing }: EditOptions = {},
): void {
  const { current, cursor } = session.state;
  if (!current?.state || current.gone) return;
  dispatchState(session, carryDefaults(current.state, state, cursor), { focus, typing });
  if (focus) session.goTo(focus, caret);
}

/** An edit in the form. Assistance follows it: at once, or for typing when its place is left. */
export function edit(session: Session, edits: readonly Edit[], options?: EditOptions): void {
  const state = session.state.current?.state;
  if (!state || edits.length === 0) return;
  beginEdit(session);
  changeState(session, { ...state, record: applyEdits(state.record, edits) }, options);
  if (options?.typing === undefined) finishEdit(session);
}

export function overrideFlavour(session: Session, flavour: Flavour | undefined): void {
  const state = session.state.current?.state;
  if (state) changeState(session, { ...state, flavour });
}

/** Moves the focus to what the fix changed. */
export function applyFix(session: Session, problem: Problem, fix: Fix): void {
  const state = session.state.current?.state;
  if (!state) return;
  const [first] = fix.onResult ? [] : fix.edits;
  const focus = first?.type === 'insertField' ? { tag: first.field.tag, field: first.at } : problem.location;
  changeState(session, withFix(state, problem, fix), { focus });
}

/** Fixes every finding of a rule in the record on the screen; without a rule, makes all the safe fixes. */
export async function fixAllInRecord(session: Session, rule?: string, focus?: Location): Promise<void> {
  const waited = session.state.current?.state;
  const [{ fixedState }, inspector] = [
    await loadInspection(),
    waited && (await session.inspector.readyFor(waited)),
  ];
  const { state, original } = session.state.current ?? {};
  if (!inspector || !state || !original || state !== waited) return;
  const fixed = fixedState(inspector, state, flavourOf(state), original, rule);
  if (fixed) changeState(session, fixed, { focus: focus ?? session.state.cursor });
}

/** Replaces the UNIMARC record on the screen by its MARC 21 result. */
export function continueInMarc21(session: Session, focus: Location): void {
  const { state, inspection } = session.state.current ?? {};
  if (state && inspection?.conversion)
    changeState(session, { record: inspection.result, strays: state.strays }, { focus });
}
