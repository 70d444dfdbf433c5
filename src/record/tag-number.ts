// Tags as numbers, for tables that every field is looked up in: an array is several times as fast as a Map.

/** One more than the number of the last tag; any tag that is not three digits has this number. */
export const OTHER_TAG = 1000;

export function tagNumber(tag: string): number {
  if (tag.length !== 3) return OTHER_TAG;
  const hundreds = tag.charCodeAt(0) - 0x30;
  const tens = tag.charCodeAt(1) - 0x30;
  const units = tag.charCodeAt(2) - 0x30;
  const isDigits = (hundreds | tens | units) >= 0 && hundreds <= 9 && tens <= 9 && units <= 9;
  return isDigits ? 100 * hundreds + 10 * tens + units : OTHER_TAG;
}
