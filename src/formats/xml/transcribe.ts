import { LEADER_LENGTH } from '../../record/index.ts';
import type { ByteSink } from '../bytes.ts';
import { DELIMITER, ENTRY_LENGTH, baseAddress, fieldLength } from '../iso2709/layout.ts';
import * as xml from './markup.ts';
import { ENTITIES, IS_LITERAL, put } from './markup.ts';

/**
 * The most bytes of XML that one byte of ISO 2709 can become. The worst case is an empty subfield whose code
 * needs escaping.
 */
const MOST_GROWTH = 21;

function putByte(view: DataView, at: number, byte = 0): number {
  const entity = ENTITIES[byte];
  if (entity) return put(view, at, entity);
  view.setUint8(at, byte);
  return at + 1;
}

/** Whether none of the four bytes is a control character, `"`, `&`, `<` or `>`. */
function isLiteral(word: number): boolean {
  // A byte of these is zero for `"` and `&`, and for `<` and `>`. Subtracting from a smaller byte sets its top bit.
  const marks = (word | 0x04040404) ^ 0x26262626;
  const brackets = (word | 0x02020202) ^ 0x3e3e3e3e;
  return (((word - 0x20202020) | (marks - 0x01010101) | (brackets - 0x01010101)) & ~word & 0x80808080) === 0;
}

/** Copies text, and opens a new subfield at each delimiter. */
function putText(view: DataView, at: number, source: DataView, start: number, end: number): number {
  for (let index = start; index < end; index++) {
    for (let word; index + 4 < end && isLiteral((word = source.getInt32(index, true))); index += 4, at += 4)
      view.setInt32(at, word, true);
    const byte = source.getUint8(index);
    if (IS_LITERAL[byte] === 1) view.setUint8(at++, byte);
    else if (byte !== DELIMITER) at = putByte(view, at, byte);
    else
      at = put(view, putByte(view, put(view, at, xml.NEXT_SUBFIELD), source.getUint8(++index)), xml.CONTENT);
  }
  return at;
}

/** Writes the bytes of a plain ISO 2709 record as the MARCXML that `writeXml` gives, without making a record. */
export function transcribeXml(bytes: Uint8Array, sink: ByteSink): void {
  sink.reserve(MOST_GROWTH * bytes.length);
  const { view } = sink;
  const source = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const base = baseAddress(bytes);
  let at = putText(view, put(view, sink.length, xml.RECORD), source, 0, LEADER_LENGTH);
  at = put(view, at, xml.LEADER_END);
  let start = base;
  for (let entry = LEADER_LENGTH; entry < base - 1; entry += ENTRY_LENGTH) {
    const end = start + fieldLength(bytes, entry) - 1;
    const isData = end - start > 2 && bytes[start + 2] === DELIMITER;
    at = putText(view, put(view, at, isData ? xml.DATA : xml.CONTROL), source, entry, entry + 3);
    if (isData) {
      at = putByte(view, put(view, at, xml.IND1), bytes[start]);
      at = putByte(view, put(view, at, xml.IND2), bytes[start + 1]);
      at = putByte(view, put(view, at, xml.FIRST_SUBFIELD), bytes[start + 3]);
    }
    at = putText(view, put(view, at, xml.CONTENT), source, isData ? start + 4 : start, end);
    at = put(view, at, isData ? xml.DATA_END : xml.CONTROL_END);
    start = end + 1;
  }
  sink.length = put(view, at, xml.RECORD_END);
}
