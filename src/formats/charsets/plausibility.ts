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

/** KOI8-R and Windows-1251 read each other's small letters as capitals. */
const INNER_CAPITAL = /(?<=\p{L})[А-ЯΑ-Ω]/gu;

function outsideAscii(text: string): string {
  return text.toLowerCase().replace(/[\0-\x7f]+/g, '');
}

/** The score of all that is not a letter of some alphabet. */
function scoreSigns(text: string): number {
  const occurrences = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  let score = WEIGHT.price * occurrences(/[£€©℗]\d|\d[€°]/g);
  score += WEIGHT.innerCapital * occurrences(INNER_CAPITAL);
  for (const pattern of MISPLACED) score += WEIGHT.misplaced * occurrences(pattern);
  for (const sign of outsideAscii(text)) {
    if (LETTERS.has(sign)) continue;
    if (alphabets.punctuation.includes(sign)) score += WEIGHT.punctuation;
    else score += sign === UNDECODABLE ? WEIGHT.undecodable : WEIGHT.oddity;
  }
  return score;
}

/**
 * Whether a decoding is good enough to accept without trying others: nothing is oddly placed, and its letters
 * are either many and from one alphabet, or all from the languages that the record names.
 */
export function isConvincing(text: string, named: () => ReadonlySet<string>): boolean {
  const letters = [...new Set(outsideAscii(text))].filter((sign) => !alphabets.punctuation.includes(sign));
  if (letters.length === 0 || MISPLACED.some((pattern) => text.search(pattern) >= 0)) return false;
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
    MISPLACED.some((pattern) => word.search(pattern) >= 0) ||
    [...word.replace(/[\0-\x7f\p{L}\p{M}]/gu, '')].some((sign) => !alphabets.punctuation.includes(sign));
  return { words: words.length, garbled: words.filter(isGarbled).length };
}

/** The codes of the languages that a record names, in its coded fields or anywhere else. */
export function namedLanguages(text: string): Set<string> {
  return new Set(text.match(LANGUAGE_CODE));
}

/** How much the words look like one language, with a few borrowed from others. */
export function plausibility(text: string, named: ReadonlySet<string>): number {
  const words = [...new Set(text.split(' '))];
  const distinct = words.join(' ');
  const totals = LANGUAGES.map(() => 0);
  const unnamed = LANGUAGES.map(({ code }) => (named.has(code) ? 0 : WEIGHT.unnamedLanguage));
  for (const word of words) {
    let scores: number[] | undefined;
    for (const letter of outsideAscii(word)) {
      const weights = LETTERS.get(letter);
      if (!weights) continue;
      scores ??= unnamed.slice();
      for (let at = 0; at < weights.length; at++) scores[at] = (scores[at] ?? 0) + (weights[at] ?? 0);
    }
    if (!scores) continue;
    const borrowed = Math.max(...scores) + WEIGHT.borrowedWord;
    for (let at = 0; at < scores.length; at++)
      totals[at] = (totals[at] ?? 0) + Math.max(scores[at] ?? 0, borrowed);
  }
  const asciiLetters = distinct.replace(/[^A-Za-z]+/g, '').length;
  return Math.max(...totals) + scoreSigns(distinct) + WEIGHT.asciiLetter * asciiLetters;
}
