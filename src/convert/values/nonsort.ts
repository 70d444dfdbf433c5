// Non-sorting text is marked U+0088…U+0089, U+0098…U+009C, `<<…>>`, or at the start of a value `{…}`.
// Seven-bit data writes U+0088 and U+0089 as ESC H and ESC I.

const ANY = /[\u0088\u0089\u0098\u009c<{]|\x1b[HI]/;
// A space after `<<` makes it a quotation mark, and braces count only around something as short as an article.
const PAIR =
  /[\u0088\u0098]([^\u0088\u0089\u0098\u009c]*)[\u0089\u009c]|<<(?! )([^<>]*)>>|^\{([\p{L}\p{M} '’-]{1,9})\}(?=.)/gu;
const LEADING_PAIR = new RegExp(`^(?:${PAIR.source})( ?)`, 'u');
const STRAY = /[\u0088\u0089\u0098\u009c]|^<<(?! )/g;

/** Whether the value may have a non-sorting marker. Few values do, so this saves running the slower patterns. */
export function hasMarkers(value: string): boolean {
  return ANY.test(value);
}

const UTF_8 = new TextDecoder('utf-8', { fatal: true });

/**
 * Decodes a value that was encoded as UTF-8 twice. In such text a marker's code may be half of a letter (`É`
 * reads as `Ã` and U+0089), and removing it would destroy the letter. Any other value is returned unchanged.
 */
export function encodedOnce(value: string): string {
  if (!/[\u00c2-\u00f4][\u0080-\u00bf]*[\u0088\u0089\u0098\u009c]/.test(value) || /[^\0-\u00ff]/.test(value))
    return value;
  try {
    return UTF_8.decode(Uint8Array.from(value, (char) => char.charCodeAt(0)));
  } catch {
    return value;
  }
}

function withEightBitMarkers(value: string): string {
  return encodedOnce(value).replaceAll('\x1bH', '\u0088').replaceAll('\x1bI', '\u0089');
}

function withoutPairs(value: string): string {
  return withEightBitMarkers(value).replace(PAIR, '$1$2$3');
}

export function hasStrayMarker(value: string): boolean {
  return withoutPairs(value).search(STRAY) >= 0;
}

export function withoutMarkers(value: string): string {
  return hasMarkers(value) ? withoutPairs(value).replace(STRAY, '') : value;
}

/**
 * The non-filing indicator for a title. Without markers, a count in the source's second indicator is taken,
 * as some systems keep one there, provided that it ends where a word does.
 */
export function nonFilingCount(title: string, ind2: string): string {
  if (hasMarkers(title)) {
    const match = LEADING_PAIR.exec(withEightBitMarkers(title).trimStart());
    const count = match ? [...match.slice(1).join('').trimStart()].length : 0;
    if (match) return count > 9 ? '0' : String(count);
  }
  if (ind2 < '2' || ind2 > '9') return '0';
  const count = Number(ind2);
  const text = title.trimStart();
  if (text.length <= count || !" '’-".includes(text.charAt(count - 1))) return '0';
  return text.charAt(count) === ' ' && count < 9 ? String(count + 1) : ind2;
}
