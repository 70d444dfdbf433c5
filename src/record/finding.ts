import type { Edit } from './edit.ts';
import type { Location } from './location.ts';
import { formatPosition } from './location.ts';
import type { Language, Message } from './message.ts';
import { formatMessage } from './message.ts';

/** An error breaks the format, a warning is probably wrong, a notice is advice or a repair already made. */
export const SEVERITIES = ['error', 'warning', 'notice'] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface Fix {
  readonly label: Message;
  /** True when applying it needs no judgement. */
  readonly safe: boolean;
  readonly edits: readonly Edit[];
  /** The edits change a conversion's MARC 21 result, not the UNIMARC record that the finding is about. */
  readonly onResult?: true;
  /** One of several among which only a person can choose, so it is never made for many findings at once. */
  readonly isChoice?: true;
}

/** What readers, writers, the converter and the rules all report. */
export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
  readonly location: Location;
  readonly message: Message;
  readonly fixes: readonly Fix[];
}

/** A finding as one flat row of a JSON or CSV report. */
export interface ReportRow {
  /** The record's number in its file, from 1. */
  readonly record: number;
  readonly id: string;
  readonly rule: string;
  readonly severity: Severity;
  readonly tag: string;
  readonly indicator?: 1 | 2;
  readonly subfield?: string;
  readonly position?: string;
  readonly message: string;
}

export function reportRow(finding: Finding, record: number, id: string, language: Language): ReportRow {
  const { tag, indicator, code, start, end } = finding.location;
  return {
    record,
    id,
    rule: finding.rule,
    severity: finding.severity,
    tag,
    indicator,
    subfield: code,
    position: start === undefined ? undefined : formatPosition(start, end),
    message: formatMessage(finding.message, language),
  };
}
