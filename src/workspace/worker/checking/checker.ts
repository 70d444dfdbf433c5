import type { HeadingSource } from '../../../authority/index.ts';
import type { Inspector } from '../../../inspect/index.ts';
import { DUPLICATE_RULE } from '../../../inspect/index.ts';
import type { Original, Severity } from '../../../record/index.ts';
import { CheckRound, MANY_RECORDS } from './check-round.ts';
import type { StartThread } from './check-thread.ts';
import { CheckThread } from './check-thread.ts';
import type { StoredVerdicts } from './stored-verdicts.ts';
import type { Collection } from '../collection.ts';
import type { Comparison } from './duplicates.ts';
import { RecordNumbers } from './duplicates.ts';
import type { Job, Jobs } from '../jobs.ts';
import type { LoadedRecord } from '../reading/loading.ts';
import type { Slot } from '../reading/open-file.ts';
import type { CheckTotals, SeverityCounts } from './verdicts.ts';
import { Verdicts } from './verdicts.ts';

/** So few records are checked in a moment, without waiting for the storage or for another worker. */
const FEW_RECORDS = 200;

/** What spares the checker work when there are more than a few records. */
export interface CheckAids {
  readonly stored: StoredVerdicts;
  /** One for each further worker that may check. */
  threads(): readonly StartThread[];
  readonly authorities: HeadingSource;
}

/**
 * Keeps a verdict for every open record, checking in the background whatever is new or changed. Where a method
 * takes a `file`, numbers are compared within that file, and without one across all, as they are exported.
 */
export class Checker {
  readonly #collection: Collection;
  readonly #jobs: Jobs;
  readonly #aids: CheckAids;
  /** Changed since they were checked. */
  readonly #stale = new Set<number>();
  #inspector: Inspector;
  #verdicts = new Verdicts();
  #numbers: RecordNumbers;
  /** The list in which every record has a verdict or is stale, so that a key press need not search it. */
  #swept: readonly Slot[] | undefined;
  #running: Promise<boolean> | undefined;

  constructor(collection: Collection, jobs: Jobs, inspector: Inspector, aids: CheckAids) {
    this.#aids = aids;
    this.#collection = collection;
    this.#jobs = jobs;
    this.#inspector = inspector;
    this.#numbers = new RecordNumbers(inspector.settings);
  }

  /** Undefined until the record is checked. */
  countsOf(id: number, file: number | undefined): SeverityCounts | undefined {
    const [counts, comparison] = [this.#verdicts.countsOf(id), this.#compared(file)];
    const [severity, shared] = [comparison?.numbers.severity, comparison?.counts.get(id)];
    return counts && severity && shared ? { ...counts, [severity]: counts[severity] + shared } : counts;
  }

  hasFinding(id: number, rule: string, severity: Severity | undefined, file: number | undefined): boolean {
    if (rule === DUPLICATE_RULE) return this.#compared(file)?.counts.has(id) === true;
    return this.#verdicts.hasFinding(id, rule, severity);
  }

  /** The record as it came, with a note of each earlier record whose number it now shares. */
  annotated({ slot, original, state }: LoadedRecord, file: number | undefined): Original {
    const shared = state ? (this.#compared(file)?.numbers.findings(state.record, slot.number) ?? []) : [];
    return shared.length > 0 ? { ...original, notes: [...original.notes, ...shared] } : original;
  }

  forget(ids: Iterable<number>): void {
    for (const id of ids) {
      this.#verdicts.forget(id);
      if (this.#collection.slot(id)) this.#stale.add(id);
      else this.#numbers.note(id, []);
    }
  }

  /** Forgets every verdict, after the settings or the authorities changed. */
  restart(inspector: Inspector): void {
    this.#inspector = inspector;
    this.#verdicts = new Verdicts();
    this.#numbers = new RecordNumbers(inspector.settings);
    this.#swept = undefined;
  }

  /** Checks every record that has no verdict. Resolves to false if that was cancelled. */
  run(): Promise<boolean> {
    return (this.#running ??= this.#checkAll());
  }

  /** True when only a few records are left to check. */
  isNearlyDone(): boolean {
    return (
      !this.#collection.isReading() && this.#collection.live().length - this.#verdicts.size <= FEW_RECORDS
    );
  }

  hasBegun(): boolean {
    return this.#verdicts.size > 0;
  }

  totals(file: number | undefined): CheckTotals {
    const { numbers, counts, findings = 0 }: Partial<Comparison> = this.#compared(file) ?? {};
    const severity = findings > 0 ? numbers?.severity : undefined;
    const shared = severity && {
      rule: DUPLICATE_RULE,
      severity,
      findings,
      records: counts?.size ?? 0,
      tags: [],
      fixable: false,
    };
    return this.#verdicts.totals(file, shared);
  }

  /** Records are compared when checking rests, not again for each one that it adds. */
  #compared(file: number | undefined): Comparison | undefined {
    const slots = this.#collection.live(file);
    return this.#running ? this.#numbers.known(slots) : this.#numbers.compare(slots);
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
        // A long file is checked while the rest of it is read.
        await this.#collection.readTo(MANY_RECORDS);
        const count = this.#collection.isReading() ? Infinity : this.#unchecked().length;
        if (count === 0) return true;
        if (count > FEW_RECORDS) await this.#aids.stored.whenOpen();
        if (!(await this.#jobs.run('check', (job) => this.#check(count, job)))) return false;
      }
    } finally {
      this.#running = undefined;
    }
  }

  async #check(count: number, job: Job): Promise<true> {
    const [verdicts, numbers, inspector] = [this.#verdicts, this.#numbers, this.#inspector];
    const { stored, threads, authorities } = this.#aids;
    const headings = inspector.headings && authorities;
    await new CheckRound({
      collection: this.#collection,
      inspector,
      job,
      stored: count > FEW_RECORDS ? stored : undefined,
      threads:
        count >= MANY_RECORDS
          ? threads().map((start) => new CheckThread(start, inspector.settings, headings))
          : [],
      unchecked: () => this.#unchecked(),
      isChecked: (id) => verdicts.has(id),
      isOutdated: () => verdicts !== this.#verdicts,
      remember(verdict): void {
        verdicts.set(verdict);
        numbers.note(verdict.id, verdict.prints);
      },
    }).run();
    return true;
  }
}
