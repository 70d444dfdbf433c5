import facts from '../../../fieldspecs/duplicates.json';
import { fold } from '../../record/index.ts';

// Text as duplicates are compared: without case, punctuation and diacritics, in any script.

/** Hebrew and Arabic vowel points, and the ties, primes and apostrophes of romanization. */
const UNSPOKEN = /[\u0591-\u05bd\u05c1\u05c2\u02b9-\u02bf]|[\u064b-\u065f]|[\ufe20-\ufe2f]/g;
const LIGATURES: Readonly<Record<string, string>> = { ß: 'ss', æ: 'ae', œ: 'oe', ς: 'σ' };
/** The signs stay in `C++` and `C#`. Marks that are left after folding are vowels, as in Devanagari. */
const WORD = /[\p{L}\p{M}]+[+#]*|\p{N}+/gu;
const ROMAN = /^(xl|l?x{0,3})(ix|iv|v?i{0,3})$/;
const ROMAN_DIGITS: Readonly<Record<string, number>> = { i: 1, v: 5, x: 10, l: 50 };
const ORDINAL = new RegExp(
  `^(?:${facts.ordinals.map((words) => `(${words.replaceAll('(', '(?:')})`).join('|')})$`,
);

export function wordsOf(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase().match(/[a-z]+[+#]*|\d+/g) ?? [];
  const plain = fold(text.normalize('NFKC'))
    .replace(UNSPOKEN, '')
    .replace(/[ßæœς]/g, (letter) => LIGATURES[letter] ?? letter)
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) & 15));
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
  const numbers = words.flatMap((word) => (word === 'v' ? [] : (numberOf(word) ?? [])));
  const starts = words.map((word) => word.slice(0, 3));
  return String(numbers[0] ?? starts.sort().join(' '));
}
