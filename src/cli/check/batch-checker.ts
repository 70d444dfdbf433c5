import type { HeadingCache } from '../../authority/index.ts';
import type { RecordEntry } from '../../formats/index.ts';
import type { CheckSettings, KeyedNumber, ReadRecord } from '../../inspect/index.ts';
import { FileCheck, numbersOf } from '../../inspect/index.ts';
import type { Flavour } from '../../record/index.ts';
import { controlNumber, inPortions } from '../../record/index.ts';
import { RECORDS_AT_ONCE } from '../../validate/index.ts';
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
    items: readonly Partial<Pick<RecordEntry, 'record' | 'verbatim' | 'bytes'>>[],
    { file, numbers }: BatchPlace,
  ): Promise<CheckedBatch> {
    const listing = new Listing(this.#job.wording);
    const records: CheckedRecord[] = [];
    for (const portion of inPortions(items, RECORDS_AT_ONCE)) {
      const readable = portion.filter((item): item is ReadRecord => item.record !== undefined);
      const found = (await this.#check.check(readable, this.#job.flavour)).values();
      for (const { record } of portion) {
        if (!record) {
          records.push(UNREADABLE);
          continue;
        }
        const id = controlNumber(record) ?? '';
        const lines = listing.lines(found.next().value ?? [], numbers[records.length] ?? 0, id, file);
        records.push({ id, lines, numbers: numbersOf(record) });
      }
    }
    return { records, counts: listing.counts };
  }
}
