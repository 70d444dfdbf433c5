import { LEADER_LENGTH } from '../../record/index.ts';

export const RECORD_END = 0x1d;
export const FIELD_END = 0x1e;
export const DELIMITER = 0x1f;

/** A directory entry is a tag, four digits of length and five of starting position. */
export const ENTRY_LENGTH = 12;
const BASE_POSITION = 12;
export const MAX_FIELD_BYTES = 9_999;
export const MAX_RECORD_BYTES = 99_999;

/** The number in `count` digits at `at`, or NaN. */
export function numberAt(bytes: Uint8Array, at: number, count: number): number {
  let value = 0;
  for (let end = at + count; at < end; at++) {
    const digit = (bytes[at] ?? 0) - 0x30;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

export function fieldLength(bytes: Uint8Array, entry: number): number {
  return numberAt(bytes, entry + 3, 4);
}

export function fieldStart(bytes: Uint8Array, entry: number): number {
  return numberAt(bytes, entry + 7, 5);
}

export function baseAddress(bytes: Uint8Array): number {
  return numberAt(bytes, BASE_POSITION, 5);
}

const DIGIT_TAGS = Array.from({ length: 1000 }, (_, tag) => String(tag).padStart(3, '0'));

/** Numeric tags are shared strings, which compare and hash faster than fresh ones. */
export function tagAt(bytes: Uint8Array, entry: number): string {
  const tag = numberAt(bytes, entry, 3);
  return tag >= 0 ? (DIGIT_TAGS[tag] ?? '') : String.fromCharCode(...bytes.subarray(entry, entry + 3));
}

/** Whether the leader and the directory describe exactly these bytes, with the fields in directory order. */
export function isRegular(bytes: Uint8Array): boolean {
  const base = baseAddress(bytes);
  if (numberAt(bytes, 0, 5) !== bytes.length || bytes[bytes.length - 1] !== RECORD_END) return false;
  if (bytes[base - 1] !== FIELD_END || (base - 1 - LEADER_LENGTH) % ENTRY_LENGTH !== 0) return false;
  let position = 0;
  for (let entry = LEADER_LENGTH; entry < base - 1; entry += ENTRY_LENGTH) {
    const length = fieldLength(bytes, entry);
    if (fieldStart(bytes, entry) !== position || !(length > 0)) return false;
    position += length;
    if (bytes[base + position - 1] !== FIELD_END) return false;
  }
  return base + position + 1 === bytes.length;
}

/** The bytes that `startsRecord` looks at. */
export const RECORD_START_LENGTH = LEADER_LENGTH + ENTRY_LENGTH;

/**
 * Whether a leader and a first directory entry stand at `at`. Bytes from the middle of a directory never
 * match.
 */
export function startsRecord(bytes: Uint8Array, at: number): boolean {
  if (numberAt(bytes, at + 10, 2) !== 22 && numberAt(bytes, at + 20, 2) !== 45) return false;
  // Leader/05 is never a digit, which rules out a long run of digits without the slower pattern.
  if (numberAt(bytes, at + 5, 1) >= 0) return false;
  const start = String.fromCharCode(...bytes.subarray(at, at + RECORD_START_LENGTH));
  return /^[\d ^#-]{5}[ -/:-~]{2}[ -~][ -/:-~]{2}[ -~]{14}[\dA-Za-z]{3}\d{9}$/.test(start);
}

export function hasLetterTags(bytes: Uint8Array): boolean {
  for (let entry = LEADER_LENGTH, end = baseAddress(bytes) - 1; entry < end; entry += ENTRY_LENGTH) {
    if (Number.isNaN(numberAt(bytes, entry, 3))) return true;
  }
  return false;
}

/** True when every tag is a number, and no control field follows a data field. */
export function hasControlFieldsFirst(bytes: Uint8Array): boolean {
  let hasData = false;
  for (let entry = LEADER_LENGTH, end = baseAddress(bytes) - 1; entry < end; entry += ENTRY_LENGTH) {
    const tag = numberAt(bytes, entry, 3);
    if (tag >= 10) hasData = true;
    else if (hasData || Number.isNaN(tag)) return false;
  }
  return true;
}
