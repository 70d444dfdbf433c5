import type { CheckSettings } from '../../../inspect/index.ts';
import { SharedNumbers } from '../../../inspect/index.ts';
import type { Slot } from '../reading/open-file.ts';

/** The shared numbers in one list of records. */
export interface Comparison {
  readonly numbers: SharedNumbers;
  /** By record: with how many earlier ones it shares a number. */
  readonly counts: ReadonlyMap<number, number>;
  readonly findings: number;
}

/** Keeps the numbers of the checked records, so that they can be compared again after any edit or deletion. */
export class RecordNumbers {
  readonly #settings: CheckSettings;
  readonly #prints = new Map<number, readonly number[]>();
  #comparisons = new WeakMap<readonly Slot[], Comparison>();

  constructor(settings: CheckSettings) {
    this.#settings = settings;
  }

  note(id: number, prints: readonly number[]): void {
    const old = this.#prints.get(id) ?? [];
    if (prints.length === old.length && prints.every((print, at) => print === old[at])) return;
    if (prints.length > 0) this.#prints.set(id, prints.slice());
    else this.#prints.delete(id);
    this.#comparisons = new WeakMap();
  }

  /** The last comparison of this list, if no number has changed since. */
  known(slots: readonly Slot[]): Comparison | undefined {
    return this.#comparisons.get(slots);
  }

  compare(slots: readonly Slot[]): Comparison {
    const known = this.known(slots);
    if (known) return known;
    const comparison = {
      numbers: new SharedNumbers(this.#settings),
      counts: new Map<number, number>(),
      findings: 0,
    };
    slots.forEach(({ id }, at) => {
      const prints = comparison.numbers.severity && this.#prints.get(id);
      const count = prints ? comparison.numbers.add(prints, at + 1) : 0;
      if (count > 0) comparison.counts.set(id, count);
      comparison.findings += count;
    });
    this.#comparisons.set(slots, comparison);
    return comparison;
  }
}
