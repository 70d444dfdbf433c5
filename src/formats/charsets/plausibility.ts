import alphabets from '../../../fieldspecs/charsets/alphabets.json';
import { UNDECODABLE } from './tables.ts';

/**
 * A decoding is scored as a rough natural logarithm of how likely its text is. Every character costs something,
 * so a decoding that explains two bytes as one good letter beats one that needs two letters for them.
 */
const WEIGHT = {
  asciiLetter: -2.4,
  frequentLetter: -4,
  rareLetter: -6,
  foreignLetter: -10,
  punctuation: -7,
  price: 4,
  oddity: -12,
  undecodable: -18,
  misplaced: -8,
  unnamedLanguage: -3,
  borrowedWord: -3,
  innerCapital: -1,
};

/** With this many different letters of one alphabet, the file's encoding is kept without trying the others. */
const CONVINCING_LETTERS = 5;

const LANGUAGES = alphabets.languages;
const LANGUAGE_CODE = new RegExp(
  `(?<![A-Za-z]{2})(?:${LANGUAGES.map(({ code }) => code).join('|')})(?![a-z]{2})`,
  'g',
);
/** For each letter, its weight in each of the languages. */
const LETTERS = new Map(
  [...LANGUAGES.map(({ frequent, rare }) => frequent + rare).join('')].map((letter) => [
    letter,
    LANGUAGES.map(({ frequent, rare }) =>
      frequent.includes(letter)
        ? WEIGHT.frequentLetter
        : rare.includes(letter)
          ? WEIGHT.rareLetter
          : WEIGHT.foreignLetter,
    ),
  ]),
);

/** Spellings that no language has: a wrong code page puts capitals, symbols and scripts in odd places. */
const MISPLACED = [
  /\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}[A-Z]/gu,
  /\p{Lu}(?![A-Z])\p{Lu}\p{Ll}{2}/gu,
  /\p{sc=Latin}\p{sc=Cyrillic}|\p{sc=Cyrillic}\p{sc=Latin}/gu,
  /(?<=\p{L})[^\0-\x7f\p{L}\p{M}’–—·°\u00a0\ufffd]+(?=\p{L})/gu,
  /(?![\0-\x7f])(?!°)[\p{S}§‰†‡¶](?=\p{Ll})/gu,
  /(?<![\p{L}\p{M}])\p{M}/gu,
  /(?![A-Za-z])\p{L}\d/gu,
  /\ufe20(?!.{1,3}\ufe21)|(?<!\ufe20.{1,3})\ufe21/gu,
  /(?:(?![A-Za-z])\p{sc=Latin}){4}/gu,
  /[\p{sc=Latin}\p{sc=Cyrillic}]\p{sc=Greek}|\p{sc=Greek}[\p{sc=Latin}\p{sc=Cyrillic}]/gu,
  // Greek: the final sigma ends a word, and a longer word in small letters has exactly one accent.
  /ς\p{L}|[άέήίόύώ]\p{L}{0,20}[άέήίόύώ]|[ΐΰ]|(?<!\p{L})[α-ω]{5,}(?![\p{L}.])/gu,
  // Cyrillic: these signs follow a consonant, й follows a vowel, and a word has a vowel.
  /(?<![б-джзк-нп-тф-щ])[ыь]|[бвгджзклмнпрстфхцчшщ]й|[бвгджзклмнпрстфхцчшщ]{6}/giu,
];

const LATIN = [...LETTERS.keys()].filter((letter) => /(?=\p{sc=Latin})\p{Ll}/u.test(letter)).join('');
const CAPITALS = LATIN.toUpperCase().replace(/[^\p{Lu}]|[A-Z]/gu, '');

/** Text in which this quick pattern finds nothing is in Latin script, and has none of the `MISPLACED` spellings. */
const UNUSUAL = new RegExp(
  `[^\\0-\\x7f${LATIN}${CAPITALS}]|[A-Za-z][${CAPITALS}]|[^\\0-\\x7f](?:[\\d${CAPITALS}]|[^\\0-\\x7f]{3})|[${LATIN}][A-Z]`,
);

/** How many spellings the text has that no language has. */
export function countMisplaced(text: string, takesShortcut = true): number {
  if (takesShortcut && !UNUSUAL.test(text)) return 0;
  // Only the halves of a ligature are matched across a blank.
  const isByWord = takesShortcut && !/[\ufe20\ufe21]/.test(text);
  const words = isByWord
    ? text
        .split(' ')
        .filter((word) => UNUSUAL.test(word))
        .join(' ')
    : text;
  return MISPLACED.reduce((count, pattern) => count + occurrences(words, pattern), 0);
}

function occurrences(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** KOI8-R and Windows-1251 read each other's small letters as capitals. */
const INNER_CAPITAL = /(?<=\p{L})[А-ЯΑ-Ω]/gu;

function outsideAscii(text: string): string {
  return text.toLowerCase().replace(/[\0-\x7f]+/g, '');
}

/**
 * Whether a decoding is good enough to accept without trying others: nothing is oddly placed, and its letters
 * are either many and from one alphabet, or all from the languages that the record names.
 */
export function isConvincing(text: string, named: () => ReadonlySet<string>): boolean {
  const letters = [...new Set(outsideAscii(text))].filter((sign) => !alphabets.punctuation.includes(sign));
  if (letters.length === 0 || countMisplaced(text) > 0) return false;
  const spell = (...languages: typeof LANGUAGES): boolean =>
    letters.every((letter) =>
      languages.some(({ frequent, rare }) => frequent.includes(letter) || rare.includes(letter)),
    );
  if (letters.length >= CONVINCING_LETTERS && LANGUAGES.some((language) => spell(language))) return true;
  const codes = named();
  return spell(...LANGUAGES.filter(({ code }) => codes.has(code)));
}

/** Whether a character is neither in an alphabet nor punctuation. */
export function hasOddity(text: string): boolean {
  return [...outsideAscii(text)].some((sign) => !LETTERS.has(sign) && !alphabets.punctuation.includes(sign));
}

/** How many of the different words there are, and how many hold a stray sign or a spelling that no language has. */
export function countGarbled(text: string): { words: number; garbled: number } {
  const words = [...new Set(text.split(' '))].filter((word) => word !== '');
  const isGarbled = (word: string): boolean =>
    UNUSUAL.test(word) &&
    (countMisplaced(word) > 0 ||
      [...word.replace(/[\0-\x7f\p{L}\p{M}]/gu, '')].some((sign) => !alphabets.punctuation.includes(sign)));
  return { words: words.length, garbled: words.filter(isGarbled).length };
}

/** The codes of the languages that a record names, in its coded fields or anywhere else. */
export function namedLanguages(text: string): Set<string> {
  return new Set(text.match(LANGUAGE_CODE));
}

/** The score of the characters outside ASCII, wherever in its word each stands. Every word ends with a blank. */
function scoreCharacters(text: string, named: ReadonlySet<string>): number {
  const totals = LANGUAGES.map(() => 0);
  const unnamed = LANGUAGES.map(({ code }) => (named.has(code) ? 0 : WEIGHT.unnamedLanguage));
  let signs = 0;
  let word: number[] | undefined;
  for (const sign of text.toLowerCase().replace(/[\0-\x1f!-\x7f]+/g, '')) {
    const weights = LETTERS.get(sign);
    if (weights) {
      word ??= unnamed.slice();
      for (let at = 0; at < weights.length; at++) word[at] = (word[at] as number) + (weights[at] as number);
    } else if (sign !== ' ') {
      if (alphabets.punctuation.includes(sign)) signs += WEIGHT.punctuation;
      else signs += sign === UNDECODABLE ? WEIGHT.undecodable : WEIGHT.oddity;
    } else if (word) {
      const borrowed = Math.max(...word) + WEIGHT.borrowedWord;
      for (let at = 0; at < word.length; at++)
        totals[at] = (totals[at] as number) + Math.max(word[at] as number, borrowed);
      word = undefined;
    }
  }
  return Math.max(...totals) + signs;
}

/**
 * How much the words look like one language, with a few borrowed from others. A score below `floor` is not
 * worked out in full: some score below `floor` is given instead.
 */
export function plausibility(text: string, named: ReadonlySet<string>, floor = -Infinity): number {
  const distinct = [...new Set(text.split(' '))].join(' ');
  const ascii = WEIGHT.asciiLetter * distinct.replace(/[^A-Za-z]+/g, '').length;
  const most =
    scoreCharacters(`${distinct} `, named) + WEIGHT.price * occurrences(distinct, /[£€©℗]\d|\d[€°]/g);
  if (most + ascii < floor) return most + ascii;
  const capitals = WEIGHT.innerCapital * occurrences(distinct, INNER_CAPITAL);
  return most + capitals + WEIGHT.misplaced * countMisplaced(distinct) + ascii;
}
