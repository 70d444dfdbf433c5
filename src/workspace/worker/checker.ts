import type { Finding, Flavour, Message, Severity } from '../../record/index.ts';
import { SEVERITIES, isUnimarc } from '../../record/index.ts';
import type { Inspector, Problem } from '../inspector.ts';
import type { RecordState } from '../record-state.ts';
import { flavourOf } from '../record-state.ts';
import type { Collection, Held } from './collection.ts';
import type { Jobs } from './jobs.ts';

interface RuleTally {
  readonly rule: string;
  readonly severity: Severity;
  readonly sample: Message;
  findings: number;
  fixable: boolean;
}

/** One rule's findings over all open records. */
export interface RuleTotal extends Readonly<RuleTally> {
  readonly records: number;
}

/** What checking a record came to. Records that came to the same share one, which keeps memory small. */
export interface Verdict {
  readonly counts: Readonly<Record<Severity, number>>;
  readonly rules: readonly RuleTally[];
  readonly unimarc: boolean;
  records: number;
}

export interface CheckTotals {
  readonly checked: number;
  readonly unimarc: number;
  readonly rules: readonly RuleTotal[];
}

/** The record's flavour, once the inspector has the data for it. */
export async function prepared(inspector: Inspector, state: RecordState): Promise<Flavour> {
  const flavour = flavourOf(state);
  if (!inspector.isReady(flavour)) await inspector.prepare(flavour);
  return flavour;
}

export async function problemsOf(
  inspector: Inspector,
  { state, original }: Held,
): Promise<readonly Problem[]> {
  return state
    ? inspector.inspect(state, await prepared(inspector, state), original).problems
    : original.notes;
}

function tallies(findings: readonly Finding[]): RuleTally[] {
  const byRule = new Map<string, RuleTally>();
  for (const { rule, severity, message, fixes } of findings) {
    const tally = byRule.get(severity + rule) ?? {
      rule,
      severity,
      sample: message,
      findings: 0,
      fixable: false,
    };
    tally.findings += 1;
    tally.fixable ||= fixes.length > 0;
    byRule.set(severity + rule, tally);
  }
  return [...byRule.values()];
}

/** Keeps a verdict for every open record, checking in the background whatever is new or changed. */
export class Checker {
  readonly #verdicts = new Map<number, Verdict>();
  readonly #shared = new Map<string, Verdict>();
  readonly #collection: Collection;
  readonly #jobs: Jobs;
  readonly #inspector: () => Inspector;
  #running: Promise<unknown> | undefined;
  #round = 0;

  constructor(collection: Collection, jobs: Jobs, inspector: () => Inspector) {
    this.#collection = collection;
    this.#jobs = jobs;
    this.#inspector = inspector;
  }

  verdictOf(id: number): Verdict | undefined {
    return this.#verdicts.get(id);
  }

  forget(ids: Iterable<number>): void {
    for (const id of ids) {
      const verdict = this.#verdicts.get(id);
      if (verdict) verdict.records -= 1;
      this.#verdicts.delete(id);
    }
  }

  forgetAll(): void {
    this.#verdicts.clear();
    this.#shared.clear();
    this.#round += 1;
  }

  /** Checks every record that has no verdict. Resolves to false if that was cancelled. */
  async run(): Promise<boolean> {
    this.#running ??= this.#checkAll().finally(() => (this.#running = undefined));
    return (await this.#running) === true;
  }

  totals(): CheckTotals {
    const totals = new Map<string, RuleTotal>();
    let unimarc = 0;
    for (const verdict of this.#shared.values()) {
      if (verdict.records === 0) continue;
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
    return { checked: this.#verdicts.size, unimarc, rules };
  }

  async #checkAll(): Promise<true | undefined> {
    for (;;) {
      await this.#collection.allRead();
      const stale = this.#collection.live().filter(({ id }) => !this.#verdicts.has(id));
      if (stale.length === 0) return true;
      const [round, inspector] = [this.#round, this.#inspector()];
      const finished = await this.#jobs.run('check', async (job) => {
        for await (const batch of this.#collection.scan(stale, job)) {
          for (const held of batch) {
            const problems = await problemsOf(inspector, held);
            if (round !== this.#round) return true;
            this.#remember(held, problems);
          }
        }
        return true;
      });
      if (!finished) return undefined;
    }
  }

  #remember({ slot, change, state }: Held, problems: readonly Finding[]): void {
    // The record may have been changed or closed while it was being fetched.
    if (this.#collection.slot(slot.id) !== slot || this.#collection.changeOf(slot.id) !== change) return;
    const rules = tallies(problems);
    const unimarc = state !== undefined && isUnimarc(flavourOf(state));
    const key =
      unimarc + rules.map((tally) => tally.severity + tally.rule + tally.findings + tally.fixable).join();
    let verdict = this.#shared.get(key);
    if (!verdict) {
      const counts = { error: 0, warning: 0, notice: 0 };
      for (const { severity } of problems) counts[severity] += 1;
      this.#shared.set(key, (verdict = { counts, rules, unimarc, records: 0 }));
    }
    verdict.records += 1;
    this.#verdicts.set(slot.id, verdict);
  }
}
