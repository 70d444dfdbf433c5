import { decodeUtf8 } from '../bytes.ts';
import type { ByteEncoding } from './decoder.ts';
import { loadDecoder } from './decoder.ts';
import { hasEscapeSequences } from './marc8.ts';
import { isConvincing, namedLanguages, plausibility } from './plausibility.ts';
import { countUtf8 } from './utf8.ts';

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
]);

// On the scale of `plausibility`, where a letter from the wrong alphabet costs about 5.
const DECLARED_BONUS = 2;
const PREVIOUS_BONUS = 3;

const SAMPLE_BYTES = 2000;

/** The words that hold a byte outside ASCII, which are all that tells encodings apart. */
function tellingWords(bytes: Uint8Array): Uint8Array {
  const words: number[] = [];
  let start = 0;
  let isTelling = false;
  for (let at = 0; at <= bytes.length && words.length < SAMPLE_BYTES; at++) {
    const byte = bytes[at] ?? 0;
    if (byte >= 0x80) isTelling = true;
    if (byte > 0x20 && byte !== 0x24 && at - start < SAMPLE_BYTES) continue;
    if (isTelling) {
      while (start < at) words.push(bytes[start++] ?? 0);
      words.push(0x20);
    }
    // The letter after a delimiter or a dollar sign is a subfield code, not the start of a word.
    start = byte === 0x1f || (byte === 0x24 && (bytes[at + 1] ?? 0) < 0x80) ? at + 2 : at + 1;
    isTelling = false;
  }
  return new Uint8Array(words);
}

export interface Hints {
  /**
   * The encoding that the record or the XML declaration names. It decides only between similarly plausible
   * ones.
   */
  readonly declared?: ByteEncoding;
  /** The encoding of the record before. */
  readonly previous?: ByteEncoding;
}

/**
 * Whether there are enough valid sequences to call the text UTF-8. In a legacy-encoded file a single one may
 * be chance: `ášť` in Windows-1250 is well-formed UTF-8.
 */
export function isEvidentlyUtf8(valid: number, invalid: number, previous: ByteEncoding = 'utf-8'): boolean {
  return valid > 4 * invalid + (previous === 'utf-8' ? 0 : 2);
}

export async function guessEncoding(bytes: Uint8Array, { declared, previous }: Hints): Promise<ByteEncoding> {
  const { valid, invalid } = countUtf8(bytes);
  if (isEvidentlyUtf8(valid, invalid, previous)) return 'utf-8';
  if (hasEscapeSequences(bytes)) return 'marc-8';
  if (valid + invalid === 0) return 'utf-8';
  const words = tellingWords(bytes);
  let languages: Set<string> | undefined;
  const named = (): Set<string> => (languages ??= namedLanguages(decodeUtf8(bytes)));
  let best: { encoding: ByteEncoding; score: number } = { encoding: 'utf-8', score: -Infinity };
  for (const encoding of new Set([previous ?? 'windows-1250', ...RARITY.keys()])) {
    const text = (await loadDecoder(encoding, words))(words);
    if (encoding === previous && isConvincing(text, named)) return encoding;
    const score =
      plausibility(text, named()) -
      (RARITY.get(encoding) ?? 0) +
      (encoding === declared ? DECLARED_BONUS : 0) +
      (encoding === previous ? PREVIOUS_BONUS : 0);
    if (score > best.score) best = { encoding, score };
  }
  return best.encoding;
}
