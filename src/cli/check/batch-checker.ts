import type { HeadingCache } from '../../authority/index.ts';
import type { RecordEntry } from '../../formats/index.ts';
import type { CheckSettings, KeyedNumber } from '../../inspect/index.ts';
import { FileCheck, numbersOf } from '../../inspect/index.ts';
import type { Finding, Flavour } from '../../record/index.ts';
import { controlNumber } from '../../record/index.ts';
import type { Counts, Wording } from './listing.ts';
import { Listing } from './listing.ts';

/** All that checking depends on, apart from authorities. It is plain data, which the second thread can be given. */
export interface CheckJob {
  readonly settings: CheckSettings;
  /** Detected for each record unless given. */
  readonly flavour: Flavour | undefined;
  readonly wording: Wording;
}

export interface BatchPlace {
  readonly file: string | undefined;
  /** Of each record, within its file. */
  readonly numbers: readonly number[];
}

export interface CheckedRecord {
  readonly id: string;
  /** Its own findings, as they are printed. */
  readonly lines: string;
  /** To be compared with those of earlier records, which only the main thread knows. */
  readonly numbers: readonly KeyedNumber[];
}

export interface CheckedBatch {
  readonly records: readonly CheckedRecord[];
  readonly counts: Counts;
}

const UNREADABLE: CheckedRecord = { id: '', lines: '', numbers: [] };

/** The part of `validate` in which no record depends on another, so that either thread can do it. */
export class BatchChecker {
  readonly #job: CheckJob;
  readonly #check: FileCheck;

  constructor(job: CheckJob, headings?: HeadingCache) {
    this.#job = job;
    this.#check = new FileCheck(job.settings, headings);
  }

  async check(
    items: readonly Partial<Pick<RecordEntry, 'record' | 'verbatim'>>[],
    { file, numbers }: BatchPlace,
  ): Promise<CheckedBatch> {
    const listing = new Listing(this.#job.wording);
    // One step for all the records, and then the next, keeps each step's code in the processor's cache.
    const parsed = items.map(({ record }) => record);
    const found: Finding[][] = [];
    for (const [at, record] of parsed.entries()) {
      const outcome = record
        ? this.#check.check(record, items[at]?.verbatim ?? false, this.#job.flavour)
        : [];
      found.push(outcome instanceof Promise ? await outcome : outcome);
    }
    const records = parsed.map((record, at): CheckedRecord => {
      if (!record) return UNREADABLE;
      const id = controlNumber(record) ?? '';
      return {
        id,
        lines: listing.lines(found[at] ?? [], numbers[at] ?? 0, id, file),
        numbers: numbersOf(record),
      };
    });
    return { records, counts: listing.counts };
  }
}
