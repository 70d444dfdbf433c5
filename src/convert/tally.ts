import type { Finding } from '../record/index.ts';
import { formatLocation } from '../record/index.ts';
import type { Conversion, Fate, Outcome } from './conversion.ts';
import { messages } from './messages.ts';

/** How many subfields of each kind had each outcome. It is plain data, so that a worker can send it. */
export interface Tally {
  /** Keyed `200$a`; a control field has no code after its `$`. */
  readonly counts: Record<string, TallyRow>;
}

export interface TallyRow extends Record<Outcome, number> {
  readonly tag: string;
  /** Empty for a control field. */
  readonly code: string;
}

export function emptyTally(): Tally {
  return { counts: {} };
}

export function tallyFates(tally: Tally, fates: readonly Fate[]): void {
  for (const { source, outcome } of fates) {
    const { tag, code = '' } = source;
    const row = (tally.counts[`${tag}$${code}`] ??= {
      tag,
      code,
      converted: 0,
      omitted: 0,
      kept: 0,
      reported: 0,
    });
    row[outcome]++;
  }
}

/** By tag, and within a tag letters before digits. */
export function tallyRows(tally: Tally): TallyRow[] {
  const key = ({ tag, code }: TallyRow): string => `${tag} ${/\d/.test(code) ? '~' : ''}${code}`;
  return Object.values(tally.counts)
    .map((row) => ({ ...row }))
    .sort((a, b) => (key(a) < key(b) ? -1 : 1));
}

/**
 * A notice for each omitted subfield. Together with the conversion's findings, these list all that was not
 * converted.
 */
export function fateFindings({ fates }: Conversion): Finding[] {
  const findings: Finding[] = [];
  for (const { source, reason } of fates) {
    if (!reason) continue;
    const message = messages.omitted({ place: formatLocation(source), reason });
    findings.push({ rule: 'convert-omitted', severity: 'notice', location: source, message, fixes: [] });
  }
  return findings;
}
