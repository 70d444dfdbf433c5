// MARC 21 stores ISBD punctuation at the end of the preceding element. UNIMARC should have none, but often does.

export { punctuate } from '../../spec/index.ts';

/**
 * `=` has the highest character code of all ISBD signs, so one comparison rules out a text that starts with a
 * letter.
 */
const EQUALS = 0x3d;

function signOf(mark: string): string {
  return mark.charAt(mark.length - 1);
}

/** The ISBD sign that the source put at the start of an element, or the empty string. */
export function leadingSign(text: string, mark: string): string {
  if (text.charCodeAt(0) > EQUALS || text.length < 2) return '';
  const first = text.charAt(0);
  if (first === '=' || (text.charAt(1) === ' ' && ':;/,.+'.includes(first))) return first;
  // With no space after it, a sign is part of the text, as in `.NET` and `+420`.
  return first === signOf(mark) && ':;,'.includes(first) ? first : '';
}

/** True for a value that is nothing but an ISBD sign, left over from an element that was not filled in. */
export function isBareMark(text: string): boolean {
  return text.length === 1 && ':;,/='.includes(text);
}

/** The text without the brackets that enclose it, or that open or close a run of elements. */
export function unwrap(text: string, open: string, close: string): string {
  let depth = 0;
  let firstClosed = -1;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === open) depth++;
    else if (text[at] === close && --depth === 0 && firstClosed < 0) firstClosed = at;
  }
  if (text.startsWith(open) && firstClosed === text.length - 1) return text.slice(1, -1);
  if (text.startsWith(open) && firstClosed < 0) return text.slice(1);
  return depth < 0 && text.endsWith(close) ? text.slice(0, -1) : text;
}

export function wrap(text: string, pair: string): string {
  const open = pair.charAt(0);
  const close = pair.charAt(1);
  if (text.startsWith(open) && text.includes(close)) return text;
  return open + unwrap(text, open, close) + close;
}
