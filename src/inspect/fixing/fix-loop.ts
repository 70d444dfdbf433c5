import type { Edit, Finding, Fix, RecordState } from '../../record/index.ts';
import { applyEdits, sameRecord, settle, withFix } from '../../record/index.ts';

export interface FixedFinding extends Finding {
  readonly applied: Fix;
}

export interface FixedState {
  /** The very state that was given, if there was nothing to fix. */
  readonly state: RecordState;
  /** Applied in this order, they turn the given record into the fixed one. */
  readonly edits: readonly Edit[];
  readonly fixed: readonly FixedFinding[];
}

/** A field takes one fix a round. This many end the work even if a library's overlay makes two fixes fight. */
const MOST_ROUNDS = 200;
/** Faults that the validator cannot join into one fix, as in separate embedded fields, take a round each. */
const MOST_ROUNDS_FOR_SUBFIELDS = 1000;

/** The index of the edited field; the leader stands before them all. */
function placeOf(edit: Edit): number {
  return edit.type === 'setLeader' ? -1 : edit.at;
}

/** True when no edit counts on a shift of the fields by an earlier one, so that they may be sorted by place. */
function canCombine(edits: readonly Edit[]): boolean {
  let shiftedFrom = Infinity;
  return edits.every((edit) => {
    const place = placeOf(edit);
    if (edit.type === 'moveField' || place > shiftedFrom) return false;
    if (place === shiftedFrom && edit.type !== 'insertField') return false;
    if (edit.type === 'insertField' || edit.type === 'removeField') shiftedFrom = place;
    return true;
  });
}

/** The fixes of one round: those that touch different fields, or else one that must be made alone. */
function chooseFixes(findings: readonly Finding[], rule: string | undefined): Omit<FixedState, 'state'> {
  const offered = findings.flatMap((finding): FixedFinding | [] => {
    const applied = finding.fixes.find(({ safe, isChoice }) =>
      rule === undefined ? safe : finding.rule === rule && !isChoice,
    );
    return applied ? { ...finding, applied } : [];
  });
  const first = offered[0]?.applied;
  if (first && !first.onResult && !canCombine(first.edits))
    return { edits: first.edits, fixed: offered.filter(({ applied }) => applied === first) };

  const chosen = new Set<Fix>();
  const taken = new Set<number>();
  const fixed = offered.filter(({ applied }) => {
    if (applied.onResult || chosen.has(applied)) return true;
    if (!canCombine(applied.edits) || applied.edits.some((edit) => taken.has(placeOf(edit)))) return false;
    for (const edit of applied.edits) taken.add(placeOf(edit));
    chosen.add(applied);
    return true;
  });
  // From the last field to the first, so that no edit moves the field of a later one.
  return { edits: [...chosen].flatMap((fix) => fix.edits).sort((a, b) => placeOf(b) - placeOf(a)), fixed };
}

function isSame(before: RecordState, after: RecordState): boolean {
  return (
    before.accepted?.length === after.accepted?.length &&
    sameRecord(settle(before.record).record, settle(after.record).record)
  );
}

/**
 * Checks and fixes in turn until no fix is left, so that fixing twice gives what fixing once does.
 * With a rule, it takes the first fix of each of that rule's findings, unless it is a choice;
 * without one, every safe fix.
 */
export function fixUntilDone(
  start: RecordState,
  check: (state: RecordState) => readonly Finding[],
  rule?: string,
): FixedState {
  let done: FixedState = { state: start, edits: [], fixed: [] };
  const { fields } = start.record;
  const subfields = fields.reduce(
    (sum, field) => sum + (field.kind === 'data' ? field.subfields.length : 0),
    0,
  );
  const rounds = MOST_ROUNDS + fields.length + Math.min(subfields, MOST_ROUNDS_FOR_SUBFIELDS);
  for (let round = 0; round < rounds; round++) {
    const { edits, fixed } = chooseFixes(check(done.state), rule);
    if (fixed.length === 0) break;
    let state: RecordState = { ...done.state, record: applyEdits(done.state.record, edits) };
    for (const finding of fixed)
      if (finding.applied.onResult) state = withFix(state, finding, finding.applied);
    // A fix that changes nothing leaves its finding standing, and would be made again in every round.
    if (isSame(done.state, state)) break;
    done = { state, edits: done.edits.concat(edits), fixed: done.fixed.concat(fixed) };
  }
  return done;
}
