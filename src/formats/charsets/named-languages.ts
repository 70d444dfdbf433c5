import alphabets from '../../../fieldspecs/charsets/alphabets.json';

const CODES = alphabets.languages.map(({ code }) => code);
const KEYS = 1 << 15;

const isSmall = (byte = 0): boolean => byte >= 0x61 && byte <= 0x7a;
const isLetter = (byte = 0): boolean => isSmall(byte | 0x20);

const PLACES = Uint8Array.from({ length: 256 }, (_, byte) => (isSmall(byte) ? byte & 0x1f : 0));

/** The last three bytes in five bits each, which are 0 for any but a small letter. */
function keyAfter(key: number, byte: number): number {
  return ((key << 5) | (PLACES[byte] as number)) & (KEYS - 1);
}

/** By key, one more than the index of the language. */
const LANGUAGE_AT = new Uint8Array(KEYS);
CODES.forEach((code, at) => (LANGUAGE_AT[new TextEncoder().encode(code).reduce(keyAfter, 0)] = at + 1));

/**
 * The codes of the languages that a record names, in its coded fields or anywhere else. A code counts if it has at
 * most one more letter on either side.
 */
export function namedLanguages(bytes: Uint8Array): Set<string> {
  const named = new Set<string>();
  for (let at = 0, key = 0, { length } = bytes; at < length; at++) {
    key = keyAfter(key, bytes[at] as number);
    const language = LANGUAGE_AT[key] as number;
    if (language === 0 || (isLetter(bytes[at - 3]) && isLetter(bytes[at - 4]))) continue;
    if (!isSmall(bytes[at + 1]) || !isSmall(bytes[at + 2])) named.add(CODES[language - 1] as string);
  }
  return named;
}
