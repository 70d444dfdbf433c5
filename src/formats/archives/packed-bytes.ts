import { ByteQueue } from '../bytes.ts';
import { Damage } from './member.ts';
import { messages } from './messages.ts';

/** The bytes of an archive, read forwards only, as they may come from a pipe. */
export class PackedBytes {
  readonly #chunks: AsyncGenerator<Uint8Array>;
  readonly #kind: string;
  readonly #queue = new ByteQueue();
  offset = 0;

  constructor(chunks: AsyncGenerator<Uint8Array>, kind: string) {
    this.#chunks = chunks;
    this.#kind = kind;
  }

  /** The bytes ahead: at least `count`, unless the input ends first. */
  async ahead(count = 1): Promise<Uint8Array> {
    while (this.#queue.length < count) {
      const next = await this.#chunks.next();
      if (next.done) break;
      this.#queue.append(next.value);
    }
    return this.#queue.bytes;
  }

  /** Takes bytes that `ahead` has shown. */
  advance(count: number): Uint8Array {
    this.offset += count;
    return this.#queue.take(count);
  }

  async take(count: number): Promise<Uint8Array> {
    if ((await this.ahead(count)).length < count) throw this.damage('cutOff');
    return this.advance(count);
  }

  async *stream(count: number): AsyncGenerator<Uint8Array> {
    for (const end = this.offset + count; this.offset < end;) {
      const { length } = await this.ahead();
      if (length === 0) throw this.damage('cutOff');
      yield this.advance(Math.min(length, end - this.offset));
    }
  }

  damage(cause: 'cutOff' | 'corrupt' | 'checksum'): Damage {
    const offset = this.offset + (cause === 'cutOff' ? this.#queue.length : 0);
    const kind = this.#kind;
    return new Damage(cause === 'checksum' ? messages.checksum({ kind }) : messages[cause]({ kind, offset }));
  }
}

/** An unsigned number, with its lowest byte first. */
export function numberAt(bytes: Uint8Array, at: number, length: number): number {
  return bytes.subarray(at, at + length).reduceRight((sum, byte) => sum * 256 + byte, 0);
}

export async function drain(chunks: AsyncGenerator<Uint8Array>): Promise<void> {
  while (!(await chunks.next()).done);
}
