import type { Fix, Flavour } from '../record/index.ts';
import { applyEdits, sameRecord, settle } from '../record/index.ts';
import type { Inspector, Problem } from './inspector.ts';
import type { Original, RecordState } from '../record/index.ts';

export function withFix(state: RecordState, { rule }: Problem, fix: Fix): RecordState {
  if (fix.onResult) return { ...state, accepted: [...new Set(state.accepted).add(rule)] };
  return { ...state, record: applyEdits(state.record, fix.edits) };
}

/** A fix that leaves its finding standing would otherwise be made again on every pass. */
function changesNothing(before: RecordState, after: RecordState): boolean {
  return (
    before.accepted?.length === after.accepted?.length &&
    sameRecord(settle(before.record).record, settle(after.record).record)
  );
}

/** Passes enough for fixes that wait on one another; a record that still changes after them is left so. */
const PASSES = 25;

/** Fixes that each replace their own field can be made together; any other shifts the places of the rest. */
function compatible(candidates: readonly (readonly [Problem, Fix])[]): (readonly [Problem, Fix])[] {
  const touched = new Set<number>();
  const together = candidates.filter(([, { edits, onResult }]) => {
    const places = edits.map((edit) => (edit.type === 'replaceField' && !onResult ? edit.at : -1));
    if (places.some((at) => at < 0 || touched.has(at))) return false;
    for (const at of places) touched.add(at);
    return true;
  });
  return together.length > 0 ? together : candidates.slice(0, 1);
}

/**
 * With a rule, the first fix of each of its findings, whoever reported them; without one, every safe fix.
 * Undefined when there is nothing to fix.
 */
export function fixedState(
  inspector: Inspector,
  start: RecordState,
  flavour: Flavour,
  original: Original,
  rule?: string,
): RecordState | undefined {
  let state = start;
  for (let pass = 0; pass < PASSES + start.record.fields.length; pass += 1) {
    const candidates = inspector.inspect(state, flavour, original).problems.flatMap((problem) => {
      const fix = problem.fixes.find(({ safe }) => (rule === undefined ? safe : problem.rule === rule));
      return fix ? [[problem, fix] as const] : [];
    });
    const before = state;
    for (const [problem, fix] of compatible(candidates)) state = withFix(state, problem, fix);
    if (changesNothing(before, state)) return before === start ? undefined : before;
  }
  return state === start ? undefined : state;
}
