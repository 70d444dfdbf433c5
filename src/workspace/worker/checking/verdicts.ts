import type { Message, Severity } from '../../../record/index.ts';
import { SEVERITIES } from '../../../record/index.ts';
import { fileOf } from '../../storage/file.ts';
import type { FindingKind, RecordVerdict } from './record-verdict.ts';
import { ByKind } from './record-verdict.ts';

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
  readonly kinds: KindTotal[];
  records: number;
}

/** How many findings of one kind a file has. */
interface KindTotal extends Pick<FindingKind, 'tag' | 'fixable'> {
  readonly number: number;
  readonly group: Group;
  findings: number;
}

interface FileTotals {
  readonly groups: Map<string, Group>;
  readonly kinds: ByKind<KindTotal>;
  /** By the numbers of their kinds. */
  readonly verdicts: Map<string, Verdict>;
  checked: number;
  unimarc: number;
}

/** What checking a record came to. Records of a file that came to the same share one, which keeps memory small. */
interface Verdict {
  readonly totals: FileTotals;
  readonly findings: readonly KindTotal[];
  readonly groups: readonly Group[];
  readonly counts: SeverityCounts;
  readonly unimarc: boolean;
}

export function countsOfRules(rules: readonly Pick<RuleTotal, 'severity' | 'findings'>[]): SeverityCounts {
  const counts = { error: 0, warning: 0, notice: 0 };
  for (const { severity, findings } of rules) counts[severity] += findings;
  return counts;
}

function emptyTotals(): FileTotals {
  const groups = new Map<string, Group>();
  let count = 0;
  const kinds = new ByKind(({ rule, severity, tag, fixable, sample }): KindTotal => {
    // Cloned, since a value in a message would keep its whole record in memory.
    const group = groups.get(severity + rule) ?? {
      rule,
      severity,
      sample: structuredClone(sample),
      kinds: [],
      records: 0,
    };
    const kind = { number: count++, group, tag, fixable, findings: 0 };
    groups.set(severity + rule, group);
    group.kinds.push(kind);
    return kind;
  });
  return { groups, kinds, verdicts: new Map(), checked: 0, unimarc: 0 };
}

function sharedVerdict(totals: FileTotals, { findings: found, unimarc }: RecordVerdict): Verdict {
  let key = String(unimarc);
  for (const kind of found) key += ` ${totals.kinds.get(kind).number}`;
  let verdict = totals.verdicts.get(key);
  if (!verdict) {
    const findings = found.map((kind) => totals.kinds.get(kind));
    const groups = [...new Set(findings.map(({ group }) => group))];
    const counts = countsOfRules(found.map(({ severity }) => ({ severity, findings: 1 })));
    totals.verdicts.set(key, (verdict = { totals, findings, groups, counts, unimarc }));
  }
  return verdict;
}

/** Counts a record in, or with -1 out again. */
function tally({ totals, findings, groups, unimarc }: Verdict, sign: 1 | -1): void {
  totals.checked += sign;
  if (unimarc) totals.unimarc += sign;
  for (const kind of findings) kind.findings += sign;
  for (const group of groups) group.records += sign;
}

function summed(groups: readonly [Group, ...Group[]]): RuleTotal {
  const [{ rule, severity, sample }, tags] = [groups[0], new Map<string, number>()];
  const kinds = groups.flatMap((group) => group.kinds).filter(({ findings }) => findings > 0);
  for (const { tag, findings } of kinds) if (tag) tags.set(tag, (tags.get(tag) ?? 0) + findings);
  return {
    rule,
    severity,
    sample,
    tags: [...tags].sort((a, b) => b[1] - a[1] || a[0].localeCompare(b[0])).map(([tag]) => tag),
    findings: kinds.reduce((sum, { findings }) => sum + findings, 0),
    records: groups.reduce((sum, { records }) => sum + records, 0),
    fixable: kinds.some(({ fixable }) => fixable),
  };
}

/** A summary of each checked record's findings. */
export class Verdicts {
  readonly #byRecord = new Map<number, Verdict>();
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
    const groups = this.#byRecord.get(id)?.groups ?? [];
    return groups.some((group) => group.rule === rule && (severity ?? group.severity) === group.severity);
  }

  set(found: RecordVerdict): void {
    const { id } = found;
    const totals = this.#byFile.get(fileOf(id)) ?? emptyTotals();
    this.#byFile.set(fileOf(id), totals);
    const verdict = sharedVerdict(totals, found);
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
    // Blocks are checked in no fixed order, so a tie must not be left to it.
    return {
      checked,
      unimarc,
      rules: rules.sort(
        (a, b) => rank(a) - rank(b) || b.findings - a.findings || a.rule.localeCompare(b.rule),
      ),
    };
  }
}
