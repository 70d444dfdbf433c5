import type { Finding as CoreFinding, Language, Severity } from '../record/index.ts';
import { reportRow } from '../record/index.ts';

/** A fault in a record, or a repair made to it. */
export interface Finding {
  /** Stable, unlike the message. */
  readonly rule: string;
  readonly severity: Severity;
  /** `LDR` for the leader, and empty for the record as a whole. */
  readonly tag: string;
  /** Index into the record's fields; absent for the leader and for a field that is missing. */
  readonly field?: number;
  readonly indicator?: 1 | 2;
  /** The subfield's code. */
  readonly subfield?: string;
  /** `07`, or `07-10`. */
  readonly position?: string;
  readonly message: string;
}

export interface MessageOptions {
  /** The language of messages; `en` unless given. */
  readonly language?: Language;
}

export function publicFindings(
  findings: readonly CoreFinding[],
  { language = 'en' }: MessageOptions,
): Finding[] {
  return findings.map((finding) => {
    const { record, id, message, ...row } = reportRow(finding, 0, '', language);
    const parts = Object.entries({ ...row, field: finding.location.field, message });
    return Object.fromEntries(parts.filter(([, value]) => value !== undefined)) as unknown as Finding;
  });
}
