import alphabets from '../../../fieldspecs/charsets/alphabets.json';
import { unitAt } from '../../record/index.ts';
import { countMisplaced, occurrences } from './spelling.ts';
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
/** A code of three letters, with at most one more letter on either side. Looking behind first would be slow. */
const LANGUAGE_CODE = new RegExp(
  `(?:${LANGUAGES.map(({ code }) => code).join('|')})(?<![A-Za-z]{5})(?![a-z]{2})`,
  'g',
);
const ALL_LETTERS = LANGUAGES.map(({ frequent, rare }) => frequent + rare).join('');
/** By the code unit of a small letter, its weight in each of the languages. */
const LETTERS = new Map(
  [...new Set(ALL_LETTERS)].map((letter) => [
    letter.charCodeAt(0),
    Int32Array.from(LANGUAGES, ({ frequent, rare }) =>
      frequent.includes(letter)
        ? WEIGHT.frequentLetter
        : rare.includes(letter)
          ? WEIGHT.rareLetter
          : WEIGHT.foreignLetter,
    ),
  ]),
);
const PUNCTUATION = new Set([...alphabets.punctuation].map((sign) => sign.charCodeAt(0)));
const BLANK = 0x20;

/** KOI8-R and Windows-1251 read each other's small letters as capitals. */
const INNER_CAPITAL = /(?<=\p{L})[А-ЯΑ-Ω]/gu;

/** The different characters outside ASCII that are no punctuation, as code units of small letters. */
function lettersIn(text: string): number[] {
  const [lower, letters] = [text.toLowerCase(), new Set<number>()];
  for (let at = 0, { length } = lower; at < length; at++) {
    const unit = unitAt(lower, at);
    if (unit > 0x7f) letters.add(unit);
  }
  return [...letters].filter((unit) => !PUNCTUATION.has(unit));
}

/**
 * Whether a decoding is good enough to accept without trying others: nothing is oddly placed, and its letters
 * are either many and from one alphabet, or all from the languages that the record names.
 */
export function isConvincing(text: string, named: () => ReadonlySet<string>): boolean {
  return areConvincing(lettersIn(text), named) && countMisplaced(text) === 0;
}

/** The part of `isConvincing` that needs only the different small letters outside ASCII. */
export function areConvincing(units: readonly number[], named: () => ReadonlySet<string>): boolean {
  const letters = units.map((unit) => LETTERS.get(unit));
  if (letters.length === 0 || letters.includes(undefined)) return false;
  const isIn = (weights: Int32Array | undefined, language: number): boolean =>
    weights?.[language] !== WEIGHT.foreignLetter;
  const isOneAlphabet = LANGUAGES.some((_, language) => letters.every((letter) => isIn(letter, language)));
  if (letters.length >= CONVINCING_LETTERS && isOneAlphabet) return true;
  const codes = named();
  return letters.every((letter) =>
    LANGUAGES.some(({ code }, language) => isIn(letter, language) && codes.has(code)),
  );
}

/** Whether a character is neither in an alphabet nor punctuation. */
export function hasOddity(text: string): boolean {
  return lettersIn(text).some((unit) => !LETTERS.has(unit));
}

/** The codes of the languages that a record names, in its coded fields or anywhere else. */
export function namedLanguages(text: string): Set<string> {
  return new Set(text.match(LANGUAGE_CODE));
}

/** The weight of a character outside ASCII that is no letter. The second half of a surrogate pair adds nothing. */
function signWeight(unit: number): number {
  if (PUNCTUATION.has(unit)) return WEIGHT.punctuation;
  return unit === UNDECODABLE.charCodeAt(0)
    ? WEIGHT.undecodable
    : (unit & 0xfc00) === 0xdc00
      ? 0
      : WEIGHT.oddity;
}

/** The score of all but the letters outside ASCII, and how many of those there are. */
function scoreSigns(text: string, lower: string): { score: number; letters: number } {
  let [ascii, signs, letters] = [0, 0, 0];
  for (let at = 0, { length } = text; at < length; at++) {
    const small = unitAt(text, at) | 0x20;
    if (small >= 0x61 && small <= 0x7a) ascii++;
  }
  for (let at = 0, { length } = lower; at < length; at++) {
    const unit = unitAt(lower, at);
    if (unit <= 0x7f) continue;
    if (LETTERS.has(unit)) letters++;
    else signs += signWeight(unit);
  }
  const prices = occurrences(text, /[£€©℗]\d|\d[€°]/g);
  return { score: signs + WEIGHT.price * prices + WEIGHT.asciiLetter * ascii, letters };
}

// Scoring is the inner loop of guessing, so it reuses these.
const [totals, word] = [new Int32Array(LANGUAGES.length), new Int32Array(LANGUAGES.length)];

function greatest(scores: Int32Array): number {
  return scores.reduce((most, score) => Math.max(most, score));
}

/** The score of the letters outside ASCII in the likeliest language. Every word ends with a blank. */
function scoreLetters(lower: string, named: ReadonlySet<string>): number {
  const unnamed = LANGUAGES.map(({ code }) => (named.has(code) ? 0 : WEIGHT.unnamedLanguage));
  const count = LANGUAGES.length;
  totals.fill(0);
  let best: number | undefined;
  for (let place = 0, { length } = lower; place < length; place++) {
    const unit = unitAt(lower, place);
    const weights = unit > 0x7f ? LETTERS.get(unit) : undefined;
    if (weights) {
      let most = -(2 ** 30);
      for (let at = 0; at < count; at++) {
        const sum = ((best === undefined ? unnamed[at] : word[at]) as number) + (weights[at] as number);
        most = Math.max(most, (word[at] = sum));
      }
      best = most;
    } else if (unit === BLANK && best !== undefined) {
      const borrowed = best + WEIGHT.borrowedWord;
      for (let at = 0; at < count; at++)
        totals[at] = (totals[at] as number) + Math.max(word[at] as number, borrowed);
      best = undefined;
    }
  }
  return greatest(totals);
}

/**
 * How much the words, each given once, look like one language with a few borrowed from others. A score below
 * `floor` is not worked out in full: some score below `floor` is given instead.
 */
export function plausibility(words: string, named: ReadonlySet<string>, floor = -Infinity): number {
  const lower = `${words} `.toLowerCase();
  const { score: signs, letters } = scoreSigns(words, lower);
  const utmost = signs + WEIGHT.frequentLetter * letters;
  if (utmost < floor) return utmost;
  const most = signs + scoreLetters(lower, named);
  if (most < floor) return most;
  return (
    most + WEIGHT.innerCapital * occurrences(words, INNER_CAPITAL) + WEIGHT.misplaced * countMisplaced(words)
  );
}
