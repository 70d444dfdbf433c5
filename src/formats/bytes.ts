import { unitAt } from '../record/index.ts';

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Whether the text is exactly `length` printable ASCII characters. */
export function isPrintable(text: string, length: number): boolean {
  if (text.length !== length) return false;
  for (let at = 0; at < length; at++) {
    const unit = unitAt(text, at);
    if (unit < 0x20 || unit > 0x7e) return false;
  }
  return true;
}

/** Writes a character outside ASCII in UTF-8, and returns its end. */
export function putCodePoint(view: DataView, at: number, point: number): number {
  const following = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  view.setUint8(at++, (0xff80 >> following) | (point >> (6 * following)));
  for (let shift = 6 * (following - 1); shift >= 0; shift -= 6)
    view.setUint8(at++, 0x80 | ((point >> shift) & 0x3f));
  return at;
}

export function encodeUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

export function decodeUtf8(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

/** One character for each byte, so that positions in the text are positions in the bytes. */
export function byteText(bytes: Uint8Array, start = 0, end = bytes.length): string {
  let text = '';
  for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at] ?? 0);
  return text;
}

export function utf8Length(text: string): number {
  let bytes = text.length;
  for (let at = 0, { length } = text; at < length; at++) {
    const unit = unitAt(text, at);
    // Each half of a surrogate pair stands for two of its four bytes.
    if (unit > 0x7f) bytes += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

/**
 * A buffer for input that cannot be parsed until more arrives. It copies what it is given, and never
 * overwrites bytes that it has handed out, unless it `recycles`: those are then good until the next `append`.
 */
export class ByteQueue {
  private store = new Uint8Array(0);
  private start = 0;
  private end = 0;
  private readonly recycles: boolean;

  constructor({ recycles = false } = {}) {
    this.recycles = recycles;
  }

  get bytes(): Uint8Array {
    return this.store.subarray(this.start, this.end);
  }

  get length(): number {
    return this.end - this.start;
  }

  append(chunk: Uint8Array): void {
    if (this.end + chunk.length > this.store.length) {
      const waiting = this.bytes;
      const wanted = 2 * waiting.length + chunk.length;
      if (!this.recycles || wanted > this.store.length) this.store = new Uint8Array(wanted);
      this.store.set(waiting);
      this.start = 0;
      this.end = waiting.length;
    }
    this.store.set(chunk, this.end);
    this.end += chunk.length;
  }

  take(count: number): Uint8Array {
    return this.store.subarray(this.start, (this.start += count));
  }
}

/** A growing output buffer. For speed, a writer may `reserve` room, fill `bytes` and advance `length` itself. */
export class ByteSink {
  bytes = new Uint8Array(4096);
  /** The same memory as `bytes`. */
  view = new DataView(this.bytes.buffer);
  length = 0;

  reserve(count: number): Uint8Array {
    if (this.length + count > this.bytes.length) {
      const grown = new Uint8Array(2 * (this.length + count));
      grown.set(this.bytes.subarray(0, this.length));
      this.bytes = grown;
      this.view = new DataView(grown.buffer);
    }
    return this.bytes;
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
  }

  text(text: string): void {
    this.length += encoder.encodeInto(text, this.reserve(3 * text.length).subarray(this.length)).written;
  }

  /** A copy of the output so far, after which the sink starts afresh. */
  drain(): Uint8Array {
    const output = this.bytes.slice(0, this.length);
    this.length = 0;
    return output;
  }
}
