import { ByteQueue } from '../bytes.ts';
import type { ByteEncoding } from './decoder.ts';
import type { Hints } from './guess.ts';
import { isEvidentlyUtf8, sharedEncoding } from './guess.ts';
import { hasEscapeSequences } from './marc8.ts';
import type { Utf8Counts } from './utf8.ts';
import { countUtf8 } from './utf8.ts';

/** The records that start within this many bytes are weighed together. */
const STRETCH_BYTES = 32 * 1024;

interface Placed {
  readonly bytes: Uint8Array;
  readonly offset: number;
}

/** Whether only its letters can tell the encoding. */
function needsGuess(bytes: Uint8Array, { valid, invalid }: Utf8Counts): boolean {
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
  private counted: { bytes: Uint8Array; counts: Utf8Counts } | undefined;
  private readonly countedInStretch = new Map<Uint8Array, Utf8Counts>();
  private readonly together = new ByteQueue({ recycles: true });

  /** `countUtf8`, remembered for the last record and the stretch, so that surveying costs no second pass. */
  count(bytes: Uint8Array): Utf8Counts {
    if (this.counted?.bytes !== bytes)
      this.counted = { bytes, counts: this.countedInStretch.get(bytes) ?? countUtf8(bytes) };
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
    const { together, countedInStretch } = this;
    countedInStretch.clear();
    let [telling, valid, invalid] = [0, 0, 0];
    for (const { bytes } of records.filter(({ offset }) => offset < this.end)) {
      const counts = this.count(bytes);
      countedInStretch.set(bytes, counts);
      if (!needsGuess(bytes, counts)) continue;
      together.append(bytes);
      [telling, valid, invalid] = [telling + 1, valid + counts.valid, invalid + counts.invalid];
    }
    const text = together.take(together.length);
    this.prevailing = telling > 1 ? await sharedEncoding(text, hints, { valid, invalid }) : undefined;
  }
}
