// Pages and editors put direction marks around tags, indicators and codes, to keep them in order beside
// Hebrew or Arabic. Records have such marks in their values too, and those must stay.

const MARK = '[\\u200e\\u200f\\u061c\\u202a-\\u202e\\u2066-\\u2069]';
const SIGN = '(?:\\$\\$?|[|‡ǂ▼])';
const MARKS = new RegExp(MARK, 'g');
const HEAD = new RegExp(
  `^(?:\\s|${MARK}){0,20}[A-Z\\d]{3}(?:[\\s\\d#_\\\\^.-]|${MARK}){0,20}(?:(?=${SIGN})|(?<=\\s))`,
);
const FIRST_CODE = new RegExp(`^${SIGN}${MARK}*[a-z\\d](${MARK}?)`);

/** A mark among the tag and indicators is layout, and so is the same mark beside that line's codes. */
export function withoutDirectionMarks(line: string): string {
  if (line.search(MARKS) < 0) return line;
  const head = HEAD.exec(line)?.[0] ?? '';
  const marks = head.match(MARKS);
  if (!marks) return line;
  const rest = line.slice(head.length);
  const own = `[${[...new Set(marks)].join('')}\\u202c\\u2069]`;
  const afterCode = FIRST_CODE.exec(rest)?.[1] ? `${own}?` : '';
  const around = new RegExp(`${own}?(${SIGN})${own}?([a-z\\d])${afterCode}`, 'g');
  return head.replace(MARKS, '') + rest.replace(around, '$1$2');
}
