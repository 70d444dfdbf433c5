import type { Finding, Message, Severity } from '../../record/index.ts';
import { SEVERITIES } from '../../record/index.ts';

export type SeverityCounts = Readonly<Record<Severity, number>>;

interface RuleTally {
  readonly rule: string;
  readonly severity: Severity;
  /** One of its messages. */
  readonly sample?: Message;
  findings: number;
  fixable: boolean;
}

/** One rule's findings over many records. */
export interface RuleTotal extends Readonly<RuleTally> {
  readonly records: number;
}

export interface CheckTotals {
  readonly checked: number;
  readonly unimarc: number;
  readonly rules: readonly RuleTotal[];
}

/** What checking a record came to. Records of a file that came to the same share one, which keeps memory small. */
interface Verdict {
  readonly file: number;
  readonly counts: SeverityCounts;
  readonly rules: readonly RuleTally[];
  readonly unimarc: boolean;
  records: number;
}

function tallies(findings: readonly Finding[]): RuleTally[] {
  const found: RuleTally[] = [];
  for (const { rule, severity, message, fixes } of findings) {
    let tally = found.find((one) => one.rule === rule && one.severity === severity);
    if (!tally) found.push((tally = { rule, severity, sample: message, findings: 0, fixable: false }));
    tally.findings += 1;
    tally.fixable ||= fixes.length > 0;
  }
  return found;
}

export function countsOfRules(rules: readonly Pick<RuleTotal, 'severity' | 'findings'>[]): SeverityCounts {
  const counts = { error: 0, warning: 0, notice: 0 };
  for (const { severity, findings } of rules) counts[severity] += findings;
  return counts;
}

/** A summary of each checked record's findings. */
export class Verdicts {
  readonly #byRecord = new Map<number, Verdict>();
  readonly #shared = new Map<string, Verdict>();

  get size(): number {
    return this.#byRecord.size;
  }

  has(id: number): boolean {
    return this.#byRecord.has(id);
  }

  countsOf(id: number): SeverityCounts | undefined {
    return this.#byRecord.get(id)?.counts;
  }

  hasFinding(id: number, rule: string): boolean {
    return this.#byRecord.get(id)?.rules.some((tally) => tally.rule === rule) === true;
  }

  set(id: number, file: number, findings: readonly Finding[], unimarc: boolean): void {
    const rules = tallies(findings);
    let key = `${file}${unimarc}`;
    for (const tally of rules) key += tally.severity + tally.rule + tally.findings + tally.fixable;
    let verdict = this.#shared.get(key);
    if (!verdict) {
      // Cloned, since a value in a message would keep its whole record in memory.
      verdict = { file, counts: countsOfRules(rules), rules: structuredClone(rules), unimarc, records: 0 };
      this.#shared.set(key, verdict);
    }
    this.forget(id);
    verdict.records += 1;
    this.#byRecord.set(id, verdict);
  }

  forget(id: number): void {
    const verdict = this.#byRecord.get(id);
    if (verdict) verdict.records -= 1;
    this.#byRecord.delete(id);
  }

  /** For one file or all, the gravest and commonest first. `further` is a total that was counted elsewhere. */
  totals(file: number | undefined, further: RuleTotal | undefined): CheckTotals {
    const totals = new Map<string, RuleTotal>(further ? [[further.rule, further]] : []);
    let [checked, unimarc] = [0, 0];
    for (const verdict of this.#shared.values()) {
      if (verdict.records === 0 || (file !== undefined && verdict.file !== file)) continue;
      checked += verdict.records;
      if (verdict.unimarc) unimarc += verdict.records;
      for (const tally of verdict.rules) {
        const sum = totals.get(tally.severity + tally.rule);
        totals.set(tally.severity + tally.rule, {
          ...(sum ?? tally),
          findings: (sum?.findings ?? 0) + tally.findings * verdict.records,
          records: (sum?.records ?? 0) + verdict.records,
          fixable: tally.fixable || sum?.fixable === true,
        });
      }
    }
    const rank = ({ severity }: RuleTotal): number => SEVERITIES.indexOf(severity);
    const rules = [...totals.values()].sort((a, b) => rank(a) - rank(b) || b.findings - a.findings);
    return { checked, unimarc, rules };
  }
}
