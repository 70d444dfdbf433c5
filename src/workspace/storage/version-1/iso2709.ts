import type { Splitter } from './splitter.ts';
import { RECORD_BYTES, Unsure, joined } from './splitter.ts';

const RECORD_END = 0x1d;
const FIELD_END = 0x1e;
const FILLER = [0, 0x09, 0x0a, 0x0d, 0x1a, RECORD_END];
/** A leader and the first entry of a directory. */
const START = /^[\d ^#-]{5}[ -/:-~]{2}[ -~][ -/:-~]{2}[ -~]{14}[\dA-Za-z]{3}\d{9}$/;
const START_LENGTH = 36;

const utf8 = new TextDecoder();
const textAt = (bytes: Uint8Array, at: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + length));

function numberAt(bytes: Uint8Array, at: number, digits: number): number {
  let value = 0;
  for (const end = at + digits; at < end; at++) {
    const digit = (bytes[at] ?? 0) - 0x30;
    value = digit < 0 || digit > 9 ? NaN : value * 10 + digit;
  }
  return value;
}

function startsRecord(bytes: Uint8Array, at: number): boolean {
  const hasCounts = numberAt(bytes, at + 10, 2) === 22 || numberAt(bytes, at + 20, 2) === 45;
  return hasCounts && START.test(textAt(bytes, at, START_LENGTH));
}

/** Whether the leader and the directory describe exactly these bytes. */
function isRegular(bytes: Uint8Array): boolean {
  const base = numberAt(bytes, 12, 5);
  if (bytes.at(-1) !== RECORD_END || bytes[base - 1] !== FIELD_END || base % 12 !== 1) return false;
  let position = 0;
  for (let entry = 24; entry < base - 1; entry += 12) {
    const length = numberAt(bytes, entry + 3, 4);
    if (numberAt(bytes, entry + 7, 5) !== position || !(length > 0)) return false;
    position += length;
    if (bytes[base + position - 1] !== FIELD_END) return false;
  }
  return base + position + 1 === bytes.length;
}

/** The length of the record, or of the stretch between two, that `bytes` start with; 0 if more must be read. */
function frameLength(bytes: Uint8Array, isLast: boolean): number {
  const declared = numberAt(bytes, 0, 5);
  if (declared > bytes.length && !isLast) return 0;
  if (declared <= bytes.length && isRegular(bytes.subarray(0, declared))) return declared;
  const end = isLast ? bytes.length : bytes.length - START_LENGTH;
  for (let at = 1; at < end; at++) {
    if (at >= RECORD_BYTES) throw new Unsure();
    if (bytes[at] === RECORD_END) return at + 1;
    if (startsRecord(bytes, at)) return at;
  }
  return isLast ? end : 0;
}

/** Whether fields were read from a frame; undefined where that hung on the repair of its directory. */
function isReadable(frame: Uint8Array): boolean | undefined {
  const terminator = frame.indexOf(FIELD_END);
  if (terminator < 0) return false;
  const hasDirectory = terminator === numberAt(frame, 12, 5) - 1 && terminator % 12 === 0 && terminator > 24;
  const hasEntry = numberAt(frame, 27, 4) > 0 && numberAt(frame, 31, 5) >= 0;
  return (hasDirectory && hasEntry && frame.includes(FIELD_END, terminator + 1)) || undefined;
}

export function splitIso2709(): Splitter<Uint8Array> {
  let bytes: Uint8Array = new Uint8Array(0);
  let offset = 0;
  let hasEntries = false;
  // Bytes that are no record became a last entry, unless a readable record came after them. NaN if one may have.
  let stray: number | undefined;
  return (piece, isLast) => {
    const starts: number[] = [];
    for (bytes = joined([bytes, piece]); bytes.length > 0;) {
      const isFiller = FILLER.includes(bytes[0] ?? 0);
      const frame = bytes.subarray(0, isFiller ? 1 : frameLength(bytes, isLast));
      if (frame.length === 0) break;
      if (frame.includes(FIELD_END) || startsRecord(frame, 0) || /^\d{5}[a-z]{2}/.test(textAt(frame, 0, 7))) {
        starts.push(offset);
        const endsStray = stray !== undefined && isReadable(frame);
        if (endsStray) stray = undefined;
        else if (endsStray === undefined) stray = NaN;
      } else if (!isFiller && /[^\s\x1d]/.test(utf8.decode(frame))) stray ??= offset;
      offset += frame.length;
      bytes = bytes.subarray(frame.length);
    }
    if (isLast && Number.isNaN(stray)) throw new Unsure();
    hasEntries ||= starts.length > 0;
    return isLast && hasEntries && stray !== undefined ? [...starts, stray] : starts;
  };
}
