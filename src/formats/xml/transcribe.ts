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

/** Copies text, and opens a new subfield at each delimiter. */
function putText(view: DataView, at: number, bytes: Uint8Array, start: number, end: number): number {
  for (let index = start; index < end; index++) {
    const byte = bytes[index] ?? 0;
    if (IS_LITERAL[byte] === 1) view.setUint8(at++, byte);
    else if (byte !== DELIMITER) at = putByte(view, at, byte);
    else at = put(view, putByte(view, put(view, at, xml.NEXT_SUBFIELD), bytes[++index]), xml.CONTENT);
  }
  return at;
}

/** Writes the bytes of a plain ISO 2709 record as the MARCXML that `writeXml` gives, without making a record. */
export function transcribeXml(bytes: Uint8Array, sink: ByteSink): void {
  sink.reserve(MOST_GROWTH * bytes.length);
  const { view } = sink;
  const base = baseAddress(bytes);
  let at = putText(view, put(view, sink.length, xml.RECORD), bytes, 0, LEADER_LENGTH);
  at = put(view, at, xml.LEADER_END);
  let start = base;
  for (let entry = LEADER_LENGTH; entry < base - 1; entry += ENTRY_LENGTH) {
    const end = start + fieldLength(bytes, entry) - 1;
    const isData = end - start > 2 && bytes[start + 2] === DELIMITER;
    at = putText(view, put(view, at, isData ? xml.DATA : xml.CONTROL), bytes, entry, entry + 3);
    if (isData) {
      at = putByte(view, put(view, at, xml.IND1), bytes[start]);
      at = putByte(view, put(view, at, xml.IND2), bytes[start + 1]);
      at = putByte(view, put(view, at, xml.FIRST_SUBFIELD), bytes[start + 3]);
    }
    at = putText(view, put(view, at, xml.CONTENT), bytes, isData ? start + 4 : start, end);
    at = put(view, at, isData ? xml.DATA_END : xml.CONTROL_END);
    start = end + 1;
  }
  sink.length = put(view, at, xml.RECORD_END);
}
