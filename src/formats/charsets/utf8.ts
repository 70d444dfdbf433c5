/** The length of the well-formed sequence that starts with the non-ASCII byte at `at`, or 0. */
export function sequenceLength(bytes: Uint8Array, at: number): number {
  const first = bytes[at] ?? 0;
  const second = bytes[at + 1] ?? 0;
  if (first < 0xc2 || first > 0xf4 || (second & 0xc0) !== 0x80) return 0;
  if (first < 0xe0) return 2;
  if (((bytes[at + 2] ?? 0) & 0xc0) !== 0x80) return 0;
  // Over-long forms, surrogates and code points past U+10FFFF are ill-formed.
  if (first < 0xf0) return (first === 0xe0 && second < 0xa0) || (first === 0xed && second > 0x9f) ? 0 : 3;
  if (((bytes[at + 3] ?? 0) & 0xc0) !== 0x80) return 0;
  return (first === 0xf0 && second < 0x90) || (first === 0xf4 && second > 0x8f) ? 0 : 4;
}

/** Most text is ASCII, which is passed four bytes at a time. Stops before the end, and may stop early. */
export function pastAscii(view: DataView, at: number, end: number): number {
  while (at < end - 4 && (view.getInt32(at, true) & 0x80808080) === 0) at += 4;
  return at;
}

/** How many non-ASCII characters are well formed, and how many bytes belong to none. */
export interface Utf8Counts {
  readonly valid: number;
  readonly invalid: number;
}

export function countUtf8(bytes: Uint8Array): Utf8Counts {
  let valid = 0;
  let invalid = 0;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 0, end = bytes.length; at < end; at++) {
    at = pastAscii(view, at, end);
    if ((bytes[at] ?? 0) < 0x80) continue;
    const length = sequenceLength(bytes, at);
    if (length === 0) invalid++;
    else {
      valid++;
      at += length - 1;
    }
  }
  return { valid, invalid };
}

/** The length of `bytes` without a last character that may continue in the next chunk. */
export function wholeCharacters(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= 0 && at >= bytes.length - 3; at--) {
    const byte = bytes[at] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return at;
  }
  return bytes.length;
}
