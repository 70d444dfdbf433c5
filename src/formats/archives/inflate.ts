import crc32 from 'crc-32';
import { Inflate } from 'fflate';
import type { PackedBytes } from './packed-bytes.ts';

/**
 * Deflate packs up to 1,032 to 1, so a slice unpacks to 8 MB at most. It is also the most that is lost before a
 * corrupt spot, as fflate gives nothing of a slice that fails.
 */
const SLICE_BYTES = 8 * 1024;

/**
 * Neither fflate nor DecompressionStream tells where a deflate stream ends, which a zip from a pipe and a row of
 * gzip members need. This is the state by which fflate's own Gunzip finds it.
 */
interface InflateState {
  /** `f`: in the final block; `l`: the codes of an unfinished block; `p`: the bits used of the first unread byte. */
  readonly s: { readonly f?: number; readonly l?: unknown; readonly p?: number };
  /** The unread bytes. */
  readonly p: Uint8Array;
}

/** Unpacks one deflate stream, and leaves `packed` at the byte after it. */
export async function* inflated(packed: PackedBytes): AsyncGenerator<Uint8Array> {
  const output: Uint8Array[] = [];
  const inflate = new Inflate((chunk) => output.push(chunk));
  const state = inflate as unknown as InflateState;
  for (let isDone = false; !isDone;) {
    const slice = (await packed.ahead()).subarray(0, SLICE_BYTES);
    if (slice.length === 0) throw packed.damage('cutOff');
    try {
      inflate.push(slice);
    } catch {
      throw packed.damage('corrupt');
    }
    isDone = Boolean(state.s.f) && !state.s.l;
    const unread = isDone ? state.p.length - (state.s.p ? 1 : 0) : 0;
    packed.advance(slice.length - unread);
    yield* output.splice(0);
  }
}

/** The CRC-32 of the chunks that pass through it. */
export class Checksum {
  readonly #isOff: boolean;
  #sum = 0;
  length = 0;

  constructor(isOff = false) {
    this.#isOff = isOff;
  }

  async *over(chunks: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      if (!this.#isOff) this.#sum = crc32.buf(chunk, this.#sum);
      this.length += chunk.length;
      yield chunk;
    }
  }

  matches(expected: number): boolean {
    return this.#isOff || this.#sum >>> 0 === expected;
  }
}
