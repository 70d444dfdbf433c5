import { ByteQueue } from '../bytes.ts';
import { LIMITS } from '../limits.ts';
import { RECORD_END, RECORD_START_LENGTH, isRegular, numberAt, startsRecord } from './layout.ts';

/** A stretch of the input that is one record, or lies between two. */
export interface Frame {
  readonly bytes: Uint8Array;
  readonly offset: number;
  /** An oversize frame holds only its first bytes. */
  readonly kind: 'regular' | 'irregular' | 'oversize';
}

/** Line ends, padding and the DOS end-of-file mark, which many systems write between records. */
function isFiller(byte: number | undefined): boolean {
  return (
    byte === 0x0a || byte === 0x0d || byte === 0 || byte === 0x09 || byte === 0x1a || byte === RECORD_END
  );
}

/** Where a record with an unreliable length ends: after its terminator, or where the next record starts. */
function boundary(bytes: Uint8Array, from: number, isLast: boolean): number | undefined {
  const end = isLast ? bytes.length : bytes.length - RECORD_START_LENGTH;
  for (let at = from; at < end; at++) {
    if (bytes[at] === RECORD_END) return at + 1;
    if (startsRecord(bytes, at)) return at;
  }
  return isLast ? end : undefined;
}

/** Cuts a stream into frames, the same ones however it is chunked. */
export class RecordSplitter {
  private readonly queue = new ByteQueue();
  private offset = 0;
  /**
   * The buffer is searched again only once it has this length, twice that of the last attempt. Searching
   * after every tiny chunk would take quadratic time.
   */
  private wanted = 0;
  private isSkipping = false;

  split(chunk: Uint8Array, isLast: boolean): Frame[] {
    const frames: Frame[] = [];
    this.queue.append(chunk);
    if (this.queue.length < this.wanted && !isLast) return frames;
    while (this.queue.length > 0 && this.step(frames, isLast));
    this.wanted = 2 * this.queue.length;
    return frames;
  }

  private take(count: number): Uint8Array {
    this.offset += count;
    return this.queue.take(count);
  }

  /** Moves past one frame or one run of filler; false when that needs more input. */
  private step(frames: Frame[], isLast: boolean): boolean {
    const { offset } = this;
    const { bytes } = this.queue;
    if (this.isSkipping) {
      const end = boundary(bytes, 0, isLast);
      this.take(end ?? Math.max(0, bytes.length - RECORD_START_LENGTH));
      this.isSkipping = end === undefined;
      return !this.isSkipping;
    }
    let filler = 0;
    while (isFiller(bytes[filler])) filler++;
    if (filler > 0) {
      this.take(filler);
      return true;
    }
    const declared = numberAt(bytes, 0, 5);
    if (declared > bytes.length && !isLast) return false;
    if (declared <= bytes.length && isRegular(bytes.subarray(0, declared))) {
      frames.push({ bytes: this.take(declared), offset, kind: 'regular' });
      return true;
    }
    const end = boundary(bytes, 1, isLast);
    if ((end ?? bytes.length - RECORD_START_LENGTH) > LIMITS.recordBytes) {
      frames.push({ bytes: this.take(LIMITS.recordBytes), offset, kind: 'oversize' });
      this.isSkipping = true;
      return true;
    }
    if (end !== undefined) frames.push({ bytes: this.take(end), offset, kind: 'irregular' });
    return end !== undefined;
  }
}
