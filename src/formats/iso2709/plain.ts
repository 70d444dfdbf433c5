import { LEADER_LENGTH } from '../../record/index.ts';
import { CODING_POSITION, UNICODE_CODING } from '../charsets/declaration.ts';
import { UNDECODABLE } from '../charsets/tables.ts';
import { sequenceLength } from '../charsets/utf8.ts';
import { DELIMITER, ENTRY_LENGTH, FIELD_END, baseAddress, fieldLength, numberAt } from './layout.ts';

const LENGTH_008 = 40;
const UNDEFINED_UNIT = UNDECODABLE.charCodeAt(0);

/** The bytes that may stand for a blank, or begin a character that does. */
const MAY_MEAN_BLANK = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte < 0x20 || byte > 0x7e || '-^#\\_'.includes(String.fromCharCode(byte))),
);

function mayHideBlanks(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (MAY_MEAN_BLANK[bytes[at] ?? 0]) return true;
  return false;
}

/** Whether the leader and the directory are printable ASCII and terminators stand only where fields end. */
export function hasCleanFrame(bytes: Uint8Array): boolean {
  const base = baseAddress(bytes);
  for (let at = 0; at < base - 1; at++) if ((bytes[at] ?? 0) < 0x20 || (bytes[at] ?? 0) > 0x7e) return false;
  let fields = 0;
  for (let at = base, { length } = bytes; at < length; at++) fields += Number(bytes[at] === FIELD_END);
  return fields * ENTRY_LENGTH === base - 1 - LEADER_LENGTH;
}

/** Whether all four bytes are ASCII, and none is a control character. */
function isVisible(word: number): boolean {
  return ((word | (word - 0x20202020)) & 0x80808080) === 0;
}

/** Without control characters, and with an ASCII code after every delimiter. UTF-8 is well formed, and fit for XML. */
function isPlainText(
  bytes: Uint8Array,
  view: DataView,
  start: number,
  end: number,
  hasSubfields: boolean,
  codePage: Uint16Array | undefined,
): boolean {
  for (let at = start; at < end; at++) {
    while (at + 4 < end && isVisible(view.getInt32(at, true))) at += 4;
    const byte = bytes[at] ?? 0;
    if (byte >= 0x80 && codePage) {
      if (codePage[byte] === UNDEFINED_UNIT) return false;
    } else if (byte >= 0x80) {
      const length = sequenceLength(bytes, at);
      if (length === 0 || (byte === 0xef && bytes[at + 1] === 0xbf)) return false;
      at += length - 1;
    } else if (byte < 0x20) {
      const code = bytes[++at] ?? 0;
      if (byte !== DELIMITER || !hasSubfields || code < 0x20 || code > 0x7e) return false;
    }
  }
  return true;
}

interface Known {
  readonly hasPlainText?: boolean;
  /** The `unitsOf` the record's code page, if it is not in UTF-8. */
  readonly codePage?: Uint16Array;
}

/**
 * Whether a regular record is MARC 21 with nothing to repair or report, judged without parsing it.
 * Most records are. False only means that the record has to be parsed.
 */
export function isPlain(bytes: Uint8Array, { hasPlainText, codePage }: Known = {}): boolean {
  if (!codePage && bytes[CODING_POSITION] !== UNICODE_CODING.charCodeAt(0)) return false;
  const base = baseAddress(bytes);
  if (mayHideBlanks(bytes, 0, LEADER_LENGTH)) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let has008 = false;
  let start = base;
  for (let entry = LEADER_LENGTH; entry < base - 1; entry += ENTRY_LENGTH) {
    const tag = numberAt(bytes, entry, 3);
    const end = start + fieldLength(bytes, entry) - 1;
    const hasSubfields = end - start > 2 && bytes[start + 2] === DELIMITER;
    if (
      Number.isNaN(tag) &&
      !/^[A-Z][A-Z\d]{2}$/.test(String.fromCharCode(...bytes.subarray(entry, entry + 3)))
    ) {
      return false;
    }
    if (hasSubfields ? mayHideBlanks(bytes, start, start + 2) : tag >= 10) return false;
    if (tag >= 6 && tag <= 8 && (hasSubfields || mayHideBlanks(bytes, start, end))) return false;
    if ((tag === 6 && end - start < 18) || (tag === 8 && end - start !== LENGTH_008)) return false;
    // A coded 100 is UNIMARC, whatever else the record has.
    if (tag === 100 && numberAt(bytes, start + 4, 4) >= 0) return false;
    if (!hasPlainText && !isPlainText(bytes, view, start, end, hasSubfields, codePage)) return false;
    has008 ||= tag === 8;
    start = end + 1;
  }
  return has008;
}
