import type { Finding, MarcRecord, RecordState } from '../../record/index.ts';
import type { Specification } from '../../spec/index.ts';
import type { CheckOptions } from '../check.ts';
import { checkRecord, withoutDisabled } from '../check.ts';
import type { FixedState } from './fix-loop.ts';
import { fixUntilDone } from './fix-loop.ts';
import { readingNotes } from '../notes.ts';

export interface FixOptions extends Omit<CheckOptions, 'writing'> {
  /** Applies the first fix of every finding of this rule, safe or not, instead of all safe fixes. */
  readonly rule?: string;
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
  { rule, notes = [], disabled, headings }: FixOptions = {},
): FixedRecord {
  const original = { state: { record }, notes };
  // The writer offers no safe fix, so it is asked only when a rule is named.
  const writing = rule === undefined ? 'none' : 'obstacles';
  const check = (state: RecordState): Finding[] =>
    withoutDisabled(
      checkRecord(state.record, specification, { writing, headings }).concat(readingNotes(state, original)),
      disabled,
    );
  const { state, edits, fixed } = fixUntilDone(original.state, check, rule);
  return { record: state.record, edits, fixed };
}
