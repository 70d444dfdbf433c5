import { encodeUtf8 } from '../bytes.ts';

/** ASCII as 32-bit words: copying four bytes at a time is several times faster than one, or than `set`. */
export interface Markup {
  readonly words: Int32Array;
  readonly length: number;
}

export function markup(text: string): Markup {
  const view = new DataView(encodeUtf8(`${text}   `).buffer);
  const words = Int32Array.from({ length: Math.ceil(text.length / 4) }, (_, at) =>
    view.getInt32(4 * at, true),
  );
  return { words, length: text.length };
}

/** Writes up to three bytes past its end, which the next write covers. Returns the end. */
export function put(view: DataView, at: number, { words, length }: Markup): number {
  for (let index = 0; index < words.length; index++) view.setInt32(at + 4 * index, words[index] ?? 0, true);
  return at + length;
}

export const RECORD = markup('<record>\n  <leader>');
export const LEADER_END = markup('</leader>\n');
export const CONTROL = markup('  <controlfield tag="');
export const CONTROL_END = markup('</controlfield>\n');
export const DATA = markup('  <datafield tag="');
export const IND1 = markup('" ind1="');
export const IND2 = markup('" ind2="');
export const FIRST_SUBFIELD = markup('">\n    <subfield code="');
export const NEXT_SUBFIELD = markup('</subfield>\n    <subfield code="');
export const DATA_END = markup('</subfield>\n  </datafield>\n');
export const EMPTY_DATA_END = markup('">\n  </datafield>\n');
export const CONTENT = markup('">');
export const RECORD_END = markup('</record>\n');

/** A parser turns a literal carriage return into a line feed, and all three into a blank in an attribute. */
const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** By byte. Any other control character, which only the preview lets through, is shown as its Unicode picture. */
export const ENTITIES = Array.from({ length: 256 }, (_, byte) => {
  const picture = byte < 0x20 ? `&#x${(0x2400 + byte).toString(16).toUpperCase()};` : undefined;
  const entity = ESCAPES[String.fromCharCode(byte)] ?? picture;
  return entity === undefined ? undefined : markup(entity);
});

/** 1 for a byte that is written as it is. */
export const IS_LITERAL = Uint8Array.from(ENTITIES, (entity) => Number(!entity));
