import alphabets from '../../../fieldspecs/charsets/alphabets.json';
import { unitAt } from '../../record/index.ts';
import { pastAscii } from './utf8.ts';

/** Those of the `MISPLACED` spellings that can be written in ASCII and Latin letters alone. */
const MISPLACED_LATIN = [
  /\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}[A-Z]/gu,
  /\p{Lu}(?![A-Z])\p{Lu}\p{Ll}{2}/gu,
  /(?![A-Za-z])\p{L}\d/gu,
  /(?:(?![A-Za-z])\p{sc=Latin}){4}/gu,
];

/** Spellings that no language has: a wrong code page puts capitals, symbols and scripts in odd places. */
const MISPLACED = [
  ...MISPLACED_LATIN,
  /\p{sc=Latin}\p{sc=Cyrillic}|\p{sc=Cyrillic}\p{sc=Latin}/gu,
  /(?<=\p{L})[^\0-\x7f\p{L}\p{M}’–—·°\u00a0\ufffd]+(?=\p{L})/gu,
  /(?![\0-\x7f])(?!°)[\p{S}§‰†‡¶](?=\p{Ll})/gu,
  /(?<![\p{L}\p{M}])\p{M}/gu,
  /\ufe20(?!.{1,3}\ufe21)|(?<!\ufe20.{1,3})\ufe21/gu,
  /[\p{sc=Latin}\p{sc=Cyrillic}]\p{sc=Greek}|\p{sc=Greek}[\p{sc=Latin}\p{sc=Cyrillic}]/gu,
  // Greek: the final sigma ends a word, and a longer word in small letters has exactly one accent.
  /ς\p{L}|[άέήίόύώ]\p{L}{0,20}[άέήίόύώ]|[ΐΰ]|(?<!\p{L})[α-ω]{5,}(?![\p{L}.])/gu,
  // Cyrillic: these signs follow a consonant, й follows a vowel, and a word has a vowel.
  /(?<![б-джзк-нп-тф-щ])[ыь]|[бвгджзклмнпрстфхцчшщ]й|[бвгджзклмнпрстфхцчшщ]{6}/giu,
];

const SMALL = 1;
const CAPITAL = 2;

/** By code unit, the case of each Latin letter that an alphabet has beyond ASCII. A pattern for them is far slower. */
const LATIN = new Uint8Array(0x2000);
for (const letter of alphabets.languages.flatMap(({ frequent, rare }) => [...frequent, ...rare])) {
  if (!/(?=\p{sc=Latin})\p{Ll}/u.test(letter)) continue;
  const capital = letter.toUpperCase();
  LATIN[letter.charCodeAt(0)] = SMALL;
  if (/^(?![A-Z])\p{Lu}$/u.test(capital)) LATIN[capital.charCodeAt(0)] = CAPITAL;
}

const isCapital = (unit: number): boolean => unit >= 0x41 && unit <= 0x5a;

/** Of a character outside ASCII, with its neighbours. False for a Latin letter in none of the `MISPLACED` spellings. */
function isUnusual(before: number, unit: number, next: number, second: number, third: number): boolean {
  const kind = LATIN[unit];
  if (!kind || (next >= 0x30 && next <= 0x39)) return true;
  if (kind === SMALL ? isCapital(next) : isCapital(before & ~0x20)) return true;
  return next > 0x7f && (LATIN[next] === CAPITAL || (second > 0x7f && third > 0x7f));
}

/** The bytes after which a letter is a subfield code, and no part of a word. */
function opensSubfield(byte: number): boolean {
  return byte === 0x1f || byte === 0x24;
}

/**
 * The different letters outside ASCII, as small ones, of a text in the code page that has these `units`. Undefined
 * unless they are all ordinary Latin ones in ordinary places. Most records need no more than this one pass.
 */
export function ordinaryLetters(bytes: Uint8Array, units: Uint16Array): number[] | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const unit = (at: number): number =>
    at >= 0 && at < bytes.length ? (units[bytes[at] as number] as number) : 0;
  const letters: number[] = [];
  for (let at = 0; at < bytes.length; at++) {
    at = pastAscii(view, at, bytes.length);
    const own = unit(at);
    if (own < 0x80) continue;
    const before = opensSubfield(unit(at - 2)) ? 0 : unit(at - 1);
    if (isUnusual(before, own, unit(at + 1), unit(at + 2), unit(at + 3))) return undefined;
    const small = LATIN[own] === SMALL ? own : String.fromCharCode(own).toLowerCase().charCodeAt(0);
    if (!letters.includes(small)) letters.push(small);
  }
  return letters;
}

/** The words that may have a stray sign or a `MISPLACED` spelling. Most texts have none. */
function unusualWords(text: string): string[] {
  const words: string[] = [];
  const unit = (at: number): number => (at >= 0 && at < text.length ? unitAt(text, at) : 0);
  for (let at = 0, { length } = text; at < length; at++) {
    if (unitAt(text, at) <= 0x7f) continue;
    if (!isUnusual(unit(at - 1), unit(at), unit(at + 1), unit(at + 2), unit(at + 3))) continue;
    const [start, blank] = [text.lastIndexOf(' ', at) + 1, text.indexOf(' ', at)];
    at = blank < 0 ? length : blank;
    words.push(text.slice(start, at));
  }
  return words;
}

function isLatin(text: string): boolean {
  for (let at = 0; at < text.length; at++)
    if (unitAt(text, at) > 0x7f && !LATIN[unitAt(text, at)]) return false;
  return true;
}

/** How many spellings the text has that no language has. */
export function countMisplaced(text: string, takesShortcut = true): number {
  const words = takesShortcut ? unusualWords(text).join(' ') : text;
  if (words === '') return 0;
  const patterns = takesShortcut && isLatin(words) ? MISPLACED_LATIN : MISPLACED;
  // Only the halves of a ligature are matched across a blank.
  const searched = /[\ufe20\ufe21]/.test(words) ? text : words;
  return patterns.reduce((count, pattern) => count + occurrences(searched, pattern), 0);
}

export function occurrences(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function isGarbled(word: string): boolean {
  const signs = [...word.replace(/[\0-\x7f\p{L}\p{M}]/gu, '')];
  return countMisplaced(word) > 0 || signs.some((sign) => !alphabets.punctuation.includes(sign));
}

/** How many of the different words hold a stray sign or a spelling that no language has, and what share of all. */
export function countGarbled(text: string): { garbled: number; share: number } {
  const garbled = [...new Set(unusualWords(text))].filter(isGarbled).length;
  if (garbled === 0) return { garbled, share: 0 };
  return { garbled, share: garbled / new Set(text.split(' ').filter((word) => word !== '')).size };
}
