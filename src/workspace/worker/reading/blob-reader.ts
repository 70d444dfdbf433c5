/** Ranges this near each other are read as one, with what lies between. */
export const GAP_BYTES = 1 << 14;
/** A shorter range is no sign that the rest of the blob will be wanted. */
const LONG_BYTES = 1 << 15;

interface Stream {
  readonly blob: Blob;
  readonly reader: ReadableStreamBYOBReader;
  position: number;
}

export function readRange(blob: Blob, start: number, end: number): Promise<ArrayBuffer> {
  return blob.slice(start, end).arrayBuffer();
}

async function take(stream: Stream, length: number): Promise<ArrayBuffer> {
  let buffer = new ArrayBuffer(length);
  for (let filled = 0; filled < length;) {
    const { value, done } = await stream.reader.read(new Uint8Array(buffer, filled));
    if (done) throw new Error('The stream has ended early.');
    buffer = value.buffer;
    filled += value.length;
  }
  stream.position += length;
  return buffer;
}

/**
 * Reads ranges of a blob that mostly follow one another, from one stream. That costs the browser a fraction of a
 * request for each.
 */
export class BlobReader {
  #stream: Stream | undefined;
  #turn: Promise<unknown> = Promise.resolve();

  read(blob: Blob, start: number, end: number): Promise<ArrayBuffer> {
    // Where streams fail, or the browser has none of this kind, a request gives the bytes or the reason.
    const streamed = this.#turn
      .then(() => this.#streamed(blob, start, Math.min(end, blob.size)))
      .catch(() => this.#drop());
    this.#turn = streamed.then(() => undefined);
    return streamed.then((bytes) => bytes ?? readRange(blob, start, end));
  }

  /** Lets go of the blob, once the ranges that were asked for are read. */
  close(): void {
    this.#turn = this.#turn.then(() => this.#drop());
  }

  async #streamed(blob: Blob, start: number, end: number): Promise<ArrayBuffer | undefined> {
    let stream = this.#stream;
    if (stream?.blob !== blob || start < stream.position || start - stream.position >= GAP_BYTES) {
      if (end - start < LONG_BYTES) return undefined;
      this.#drop();
      const reader = blob.slice(start).stream().getReader({ mode: 'byob' });
      this.#stream = stream = { blob, reader, position: start };
    }
    await take(stream, start - stream.position);
    const bytes = await take(stream, end - start);
    // A stream goes on through a file that is being overwritten. Only a request fails then.
    if (blob instanceof File) await readRange(blob, 0, 1);
    return bytes;
  }

  #drop(): undefined {
    this.#stream?.reader.cancel().catch(() => undefined);
    this.#stream = undefined;
  }
}
