import table from '../../../fieldspecs/rules/punctuation.json';

/** The mark at the end of a value. */
export interface Ending {
  /** One of `. , : ; / = + --`, whatever script it is written in. */
  readonly sign: string;
  /** What precedes the sign, without the blanks between. */
  readonly text: string;
  readonly spaced: boolean;
  /** What follows the sign: direction marks, an old print's line end, or the bracket that closes supplied text. */
  readonly tail: string;
  /** In Latin script, with no tail. Only such a mark is ever exchanged for another. */
  readonly plain: boolean;
}

const SIGNS = new Map(
  Object.entries(table.otherScripts).flatMap(([sign, others]) =>
    [sign, ...others].map((written) => [written, sign] as const),
  ),
);
const TAIL = new Set(' \t\r\n\u00a0\u3000|]\u061c\u200e\u200f\u202a\u202b\u202c\u2069');
const ABBREVIATIONS = new Set(table.abbreviations.split(' '));

/** `expected` is the mark that belongs there: only then is a slash or plus with no blank before it a sign. */
export function endingOf(value: string, expected = ''): Ending | undefined {
  let end = value.length;
  while (end > 0 && TAIL.has(value.charAt(end - 1))) end--;
  const written = value.endsWith('--', end) ? '--' : value.charAt(end - 1);
  const sign = written === '--' ? written : SIGNS.get(written);
  if (sign === undefined) return undefined;
  const rest = value.slice(0, end - written.length);
  const text = rest.trimEnd();
  const spaced = text.length < rest.length;
  // The last character of `C++`, of a web address or of the date `19--` belongs to the text.
  if (!spaced && '/+--'.includes(written) && (expected.trim() !== sign || text.endsWith(sign)))
    return undefined;
  const tail = value.slice(end).trim();
  return { sign, text, spaced, tail, plain: written === sign && tail === '' };
}

/** Whether the value ends in a way that takes the place of a full stop. */
export function needsNoFullStop(value: string): boolean {
  return /(?:[-.?!…]|[.?!]["“”'’»«])$/.test(value.trimEnd().slice(-2));
}

/** Whether a full stop after this text may belong to its last word, as in an initial or an ordinal number. */
function mayBeAbbreviated(text: string): boolean {
  if (/[)\]"“”]$/.test(text) || /\d{4}$/.test(text)) return false;
  const word = /\p{L}*$/u.exec(text.slice(-30).normalize('NFC'))?.[0] ?? '';
  if (word.length < 3 || /^[IVXLC]+$/.test(word) || ABBREVIATIONS.has(word.toLowerCase())) return true;
  // Czech abbreviations end in a consonant, and a long one seldom stands alone.
  return (
    !/[aeiouyáéěíóúůý]$/i.test(word) && (word.length === 3 || /\p{Ll}\. ?\p{L}+$/u.test(text.slice(-40)))
  );
}

/** The value without its closing mark. A full stop that may be an abbreviation's stays. */
export function withoutMark(value: string, expected = ''): string {
  const ending = endingOf(value, expected);
  if (!ending || (ending.sign === '.' && (!ending.plain || mayBeAbbreviated(ending.text)))) return value;
  return ending.text + ending.tail;
}

/** The text with the mark at its end. Another mark that stands there is replaced, except the parallel sign. */
export function punctuate(text: string, mark: string): string {
  if (mark === '') return text;
  const ending = endingOf(text, mark === ' /' ? mark : '');
  if (!ending || ending.sign === '.' || ending.sign === '--') {
    const isFullStop = ending?.sign === '.' && ending.tail !== ']';
    const given = mark === '.' ? isFullStop || needsNoFullStop(text) : text.endsWith(mark);
    return given ? text : text + mark;
  }
  if (!ending.plain) return text;
  return ending.sign === '=' ? `${ending.text} =` : punctuate(ending.text, mark);
}

/** The sign that was typed at the start of a value instead of at the end of the one before. */
export function openingSign(value: string): string | undefined {
  return /^([:;/=+,]) +\S/.exec(value)?.[1];
}
