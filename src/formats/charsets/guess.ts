import alphabets from '../../../fieldspecs/charsets/alphabets.json';
import { decodeUtf8 } from '../bytes.ts';
import type { ByteEncoding } from './decoder.ts';
import { loadDecoder } from './decoder.ts';
import { hasEscapeSequences } from './marc8.ts';
import { UNDECODABLE } from './tables.ts';
import { countUtf8 } from './utf8.ts';

/** In the order that settles a tie. */
const CANDIDATES: readonly ByteEncoding[] = [
  'windows-1250',
  'iso-8859-2',
  'marc-8',
  'iso-5426',
  'windows-1252',
  'cp852',
  'windows-1251',
  'utf-8',
];

/** What a character outside ASCII adds to the case for a decoding. */
const WEIGHT = {
  frequentLetter: 2,
  rareLetter: 1.5,
  foreignLetter: 0.5,
  punctuation: 1,
  oddity: -1,
  misplaced: -3,
  undecodable: -5,
  /** For each letter of a language whose code the record holds. */
  namedLanguage: 0.25,
  declared: 1,
  previous: 1.25,
};

const SAMPLE_BYTES = 2000;

const LANGUAGES = alphabets.languages.map(({ code, frequent, rare }) => ({
  code,
  weights: new Map([
    ...[...frequent].map((letter) => [letter, WEIGHT.frequentLetter] as const),
    ...[...rare].map((letter) => [letter, WEIGHT.rareLetter] as const),
  ]),
}));
const LANGUAGE_CODE = new RegExp(`(?:${LANGUAGES.map(({ code }) => code).join('|')})(?![a-z]{2})`, 'g');
const LETTERS = new Set(
  alphabets.languages.map(({ frequent, rare }) => frequent + rare).join('') + alphabets.romanization,
);

/** Spellings that no language has: a wrong code page puts capitals, symbols and scripts in odd places. */
const MISPLACED = [
  /\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}[A-Z]/gu,
  /\p{Lu}(?![A-Z])\p{Lu}\p{Ll}{2}/gu,
  /\p{sc=Latin}\p{sc=Cyrillic}|\p{sc=Cyrillic}\p{sc=Latin}/gu,
  /(?<=\p{L})[^\0-\x7f\p{L}\p{M}’–—·\u00a0\ufffd]+(?=\p{L})/gu,
  /(?![\0-\x7f])[\p{S}§‰†‡¶](?=\p{Ll})/gu,
  /(?<![\p{L}\p{M}])\p{M}/gu,
  /(?:(?![A-Za-z])\p{sc=Latin}){4}/gu,
];

/** The words that hold a byte outside ASCII, which are all that tells encodings apart. */
function tellingWords(bytes: Uint8Array): Uint8Array {
  const words: number[] = [];
  let start = 0;
  let isTelling = false;
  for (let at = 0; at <= bytes.length && words.length < SAMPLE_BYTES; at++) {
    const byte = bytes[at] ?? 0;
    if (byte >= 0x80) isTelling = true;
    if (byte > 0x20 && byte !== 0x24 && at - start < SAMPLE_BYTES) continue;
    if (isTelling) words.push(...bytes.subarray(start, at), 0x20);
    // The letter after a delimiter or a dollar sign is a subfield code, not the start of a word.
    start = byte === 0x1f || (byte === 0x24 && (bytes[at + 1] ?? 0) < 0x80) ? at + 2 : at + 1;
    isTelling = false;
  }
  return Uint8Array.from(words);
}

/** How much a decoding looks like words of one language; `flawless` when nothing in it speaks against it. */
function judge(text: string, named: ReadonlySet<string>): { score: number; flawless: boolean } {
  const counts = new Map<string, number>();
  for (const character of text.toLowerCase()) {
    if (character > '\x7f') counts.set(character, (counts.get(character) ?? 0) + 1);
  }
  let faults = 0;
  let signs = 0;
  for (const pattern of MISPLACED) faults += WEIGHT.misplaced * (text.match(pattern)?.length ?? 0);
  for (const [character, count] of counts) {
    if (LETTERS.has(character)) continue;
    counts.delete(character);
    if (alphabets.punctuation.includes(character)) signs += WEIGHT.punctuation * count;
    else if (character === UNDECODABLE) faults += WEIGHT.undecodable * count;
    // Non-sorting marks, the no-break space and the halves of a romanizer's ligature are at home in records.
    else if (!/[\x88\x89\x98\x9c\xa0\ufe20-\ufe23]/.test(character)) faults += WEIGHT.oddity * count;
  }
  let best = { score: -Infinity, flawless: false };
  for (const { code, weights } of LANGUAGES) {
    const bonus = named.has(code) ? WEIGHT.namedLanguage : 0;
    let score = faults + signs;
    let flawless = faults === 0 && signs === 0;
    for (const [letter, count] of counts) {
      const weight = weights.get(letter);
      score += count * (weight === undefined ? WEIGHT.foreignLetter : weight + bonus);
      flawless &&= weight !== undefined;
    }
    if (score > best.score) best = { score, flawless };
  }
  return best;
}

export interface Hints {
  /** What the record or the XML declaration says. It counts only where the bytes leave a doubt. */
  readonly declared?: ByteEncoding;
  /** The encoding of the record before. */
  readonly previous?: ByteEncoding;
}

/** Enough flawless text to keep the file's encoding without trying the others. */
const CONVINCING_SCORE = 20;

export async function guessEncoding(bytes: Uint8Array, { declared, previous }: Hints): Promise<ByteEncoding> {
  const { valid, invalid } = countUtf8(bytes);
  if (valid > 4 * invalid) return 'utf-8';
  if (hasEscapeSequences(bytes)) return 'marc-8';
  if (invalid === 0) return 'utf-8';
  const words = tellingWords(bytes);
  const named = new Set(decodeUtf8(bytes).match(LANGUAGE_CODE));
  let best: { encoding: ByteEncoding; score: number } = { encoding: 'utf-8', score: -Infinity };
  for (const encoding of new Set(previous ? [previous, ...CANDIDATES] : CANDIDATES)) {
    const verdict = judge((await loadDecoder(encoding, words))(words), named);
    if (encoding === previous && verdict.flawless && verdict.score >= CONVINCING_SCORE) return encoding;
    const score =
      verdict.score +
      (encoding === declared ? WEIGHT.declared : 0) +
      (encoding === previous ? WEIGHT.previous : 0);
    if (score > best.score) best = { encoding, score };
  }
  return best.encoding;
}
