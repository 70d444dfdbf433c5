import type { Finding, Flavour, Message, Severity } from '../../record/index.ts';
import { SEVERITIES, WHOLE_RECORD, isUnimarc } from '../../record/index.ts';
import { profileNamed } from '../../spec/index.ts';
import { faultMessage } from '../../record/fault.ts';
import type { Inspector, Problem } from '../../inspect/index.ts';
import { DUPLICATE_RULE } from '../../inspect/index.ts';
import type { Original, RecordState } from '../../record/index.ts';
import { flavourOf } from '../../record/index.ts';
import type { Collection, Held, Slot } from './collection.ts';
import { Duplicates, duplicateSeverity } from './duplicates.ts';
import type { Job, Jobs } from './jobs.ts';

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
interface Verdict {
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

/** A record that cannot be checked gets a finding that says so, and the others are still checked. */
export function problemsOf(
  inspector: Inspector,
  state: RecordState,
  flavour: Flavour,
  original: Original,
): readonly Problem[] {
  try {
    return inspector.inspect(state, flavour, original).problems;
  } catch (error) {
    const message = faultMessage(error);
    return [{ rule: 'not-checked', severity: 'error', location: WHOLE_RECORD, message, fixes: [] }];
  }
}

/** So few records are checked in a moment. */
const FEW_RECORDS = 200;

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
  /** Changed since they were checked. */
  readonly #stale = new Set<number>();
  #duplicates = new Duplicates();
  #duplicateSeverity: Severity | undefined;
  /** The list in which every record has a verdict or is stale, so that a key press need not search it. */
  #swept: readonly Slot[] | undefined;
  #running: Promise<boolean> | undefined;
  #round = 0;

  constructor(collection: Collection, jobs: Jobs, inspector: () => Inspector) {
    this.#collection = collection;
    this.#jobs = jobs;
    this.#inspector = inspector;
  }

  /** Undefined until the record is checked. */
  countsOf(id: number): Verdict['counts'] | undefined {
    const counts = this.#verdicts.get(id)?.counts;
    const [severity, shared] = [this.#duplicateSeverity, this.#compared().countOf(id)];
    return counts && severity && shared > 0 ? { ...counts, [severity]: counts[severity] + shared } : counts;
  }

  hasFinding(id: number, rule: string): boolean {
    if (rule === DUPLICATE_RULE) return this.#compared().countOf(id) > 0;
    return this.#verdicts.get(id)?.rules.some((tally) => tally.rule === rule) === true;
  }

  /** The record as it came, with a note of each earlier record whose number it now shares. */
  annotated({ slot, original, state }: Held): Original {
    if (!state || !this.#duplicateSeverity) return original;
    const isCurrent = ({ id }: Slot): boolean => this.#verdicts.has(id);
    // Brings the records' numbers in the list up to date.
    this.#collection.live();
    const shared = this.#compared().findings(slot.id, state.record, this.#duplicateSeverity, isCurrent);
    return shared.length > 0 ? { ...original, notes: [...original.notes, ...shared] } : original;
  }

  forget(ids: Iterable<number>): void {
    for (const id of ids) {
      const verdict = this.#verdicts.get(id);
      if (verdict) verdict.records -= 1;
      this.#verdicts.delete(id);
      if (this.#collection.slot(id)) this.#stale.add(id);
      else this.#duplicates.drop(id);
    }
  }

  forgetAll(): void {
    this.#verdicts.clear();
    this.#shared.clear();
    [this.#duplicates, this.#swept] = [new Duplicates(), undefined];
    this.#round += 1;
  }

  /** Checks every record that has no verdict. Resolves to false if that was cancelled. */
  run(): Promise<boolean> {
    return (this.#running ??= this.#checkAll());
  }

  /** True when checking has got under way and has only a few records left. */
  isNearlyDone(): boolean {
    const checked = this.#verdicts.size;
    return (
      checked > 0 && !this.#collection.isReading() && this.#collection.live().length - checked <= FEW_RECORDS
    );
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
    const [shared, severity] = [this.#compared().total(), this.#duplicateSeverity];
    if (shared && severity)
      totals.set(DUPLICATE_RULE, { ...shared, rule: DUPLICATE_RULE, severity, fixable: false });
    const rank = ({ severity }: RuleTotal): number => SEVERITIES.indexOf(severity);
    const rules = [...totals.values()].sort((a, b) => rank(a) - rank(b) || b.findings - a.findings);
    return { checked: this.#verdicts.size, unimarc, rules };
  }

  /** Records are compared when checking rests, not again for each one that it adds. */
  #compared(): Duplicates {
    if (!this.#running) this.#duplicates.compare(this.#collection.live());
    return this.#duplicates;
  }

  #unchecked(): Slot[] {
    const live = this.#collection.live();
    const slots =
      live === this.#swept ? [...this.#stale].flatMap((id) => this.#collection.slot(id) ?? []) : live;
    const unchecked = slots.filter(({ id }) => !this.#verdicts.has(id));
    if (unchecked.length > 0) return unchecked;
    this.#swept = live;
    this.#stale.clear();
    return unchecked;
  }

  async #checkAll(): Promise<boolean> {
    try {
      for (;;) {
        await this.#collection.allRead();
        const slots = this.#unchecked();
        if (slots.length === 0) return true;
        if (!(await this.#jobs.run('check', (job) => this.#check(slots, job)))) return false;
      }
    } finally {
      this.#running = undefined;
    }
  }

  async #check(slots: readonly Slot[], job: Job): Promise<true> {
    const [round, inspector] = [this.#round, this.#inspector()];
    const { profile, disabledRules } = inspector.settings;
    this.#duplicateSeverity = duplicateSeverity(profileNamed(profile), disabledRules);
    for await (const batch of this.#collection.scan(slots, job)) {
      for (const held of batch) {
        const { state, original } = held;
        const flavour = state && flavourOf(state);
        if (flavour && !inspector.isReady(flavour)) await inspector.prepare(flavour);
        if (round !== this.#round) return true;
        const problems = state && flavour ? problemsOf(inspector, state, flavour, original) : original.notes;
        this.#remember(held, problems, flavour !== undefined && isUnimarc(flavour));
      }
    }
    return true;
  }

  #remember({ slot, change, state }: Held, problems: readonly Finding[], unimarc: boolean): void {
    // The record may have been changed or closed while it was being fetched.
    if (this.#collection.slot(slot.id) !== slot || this.#collection.changeOf(slot.id) !== change) return;
    const rules = tallies(problems);
    const key =
      unimarc + rules.map((tally) => tally.severity + tally.rule + tally.findings + tally.fixable).join();
    let verdict = this.#shared.get(key);
    if (!verdict) {
      const counts = { error: 0, warning: 0, notice: 0 };
      for (const { severity } of problems) counts[severity] += 1;
      this.#shared.set(key, (verdict = { counts, rules: structuredClone(rules), unimarc, records: 0 }));
    }
    verdict.records += 1;
    this.#verdicts.set(slot.id, verdict);
    if (this.#duplicateSeverity) this.#duplicates.note(slot.id, state?.record);
  }
}
