const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/**
 * `text.charCodeAt(at)` for hot loops. Values come in so many of the engine's kinds of string that it would
 * look the method up again for every character.
 */
export function unitAt(text: string, at: number): number {
  return String.prototype.charCodeAt.call(text, at);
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

/** Input that waits for more. It never overwrites what it has handed out, nor keeps a caller's buffer. */
export class ByteQueue {
  private store = new Uint8Array(0);
  private start = 0;
  private end = 0;

  get bytes(): Uint8Array {
    return this.store.subarray(this.start, this.end);
  }

  get length(): number {
    return this.end - this.start;
  }

  append(chunk: Uint8Array): void {
    if (this.end + chunk.length > this.store.length) {
      const waiting = this.bytes;
      this.store = new Uint8Array(2 * waiting.length + chunk.length);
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

/** Output under construction. Writers in a hurry `reserve` room, fill `bytes` and move `length` themselves. */
export class ByteSink {
  bytes = new Uint8Array(4096);
  length = 0;

  reserve(count: number): Uint8Array {
    if (this.length + count > this.bytes.length) {
      const grown = new Uint8Array(2 * (this.length + count));
      grown.set(this.bytes.subarray(0, this.length));
      this.bytes = grown;
    }
    return this.bytes;
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
  }

  byte(value: number): void {
    this.reserve(1)[this.length++] = value;
  }

  /** For a whole record's text; the call costs more than a loop over a short value. */
  longText(text: string): void {
    this.length += encoder.encodeInto(text, this.reserve(3 * text.length).subarray(this.length)).written;
  }

  text(text: string): void {
    const bytes = this.reserve(3 * text.length);
    let end = this.length;
    for (let at = 0, { length } = text; at < length; at++) {
      const unit = unitAt(text, at);
      if (unit < 0x80) {
        bytes[end++] = unit;
      } else if (unit < 0x800) {
        bytes[end++] = 0xc0 | (unit >> 6);
        bytes[end++] = 0x80 | (unit & 0x3f);
      } else {
        this.length = end;
        return this.longText(text.slice(at));
      }
    }
    this.length = end;
  }

  /** A copy of the output so far, after which the sink starts afresh. */
  drain(): Uint8Array {
    const output = this.bytes.slice(0, this.length);
    this.length = 0;
    return output;
  }
}
