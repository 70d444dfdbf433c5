import type { Finding, MarcRecord, RecordState } from '../../record/index.ts';
import type { Specification } from '../../spec/index.ts';
import { RULES } from '../../validate/index.ts';
import type { CheckOptions } from '../check.ts';
import { checkRecord, withoutDisabled } from '../check.ts';
import type { FixedState } from './fix-loop.ts';
import { fixUntilDone } from './fix-loop.ts';
import { readingNotes } from '../notes.ts';

const VALIDATOR_RULES: ReadonlySet<string> = new Set(RULES.map(({ id }) => id));

export interface FixOptions extends Omit<CheckOptions, 'writing' | 'only'> {
  /** Applies the first fix of every finding of this rule, safe or not, instead of all safe fixes. */
  readonly rule?: string;
  /** Of the rule's fixes, applies only the safe ones. */
  readonly onlySafe?: boolean;
  /** What the reader reported of the record. */
  readonly notes?: readonly Finding[];
}

export interface FixedRecord extends Omit<FixedState, 'state'> {
  readonly record: MarcRecord;
}

/** Fixes a record in its own format. For a record in the editor, with its drafts and conversion, use `fixedState`. */
export function fixRecord(
  record: MarcRecord,
  specification: Specification,
  { rule, onlySafe, notes = [], disabled, headings }: FixOptions = {},
): FixedRecord {
  const original = { state: { record }, notes };
  // The writer offers no safe fix, so it is asked only when a rule is named that may be its own.
  const writing = rule === undefined || VALIDATOR_RULES.has(rule) ? 'none' : 'obstacles';
  const check = (state: RecordState): Finding[] =>
    withoutDisabled(
      checkRecord(state.record, specification, { writing, headings, only: rule }).concat(
        readingNotes(state, original),
      ),
      disabled,
    );
  const { state, edits, fixed } = fixUntilDone(
    original.state,
    onlySafe && rule ? (state) => check(state).filter((finding) => finding.rule === rule) : check,
    onlySafe ? undefined : rule,
  );
  return { record: state.record, edits, fixed };
}
