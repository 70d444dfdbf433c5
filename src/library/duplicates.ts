import { DuplicateFinder } from '../compare/index.ts';
import type { RecordOptions } from './arguments.ts';
import { expectOptions, expectRecord } from './arguments.ts';
import type { Writable } from './write.ts';

export type DuplicateOptions = Omit<RecordOptions, 'profile'>;

/** Records that describe the same thing. */
export interface Duplicates {
  /** Their places among the given records, from 1. */
  readonly records: readonly number[];
  readonly reason: string;
}

export async function findDuplicates(
  items: Iterable<Writable> | AsyncIterable<Writable>,
  options: DuplicateOptions,
): Promise<Duplicates[]> {
  expectOptions(options);
  const finder = new DuplicateFinder<number>();
  let number = 0;
  for await (const item of items) {
    const record = typeof item === 'object' && 'record' in item ? item.record : item;
    number++;
    if (record === undefined) continue;
    expectRecord(record);
    finder.add(number, record, options.flavour);
  }
  return finder
    .groups()
    .map(({ records, reason }) => ({ records, reason: reason[options.language ?? 'en'] }));
}
