/** Takes an input in pieces, and gives the starts of the entries that each piece completes. */
export type Splitter<Piece> = (piece: Piece, isLast: boolean) => number[];

/** Release 1.0.0 stopped reading here. */
export class Refused extends Error {}

/** What release 1.0.0 did here is not reproduced. */
export class Unsure extends Error {}

export const RECORD_BYTES = 4 * 1024 * 1024;

/** A longer text may have been over the limit of a record, at three bytes a character. */
export const RECORD_CHARACTERS = RECORD_BYTES / 3;

export function joined(parts: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}
