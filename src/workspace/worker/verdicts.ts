import type { Finding, Message, Severity } from '../../record/index.ts';
import { SEVERITIES } from '../../record/index.ts';

export type SeverityCounts = Readonly<Record<Severity, number>>;

/** The findings of one rule and one severity over many records. */
export interface RuleTotal {
  readonly rule: string;
  readonly severity: Severity;
  /** One of its messages. */
  readonly sample?: Message;
  /** Where it finds most, first. */
  readonly tags: readonly string[];
  readonly findings: number;
  readonly records: number;
  readonly fixable: boolean;
}

export interface CheckTotals {
  readonly checked: number;
  readonly unimarc: number;
  readonly rules: readonly RuleTotal[];
}

/** A running `RuleTotal` of one file. */
interface Group extends Pick<RuleTotal, 'rule' | 'severity' | 'sample'> {
  readonly number: number;
  readonly tags: Map<string, number>;
  findings: number;
  records: number;
  fixable: number;
}

interface FileTotals {
  readonly groups: Map<string, Group>;
  checked: number;
  unimarc: number;
}

/** What checking a record came to. Records of a file that came to the same share one, which keeps memory small. */
interface Verdict {
  readonly totals: FileTotals;
  readonly findings: readonly (readonly [group: Group, tag: string, fixable: boolean])[];
  readonly counts: SeverityCounts;
  readonly unimarc: boolean;
}

export function countsOfRules(rules: readonly Pick<RuleTotal, 'severity' | 'findings'>[]): SeverityCounts {
  const counts = { error: 0, warning: 0, notice: 0 };
  for (const { severity, findings } of rules) counts[severity] += findings;
  return counts;
}

function groupOf({ groups }: FileTotals, { rule, severity, message }: Finding): Group {
  let group = groups.get(severity + rule);
  if (!group) {
    // Cloned, since a value in a message would keep its whole record in memory.
    const sample = structuredClone(message);
    group = {
      rule,
      severity,
      sample,
      number: groups.size,
      tags: new Map(),
      findings: 0,
      records: 0,
      fixable: 0,
    };
    groups.set(severity + rule, group);
  }
  return group;
}

/** Counts a record in, or with -1 out again. */
function tally({ totals, findings, unimarc }: Verdict, sign: 1 | -1): void {
  totals.checked += sign;
  if (unimarc) totals.unimarc += sign;
  const counted = new Set<Group>();
  for (const [group, tag, fixable] of findings) {
    group.findings += sign;
    if (fixable) group.fixable += sign;
    if (tag) group.tags.set(tag, (group.tags.get(tag) ?? 0) + sign);
    if (!counted.has(group)) group.records += sign;
    counted.add(group);
  }
}

function summed(groups: readonly [Group, ...Group[]]): RuleTotal {
  const [{ rule, severity, sample }, tags] = [groups[0], new Map<string, number>()];
  const sum = (part: 'findings' | 'records' | 'fixable'): number =>
    groups.reduce((all, group) => all + group[part], 0);
  for (const group of groups)
    for (const [tag, count] of group.tags) if (count > 0) tags.set(tag, (tags.get(tag) ?? 0) + count);
  const commonest = [...tags].sort((a, b) => b[1] - a[1]).map(([tag]) => tag);
  return {
    rule,
    severity,
    sample,
    tags: commonest,
    findings: sum('findings'),
    records: sum('records'),
    fixable: sum('fixable') > 0,
  };
}

/** A summary of each checked record's findings. */
export class Verdicts {
  readonly #byRecord = new Map<number, Verdict>();
  readonly #shared = new Map<string, Verdict>();
  readonly #byFile = new Map<number, FileTotals>();

  get size(): number {
    return this.#byRecord.size;
  }

  has(id: number): boolean {
    return this.#byRecord.has(id);
  }

  countsOf(id: number): SeverityCounts | undefined {
    return this.#byRecord.get(id)?.counts;
  }

  /** Of any severity, unless one is given. */
  hasFinding(id: number, rule: string, severity: Severity | undefined): boolean {
    const findings = this.#byRecord.get(id)?.findings ?? [];
    return findings.some(([group]) => group.rule === rule && (severity ?? group.severity) === group.severity);
  }

  set(id: number, file: number, found: readonly Finding[], unimarc: boolean): void {
    const totals = this.#byFile.get(file) ?? { groups: new Map(), checked: 0, unimarc: 0 };
    this.#byFile.set(file, totals);
    const findings = found.map(
      (one) => [groupOf(totals, one), one.location.tag, one.fixes.some(({ isChoice }) => !isChoice)] as const,
    );
    let key = `${file} ${unimarc}`;
    for (const [{ number }, tag, fixable] of findings) key += `${fixable ? '+' : '-'}${number} ${tag}`;
    let verdict = this.#shared.get(key);
    if (!verdict) {
      const counts = countsOfRules(found.map(({ severity }) => ({ severity, findings: 1 })));
      this.#shared.set(key, (verdict = { totals, findings, counts, unimarc }));
    }
    this.forget(id);
    tally(verdict, 1);
    this.#byRecord.set(id, verdict);
  }

  forget(id: number): void {
    const verdict = this.#byRecord.get(id);
    if (verdict) tally(verdict, -1);
    this.#byRecord.delete(id);
  }

  /** For one file or all, the gravest and commonest first. `further` is a total that was counted elsewhere. */
  totals(file: number | undefined, further: RuleTotal | undefined): CheckTotals {
    const alike = new Map<string, [Group, ...Group[]]>();
    let [checked, unimarc] = [0, 0];
    for (const [id, totals] of this.#byFile) {
      if (file !== undefined && id !== file) continue;
      checked += totals.checked;
      unimarc += totals.unimarc;
      for (const [key, group] of totals.groups)
        if (group.records > 0) alike.set(key, [group, ...(alike.get(key) ?? [])]);
    }
    const rank = ({ severity }: RuleTotal): number => SEVERITIES.indexOf(severity);
    const rules = [...alike.values()].map(summed).concat(further ?? []);
    return { checked, unimarc, rules: rules.sort((a, b) => rank(a) - rank(b) || b.findings - a.findings) };
  }
}
