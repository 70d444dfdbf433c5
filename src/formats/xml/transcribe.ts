import { LEADER_LENGTH } from '../../record/index.ts';
import type { ByteSink } from '../bytes.ts';
import { encodeUtf8 } from '../bytes.ts';
import { DELIMITER, ENTRY_LENGTH, baseAddress, fieldLength } from '../iso2709/layout.ts';
import { ESCAPES } from './write.ts';

/** Markup as 32-bit words: copying four bytes at a time is several times faster than one, or than `set`. */
interface Markup {
  readonly words: Int32Array;
  readonly length: number;
}

function markup(text: string): Markup {
  const view = new DataView(encodeUtf8(`${text}   `).buffer);
  const words = Int32Array.from({ length: Math.ceil(text.length / 4) }, (_, at) =>
    view.getInt32(4 * at, true),
  );
  return { words, length: text.length };
}

const RECORD = markup('<record>\n  <leader>');
const LEADER_END = markup('</leader>\n');
const CONTROL = markup('  <controlfield tag="');
const CONTROL_END = markup('</controlfield>\n');
const DATA = markup('  <datafield tag="');
const IND1 = markup('" ind1="');
const IND2 = markup('" ind2="');
const FIRST_SUBFIELD = markup('">\n    <subfield code="');
const NEXT_SUBFIELD = markup('</subfield>\n    <subfield code="');
const DATA_END = markup('</subfield>\n  </datafield>\n');
const CONTENT = markup('">');
const RECORD_END = markup('</record>\n');

const ENTITIES = Array.from({ length: 256 }, (_, byte) => {
  const entity = ESCAPES[String.fromCharCode(byte)];
  return entity === undefined ? undefined : markup(entity);
});
const IS_TEXT = Uint8Array.from(ENTITIES, (entity, byte) => Number(!entity && byte !== DELIMITER));

/** A subfield of two bytes, with a code that needs escaping, grows the most. */
const MOST_GROWTH = 21;

function put(view: DataView, at: number, { words, length }: Markup): number {
  for (let index = 0; index < words.length; index++) view.setInt32(at + 4 * index, words[index] ?? 0, true);
  return at + length;
}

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
    if (IS_TEXT[byte] === 1) view.setUint8(at++, byte);
    else if (byte !== DELIMITER) at = putByte(view, at, byte);
    else at = put(view, putByte(view, put(view, at, NEXT_SUBFIELD), bytes[++index]), CONTENT);
  }
  return at;
}

/** Writes the bytes of a plain ISO 2709 record as the MARCXML that `recordXml` gives, without making a record. */
export function transcribeXml(bytes: Uint8Array, sink: ByteSink): void {
  const view = new DataView(sink.reserve(MOST_GROWTH * bytes.length).buffer);
  const base = baseAddress(bytes);
  let at = putText(view, put(view, sink.length, RECORD), bytes, 0, LEADER_LENGTH);
  at = put(view, at, LEADER_END);
  let start = base;
  for (let entry = LEADER_LENGTH; entry < base - 1; entry += ENTRY_LENGTH) {
    const end = start + fieldLength(bytes, entry) - 1;
    const isData = end - start > 2 && bytes[start + 2] === DELIMITER;
    at = putText(view, put(view, at, isData ? DATA : CONTROL), bytes, entry, entry + 3);
    if (isData) {
      at = putByte(view, put(view, at, IND1), bytes[start]);
      at = putByte(view, put(view, at, IND2), bytes[start + 1]);
      at = putByte(view, put(view, at, FIRST_SUBFIELD), bytes[start + 3]);
    }
    at = putText(view, put(view, at, CONTENT), bytes, isData ? start + 4 : start, end);
    at = put(view, at, isData ? DATA_END : CONTROL_END);
    start = end + 1;
  }
  sink.length = put(view, at, RECORD_END);
}
