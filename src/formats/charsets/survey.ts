import { ByteQueue } from '../bytes.ts';
import type { ByteEncoding } from './decoder.ts';
import type { Hints } from './guess.ts';
import { isEvidentlyUtf8, sharedEncoding } from './guess.ts';
import { hasEscapeSequences } from './marc8.ts';
import { countUtf8 } from './utf8.ts';

/** The records that start within this many bytes are weighed together. */
const STRETCH_BYTES = 32 * 1024;

type Counts = ReturnType<typeof countUtf8>;

interface Placed {
  readonly bytes: Uint8Array;
  readonly offset: number;
}

/** Whether only its letters can tell the encoding. */
function needsGuess(bytes: Uint8Array, { valid, invalid } = countUtf8(bytes)): boolean {
  return invalid > 0 && !isEvidentlyUtf8(valid, invalid) && !hasEscapeSequences(bytes);
}

/**
 * Looks ahead in a file whose records each have an encoding of their own, so that one with few letters is helped
 * by those after it. A stretch starts at a record that needs a guess and is measured in the file's bytes, so
 * chunks make no difference and UTF-8 never waits.
 */
export class EncodingSurvey {
  prevailing: ByteEncoding | undefined;
  private end = 0;
  private counted: { bytes: Uint8Array; counts: Counts } | undefined;

  /** `countUtf8`, remembered for the last record so that surveying costs UTF-8 no second pass. */
  count(bytes: Uint8Array): Counts {
    if (this.counted?.bytes !== bytes) this.counted = { bytes, counts: countUtf8(bytes) };
    return this.counted.counts;
  }

  /** Whether the record starts a stretch, which has to be weighed before the record is read. */
  isDue({ bytes, offset }: Placed): boolean {
    return offset >= this.end && needsGuess(bytes, this.count(bytes));
  }

  /** Whether the whole stretch that starts with the first of these records has arrived. */
  isComplete(records: readonly Placed[]): boolean {
    return (records.at(-1)?.offset ?? 0) >= (records[0]?.offset ?? 0) + STRETCH_BYTES;
  }

  async weigh(records: readonly Placed[], hints: Hints): Promise<void> {
    this.end = (records[0]?.offset ?? 0) + STRETCH_BYTES;
    const telling = records.filter(({ bytes, offset }) => offset < this.end && needsGuess(bytes));
    const together = new ByteQueue();
    for (const { bytes } of telling) together.append(bytes);
    this.prevailing = telling.length > 1 ? await sharedEncoding(together.bytes, hints) : undefined;
  }
}
