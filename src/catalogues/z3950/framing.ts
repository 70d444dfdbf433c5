import { InputError } from '../../record/index.ts';
import { faults } from './faults.ts';

/** Ten records of the greatest length that ISO 2709 allows take a megabyte, and a few times that as XML. */
export const MAX_REPLY_BYTES = 8 * 1024 * 1024;
export const MAX_DEPTH = 40;

const CONSTRUCTED = 0x20;
const LONG_TAG = 0x1f;
const MORE = 0x80;
/** The first three bits of every message: a context tag, constructed. */
const MESSAGE_CLASS = 0b101;

interface Header {
  readonly end: number;
  /** Undefined for an indefinite length, where two zero bytes end the content. */
  readonly length: number | undefined;
}

/** Undefined until the whole of the tag and length has come. */
function headerAt(bytes: Uint8Array, start: number): Header | undefined {
  const first = bytes[start] ?? 0;
  let at = start + 1;
  if ((first & LONG_TAG) === LONG_TAG)
    while ((bytes[at++] ?? 0) & MORE) if (at - start > 4) throw new InputError(faults.garbage());
  const size = bytes[at++];
  if (size === undefined) return undefined;
  if (size < MORE) return { end: at, length: size };
  const count = size - MORE;
  if (count > 8 || (count === 0 && !(first & CONSTRUCTED))) throw new InputError(faults.garbage());
  if (count === 0) return { end: at, length: undefined };
  if (at + count > bytes.length) return undefined;
  return {
    end: at + count,
    length: bytes.subarray(at, at + count).reduce((sum, byte) => sum * 256 + byte, 0),
  };
}

/**
 * Cuts a stream of bytes into BER messages. The decoder cannot do that, as it takes some truncated messages for
 * whole ones. The search for the end resumes where it stopped, so many small pieces cost no more than one large.
 */
export class Framer {
  private buffer = new Uint8Array(4096);
  private size = 0;
  /** Where the next header starts, which may be past the bytes that have come. */
  private at = 0;
  /** How many elements of indefinite length are open at that place. */
  private depth = 0;

  get isEmpty(): boolean {
    return this.size === 0;
  }

  push(piece: Uint8Array): void {
    const size = this.size + piece.length;
    if (size > MAX_REPLY_BYTES) throw new InputError(faults.endless());
    if (size > this.buffer.length) {
      const grown = new Uint8Array(size * 2);
      grown.set(this.buffer);
      this.buffer = grown;
    }
    this.buffer.set(piece, this.size);
    this.size = size;
  }

  /** The next message, once all of it has come. */
  take(): Uint8Array | undefined {
    const bytes = this.buffer.subarray(0, this.size);
    if (!this.isEmpty && (bytes[0] ?? 0) >> 5 !== MESSAGE_CLASS) return refuse(bytes);
    while (this.at === 0 || this.depth > 0) {
      const header = headerAt(bytes, this.at);
      if (!header) return undefined;
      if (header.length === undefined) this.depth++;
      else if (bytes[this.at] === 0 && header.length === 0) this.depth--;
      if (this.depth > MAX_DEPTH) throw new InputError(faults.garbage());
      this.at = header.end + (header.length ?? 0);
      if (this.at > MAX_REPLY_BYTES) throw new InputError(faults.endless());
    }
    if (this.at > this.size) return undefined;
    const message = bytes.slice(0, this.at);
    this.buffer.copyWithin(0, this.at, this.size);
    this.size -= this.at;
    this.at = 0;
    return message;
  }
}

/** Says what came instead of a message, unless too little has come to tell. */
function refuse(bytes: Uint8Array): undefined {
  const head = new TextDecoder().decode(bytes.subarray(0, 256)).trimStart();
  if (/^(?:HTTP\/|<[!?a-z])/i.test(head)) throw new InputError(faults.webPage());
  if (bytes.length < 256 && (head === '<' || 'HTTP/'.startsWith(head))) return undefined;
  throw new InputError(faults.garbage());
}
