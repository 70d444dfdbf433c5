import type { Finding, MarcRecord } from '../../record/index.ts';
import type { Specification } from '../../spec/index.ts';
import { RecordReview } from './record-review.ts';
import { rulebookFor } from './rulebook.ts';
import { runReviews } from './run-reviews.ts';

export interface ValidateOptions {
  /** Ids of rules that the user has switched off. */
  readonly disabled?: readonly string[];
  /** The id of the one rule to run, which takes a fraction of the time of all. */
  readonly only?: string;
  /** False leaves out the fixes, which saves time where findings are only listed. */
  readonly fixes?: boolean;
}

interface Subject extends Pick<ValidateOptions, 'fixes'> {
  readonly record: MarcRecord;
  readonly specification: Specification;
  /** The sound ISO 2709 in UTF-8 that it was read from, if it is unchanged. It makes checking quicker. */
  readonly bytes?: Uint8Array;
}

/**
 * How many records are best validated together. The code of all the rules does not fit the processor's cache, so
 * it pays to run each on several records; many more, and the records would not fit.
 */
export const RECORDS_AT_ONCE = 32;

/** For each record, every finding of the rules that its specification's profile has on, in record order. */
export function validateRecords(subjects: readonly Subject[], only?: string): Finding[][] {
  return runReviews(
    subjects.map(
      ({ record, specification, fixes = true, bytes }) =>
        new RecordReview(record, rulebookFor(specification, only), fixes, bytes),
    ),
  );
}

export function validateRecord(
  record: MarcRecord,
  specification: Specification,
  { disabled, only, fixes }: ValidateOptions = {},
): Finding[] {
  const [findings = []] = validateRecords([{ record, specification, fixes }], only);
  return disabled?.length ? findings.filter(({ rule }) => !disabled.includes(rule)) : findings;
}
