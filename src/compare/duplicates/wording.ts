import facts from '../../../fieldspecs/duplicates.json';
import { fold } from '../../record/index.ts';

// Text as duplicates are compared: without case, punctuation and diacritics, in any script.

/** Hebrew and Arabic vowel points, and the ties, primes and apostrophes of romanization. */
const UNSPOKEN = /[\u0591-\u05bd\u05c1\u05c2\u02b9-\u02bf]|[\u064b-\u065f]|[\ufe20-\ufe2f]/g;
const LIGATURES: Readonly<Record<string, string>> = { ß: 'ss', æ: 'ae', œ: 'oe', ς: 'σ' };
/** Marks that are left after folding are vowels, as in Devanagari. Half of a surrogate pair counts as a letter. */
const SEPARATOR = /[^\p{L}\p{M}\p{N}\p{Cs}+#]/gu;
/** The signs stay in `C++` and `C#`. */
const WORD = /[^\d +#]+[+#]*|\d+/g;
const ROMAN = /^(xl|l?x{0,3})(ix|iv|v?i{0,3})$/;
const ROMAN_DIGITS: Readonly<Record<string, number>> = { i: 1, v: 5, x: 10, l: 50 };
const ORDINAL = new RegExp(
  `^(?:${facts.ordinals.map((words) => `(${words.replaceAll('(', '(?:')})`).join('|')})$`,
);

/** By UTF-16 code unit, filled as characters are met: folding whole texts takes several times as long. */
const plainForms = new Array<string | undefined>(0x10000).fill(undefined);

function plainForm(character: string): string {
  return fold(character.normalize('NFKC'))
    .replace(UNSPOKEN, '')
    .replace(/[ßæœς]/g, (letter) => LIGATURES[letter] ?? letter)
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) & 15))
    .replace(SEPARATOR, ' ');
}

export function wordsOf(text: string): string[] {
  let plain = '';
  for (let at = 0; at < text.length; at++)
    plain += plainForms[text.charCodeAt(at)] ??= plainForm(text.charAt(at));
  return plain.match(WORD) ?? [];
}

/** The number that a word gives in digits, in Roman numerals or as an ordinal. */
export function numberOf(word: string): number | undefined {
  if (/^\d+$/.test(word)) return Number(word);
  if (ROMAN.test(word)) {
    const digits = Array.from(word, (letter) => ROMAN_DIGITS[letter] ?? 0);
    return digits.reduce((sum, digit, at) => sum + (digit < (digits[at + 1] ?? 0) ? -digit : digit), 0);
  }
  return ORDINAL.exec(word)?.findIndex((group, at) => at > 0 && group !== undefined);
}

/** The same for `Díl II.`, `2. [díl]` and `Část druhá`. Without a number or a letter, it is the words. */
export function numberingOf(text: string): string {
  if (text === '') return '';
  const words = wordsOf(text);
  const numbers = words.map(numberOf);
  const marks = words.flatMap((word, at) => {
    // A letter before a number is a caption, as in `T. 2` or `v. 2`.
    if (/^[^\di]$/.test(word) && numbers[at + 1] !== undefined && numbers[at - 1] === undefined) return [];
    return numbers[at] ?? (word.length === 1 ? word : []);
  });
  return (marks.length > 0 ? marks : words).join(' ');
}

/** The edition's number. Without one, the starts of the words, which an abbreviation keeps. */
export function editionOf(text: string): string {
  const words = wordsOf(text);
  // Czech `v` is a preposition, as in `V Orbisu 1. vyd.`
  const number = words.find((word) => word !== 'v' && numberOf(word) !== undefined);
  if (number) return String(numberOf(number));
  return words
    .map((word) => word.slice(0, 3))
    .sort()
    .join(' ');
}
