// UTF-8 that was read as a one-byte code page and saved as UTF-8 again: `Å™` or `Ĺ™` for `ř`.

const UTF8 = new TextDecoder('utf-8', { fatal: true });
const HIGH_BYTES = Array.from({ length: 128 }, (_, at) => 128 + at);

function byteTable(encoding: string): Map<string, number> {
  const characters = new TextDecoder(encoding).decode(Uint8Array.from(HIGH_BYTES));
  return new Map(HIGH_BYTES.map((byte, at) => [characters.charAt(at), byte]));
}

/**
 * Windows-1252 is listed by hand, as some versions of Node decode it as ISO 8859-1. The table covers both,
 * since text may have been misread as either.
 */
const WESTERN = new Map([
  ...HIGH_BYTES.map((byte) => [String.fromCharCode(byte), byte] as const),
  ...[...'€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'].map((sign, at) => [sign, 128 + at] as const),
]);
const CODE_PAGES = [WESTERN, byteTable('windows-1250'), byteTable('iso-8859-2')];

/**
 * The characters that the first UTF-8 byte of an accented or Cyrillic letter, a dash or a quotation mark
 * becomes when misread.
 */
export const FIRST_BYTES = /[ÂÃÄÅĂĹÐÑĐŃâ]/;
const DOUBLE_ENCODING_SIGN = new RegExp(`${FIRST_BYTES.source}[^\\x00-\\x7f]`);

/** Slovak capitals such as PÄŤ and DĹŽKA happen to be valid UTF-8 in Windows-1250. */
const CAPITALS = /(?<=\p{Lu})[ÄĹ][ŠŤŽ](?!\p{Ll})/gu;

/** The text as it was meant; undefined unless all of it reads as UTF-8 through one code page. */
export function undoDoubleEncoding(value: string): string | undefined {
  if (!DOUBLE_ENCODING_SIGN.test(value) || !DOUBLE_ENCODING_SIGN.test(value.replace(CAPITALS, '')))
    return undefined;
  for (const page of CODE_PAGES) {
    const bytes = [...value].map((sign) => (sign < '\x80' ? sign.charCodeAt(0) : (page.get(sign) ?? 0xff)));
    try {
      return UTF8.decode(Uint8Array.from(bytes));
    } catch {
      continue;
    }
  }
  return undefined;
}
