import type { Inspector } from '../../../inspect/index.ts';
import { numberPrints } from '../../../inspect/index.ts';
import type { Finding, Message, Severity } from '../../../record/index.ts';
import { isUnimarc } from '../../../record/index.ts';
import { versionOf } from '../../storage/change.ts';
import type { UnparsedRecord } from '../reading/loading.ts';
import { decodersFor, parseEach } from '../reading/loading.ts';
import { withProblems } from './problems.ts';

/** As much of a finding as the list of records and the totals need. */
export interface FindingKind {
  readonly rule: string;
  readonly severity: Severity;
  readonly tag: string;
  readonly fixable: boolean;
  /** The message of one finding of this kind. */
  readonly sample: Message;
}

/** What checking a record came to. */
export interface RecordVerdict {
  readonly id: number;
  /** Of the record's change; 0 for an untouched record. */
  readonly version: number;
  readonly unimarc: boolean;
  readonly findings: readonly FindingKind[];
  /** The fingerprints of the numbers that no other record should have. */
  readonly prints: readonly number[];
}

/** Verdicts in the form in which they cross between workers and are stored: many objects would be slow to copy. */
export interface PackedVerdicts {
  readonly kinds: readonly FindingKind[];
  /** For each record: id, version, whether UNIMARC, how many findings and prints, and then these. */
  readonly numbers: Float64Array;
}

function kindOf({ rule, severity, location, fixes, message }: Finding): FindingKind {
  const fixable = fixes.some(({ isChoice }) => !isChoice);
  return { rule, severity, tag: location.tag, fixable, sample: message };
}

/** Checks the records. `pause` is awaited now and then, and may throw to end the work. */
export async function verdictsOf(
  records: readonly UnparsedRecord[],
  inspector: Inspector,
  pause?: () => Promise<void>,
): Promise<RecordVerdict[]> {
  const verdicts: RecordVerdict[] = [];
  const parsed = parseEach(records, await decodersFor(records.map(({ slot }) => slot)));
  for await (const portion of withProblems(inspector, parsed)) {
    await pause?.();
    for (const { loaded, flavour, problems } of portion) {
      verdicts.push({
        id: loaded.slot.id,
        version: versionOf(loaded.change),
        unimarc: flavour !== undefined && isUnimarc(flavour),
        findings: problems.map(kindOf),
        prints: loaded.state ? numberPrints(loaded.state.record) : [],
      });
    }
  }
  return verdicts;
}

/** Keeps one value for each kind of finding. */
export class ByKind<Value> {
  readonly #byRule = new Map<string, (Omit<FindingKind, 'rule' | 'sample'> & { value: Value })[]>();
  readonly #create: (kind: FindingKind) => Value;

  constructor(create: (kind: FindingKind) => Value) {
    this.#create = create;
  }

  get(kind: FindingKind): Value {
    const { rule, severity, tag, fixable } = kind;
    let known = this.#byRule.get(rule);
    if (!known) this.#byRule.set(rule, (known = []));
    for (const one of known)
      if (one.tag === tag && one.severity === severity && one.fixable === fixable) return one.value;
    const value = this.#create(kind);
    known.push({ severity, tag, fixable, value });
    return value;
  }
}

export function packVerdicts(verdicts: readonly RecordVerdict[]): PackedVerdicts {
  const kinds: FindingKind[] = [];
  const places = new ByKind((kind) => kinds.push(kind) - 1);
  const numbers: number[] = [];
  for (const { id, version, unimarc, findings, prints } of verdicts) {
    numbers.push(id, version, Number(unimarc), findings.length, prints.length);
    for (const kind of findings) numbers.push(places.get(kind));
    for (const print of prints) numbers.push(print);
  }
  return { kinds, numbers: new Float64Array(numbers) };
}

export function unpackVerdicts({ kinds, numbers }: PackedVerdicts): RecordVerdict[] {
  const verdicts: RecordVerdict[] = [];
  let at = 0;
  const next = (): number => numbers[at++] ?? 0;
  while (at < numbers.length) {
    const [id, version, unimarc, findingCount, printCount] = [next(), next(), next() === 1, next(), next()];
    const [findings, prints]: [FindingKind[], number[]] = [[], []];
    while (findings.length < findingCount) findings.push(kinds[next()] as FindingKind);
    while (prints.length < printCount) prints.push(next());
    verdicts.push({ id, version, unimarc, findings, prints });
  }
  return verdicts;
}
