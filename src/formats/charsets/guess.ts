import { byteText, decodeUtf8 } from '../bytes.ts';
import type { ByteEncoding } from './decoder.ts';
import { isCodePage, loadDecoder, unitsOf } from './decoder.ts';
import { hasEscapeSequences } from './marc8.ts';
import { areConvincing, hasOddity, isConvincing, namedLanguages, plausibility } from './plausibility.ts';
import { countGarbled, ordinaryLetters } from './spelling.ts';
import type { Utf8Counts } from './utf8.ts';
import { countUtf8, pastAscii } from './utf8.ts';

/** A penalty for each encoding, by how rare it is in catalogue files. On a tie, the earlier one wins. */
const RARITY = new Map<ByteEncoding, number>([
  ['windows-1250', 0],
  ['marc-8', 0],
  ['windows-1252', 0],
  ['iso-8859-2', 0],
  ['windows-1251', 0],
  ['utf-8', 0],
  ['iso-5426', 1],
  ['cp852', 2],
  ['kamenicky', 5],
  ['cp866', 4],
  ['koi8-r', 4],
  ['cp850', 6],
  ['windows-1253', 6],
  ['windows-1257', 8],
]);

// On the scale of `plausibility`, where a letter from the wrong alphabet costs about 5.
const DECLARED_BONUS = 2;
const PREVIOUS_BONUS = 3;
const PREVAILING_BONUS = 5;
/** A different reading that comes this close makes even the declared encoding a guess. */
const DOUBT = 3;

// Of the different words outside ASCII, how many may be garbled.
const UNFIT_WORDS = 3;
const UNFIT_SHARE = 0.4;
const SHARED_SHARE = 0.1;

const SAMPLE_BYTES = 2000;

/** Room for the sample and its last word. */
const gathered = new Uint8Array(2 * SAMPLE_BYTES + 1);

function endsWord(byte: number): boolean {
  return byte <= 0x20 || byte === 0x24;
}

/** The words that hold a byte outside ASCII, which are all that tells encodings apart. */
function tellingWords(bytes: Uint8Array): Uint8Array {
  const [words, end] = [gathered, bytes.length];
  let length = 0;
  const view = new DataView(bytes.buffer, bytes.byteOffset, end);
  for (let at = 0; at < end; at++) {
    at = pastAscii(view, at, end);
    if ((bytes[at] as number) < 0x80) continue;
    let start = at;
    while (start > 0 && at - start < SAMPLE_BYTES && !endsWord(bytes[start - 1] as number)) start--;
    // The letter after a delimiter or a dollar sign is a subfield code, not the start of a word.
    const before = start > 0 ? bytes[start - 1] : 0;
    if (before === 0x1f || (before === 0x24 && start < at)) start++;
    for (at = start; at < end && at - start < SAMPLE_BYTES && !endsWord(bytes[at] as number); at++)
      words[length++] = bytes[at] as number;
    words[length++] = 0x20;
    if (length >= SAMPLE_BYTES) break;
  }
  return words.slice(0, length);
}

function withoutRepeats(words: Uint8Array): Uint8Array {
  const text = [...new Set(byteText(words).split(' '))].join(' ');
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export interface Hints {
  /**
   * The encoding that the record or the XML declaration names. It decides only between similarly plausible
   * ones.
   */
  readonly declared?: ByteEncoding;
  /** The encoding of the record before. */
  readonly previous?: ByteEncoding;
  /** The encoding that this record and its neighbours have when read together. */
  readonly prevailing?: ByteEncoding;
}

/**
 * Whether there are enough valid sequences to call the text UTF-8. In a legacy-encoded file a single one may
 * be chance: `ášť` in Windows-1250 is well-formed UTF-8.
 */
export function isEvidentlyUtf8(valid: number, invalid: number, previous: ByteEncoding = 'utf-8'): boolean {
  return valid > 4 * invalid + (previous === 'utf-8' ? 0 : 2);
}

/** `known` is declared or chosen, and not in doubt. `unfit` is the best reading there is, yet garbled. */
export type Certainty = 'known' | 'guessed' | 'unfit';

export interface Guess {
  readonly encoding: ByteEncoding;
  readonly certainty: Certainty;
}

interface Reading {
  readonly encoding: ByteEncoding;
  readonly text: string;
  readonly score: number;
}

function bias(encoding: ByteEncoding, text: string, { declared, previous, prevailing }: Hints): number {
  // Files gathered from many libraries hold stray records, so the majority cannot force an odd reading on one.
  const bonus =
    (encoding === declared ? DECLARED_BONUS : 0) +
    (encoding === previous ? PREVIOUS_BONUS : 0) +
    (encoding === prevailing && !hasOddity(text) ? PREVAILING_BONUS : 0);
  // How rare an encoding is elsewhere matters little once this file points to it.
  return bonus - Math.min(RARITY.get(encoding) ?? 0, bonus > 0 ? 1 : Infinity);
}

function isUnfit(text: string): boolean {
  const { garbled, share } = countGarbled(text);
  return garbled >= UNFIT_WORDS && share >= UNFIT_SHARE;
}

export async function guessEncoding(
  bytes: Uint8Array,
  hints: Hints,
  { valid, invalid } = countUtf8(bytes),
): Promise<Guess> {
  const { declared, previous, prevailing = previous } = hints;
  const found = (encoding: ByteEncoding, isDoubtful = false): Guess => ({
    encoding,
    certainty: encoding === declared && !isDoubtful ? 'known' : 'guessed',
  });
  if (isEvidentlyUtf8(valid, invalid, previous)) return found('utf-8');
  if (hasEscapeSequences(bytes)) return found('marc-8');
  if (valid + invalid === 0) return found('utf-8');
  let languages: Set<string> | undefined;
  const named = (): Set<string> => (languages ??= namedLanguages(decodeUtf8(bytes)));
  const settled = previous === prevailing ? previous : undefined;
  if (settled && isCodePage(settled)) {
    const letters = ordinaryLetters(bytes, unitsOf(await loadDecoder(settled, bytes)));
    if (letters && areConvincing(letters, named)) return found(settled);
  }
  const words = tellingWords(bytes);
  if (settled && isConvincing((await loadDecoder(settled, words))(words), named)) return found(settled);
  const distinct = withoutRepeats(words);
  const readings: Reading[] = [];
  let best: Reading = { encoding: 'utf-8', text: '', score: -Infinity };
  for (const encoding of new Set([previous ?? 'windows-1250', ...RARITY.keys()])) {
    const text = (await loadDecoder(encoding, distinct))(distinct);
    const bonus = bias(encoding, text, hints);
    // A reading further behind than this can neither win nor raise a doubt.
    const floor = best.score - DOUBT - bonus - 1;
    const reading = { encoding, text, score: plausibility(text, named(), floor) + bonus };
    readings.push(reading);
    if (reading.score > best.score) best = reading;
  }
  if (isUnfit(best.text)) return { encoding: best.encoding, certainty: 'unfit' };
  const hasRival = readings.some(({ text, score }) => text !== best.text && best.score - score < DOUBT);
  return found(best.encoding, hasRival);
}

/** The encoding of several records read as one text, unless they are garbled in it, as when they mix encodings. */
export async function sharedEncoding(
  bytes: Uint8Array,
  hints: Hints,
  counts: Utf8Counts,
): Promise<ByteEncoding | undefined> {
  const { encoding } = await guessEncoding(bytes, hints, counts);
  const sample = tellingWords(bytes);
  const { share } = countGarbled((await loadDecoder(encoding, sample))(sample));
  return share <= SHARED_SHARE ? encoding : undefined;
}
