import type { HeadingLookup } from '../authority/index.ts';
import { authorityFindings } from '../authority/index.ts';
import { checkWritable } from '../formats/index.ts';
import type { Finding, MarcRecord } from '../record/index.ts';
import type { Specification } from '../spec/index.ts';
import { validateRecord } from '../validate/index.ts';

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

/** All that is wrong with one record in its own format: by the rules, the writer and the authorities. */
export function checkRecord(
  record: MarcRecord,
  specification: Specification,
  { disabled, only, writing = 'obstacles', headings, fixes }: CheckOptions = {},
): Finding[] {
  let findings = validateRecord(record, specification, { only, fixes });
  if (writing !== 'none') {
    const written = checkWritable(record, 'mrc');
    findings = findings.concat(written.filter(({ severity }) => writing === 'all' || severity !== 'notice'));
  }
  if (headings && specification.flavour === 'marc21-bib')
    findings = findings.concat(authorityFindings(record, headings, specification.profile.czech));
  return withoutDisabled(findings, disabled);
}
