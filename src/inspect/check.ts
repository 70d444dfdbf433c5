import type { HeadingLookup } from '../authority/index.ts';
import { authorityFindings } from '../authority/index.ts';
import { checkWritable } from '../formats/index.ts';
import type { Finding, MarcRecord } from '../record/index.ts';
import type { Specification } from '../spec/index.ts';
import { validateRecords } from '../validate/index.ts';

export interface CheckOptions {
  /** Ids of rules that the user has switched off. */
  readonly disabled?: readonly string[];
  /** Only this rule's findings are needed, so the validator need not run its others. */
  readonly only?: string;
  /**
   * What to report of writing the record as ISO 2709: the `obstacles` to it (the default), `all`, which adds
   * the changes that the writer would make, or `none`.
   */
  readonly writing?: 'all' | 'obstacles' | 'none';
  /** False leaves out the rules' fixes, for a mere listing. */
  readonly fixes?: boolean;
  /** The loaded authority records, against which headings are checked. */
  readonly headings?: HeadingLookup;
}

export function withoutDisabled<Found extends Finding>(
  findings: Found[],
  disabled: readonly string[] | undefined,
): Found[] {
  return disabled?.length ? findings.filter(({ rule }) => !disabled.includes(rule)) : findings;
}

export interface CheckSubject extends Pick<CheckOptions, 'fixes' | 'writing'> {
  readonly record: MarcRecord;
  readonly specification: Specification;
  /** The bytes of a verbatim record. */
  readonly bytes?: Uint8Array;
}

/** All that is wrong with each record in its own format: by the rules, the writer and the authorities. */
export function checkRecords(
  subjects: readonly CheckSubject[],
  { disabled, only, headings }: Omit<CheckOptions, keyof CheckSubject>,
): Finding[][] {
  const byRules = validateRecords(subjects, only);
  return subjects.map(({ record, specification, writing = 'obstacles' }, at) => {
    let findings = byRules[at] ?? [];
    if (writing !== 'none') {
      const written = checkWritable(record, 'mrc');
      findings = findings.concat(
        written.filter(({ severity }) => writing === 'all' || severity !== 'notice'),
      );
    }
    if (headings && specification.flavour === 'marc21-bib')
      findings = findings.concat(authorityFindings(record, headings, specification.profile.czech));
    return withoutDisabled(findings, disabled);
  });
}

export function checkRecord(
  record: MarcRecord,
  specification: Specification,
  options: CheckOptions = {},
): Finding[] {
  const { fixes, writing } = options;
  return checkRecords([{ record, specification, fixes, writing }], options)[0] ?? [];
}
