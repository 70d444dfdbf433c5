const BETWEEN_WORDS = /[\s$]/;
/** A longer run of characters, such as a coded value or an address, is no word and may be cut. */
const LONGEST_WORD = 16;

/** At least the last `length` characters of a text, from the start of a word. */
export function lastWords(text: string, length: number): string {
  const cut = Math.max(text.length - length, 0);
  for (let at = cut; at >= Math.max(cut - LONGEST_WORD, 0); at--) {
    if (at === 0 || BETWEEN_WORDS.test(text.charAt(at))) return text.slice(at).trimStart();
  }
  return text.slice(cut);
}

/** At least the first `length` characters of a text, to the end of a word. */
export function firstWords(text: string, length: number): string {
  const rest = text.slice(length, length + LONGEST_WORD);
  const end = `${rest}${text.length <= length + LONGEST_WORD ? ' ' : ''}`.search(BETWEEN_WORDS);
  return text.slice(0, length + Math.max(end, 0));
}
