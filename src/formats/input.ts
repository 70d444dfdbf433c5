import { ByteQueue, encodeUtf8 } from './bytes.ts';

export type Input = string | Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/**
 * Larger chunks are cut, so that a batch of records stays small however the input comes. From 64 KB on, V8 would
 * also ask the system for fresh memory for the text of each chunk, which doubles the time of reading XML.
 */
const CHUNK_BYTES = 32 * 1024;

export async function* chunksOf(input: Input): AsyncGenerator<Uint8Array> {
  const whole = typeof input === 'string' ? encodeUtf8(input) : input;
  for await (const chunk of ArrayBuffer.isView(whole) ? [whole] : whole) {
    for (let at = 0; at < chunk.length; at += CHUNK_BYTES) yield chunk.subarray(at, at + CHUNK_BYTES);
  }
}

/** The first `length` bytes of a stream, and the whole stream again. */
export async function peek(
  chunks: AsyncGenerator<Uint8Array>,
  length: number,
): Promise<{ head: Uint8Array; chunks: AsyncGenerator<Uint8Array> }> {
  const queue = new ByteQueue();
  while (queue.length < length) {
    const next = await chunks.next();
    if (next.done) break;
    queue.append(next.value);
  }
  async function* again(): AsyncGenerator<Uint8Array> {
    yield queue.bytes;
    yield* chunks;
  }
  return { head: queue.bytes.subarray(0, length), chunks: again() };
}
