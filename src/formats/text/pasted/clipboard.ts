import { looksLikeText } from '../detect.ts';

// Browsers write only these entities to the clipboard. Any other makes the two texts differ, and the plain
// one is used.
const ENTITIES: Readonly<Record<string, string>> = {
  nbsp: '\xa0',
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
};
const TOKEN = /<!--[^]*?(?:-->|$)|<(\/?)([a-z][\w:]*)(?:[^<>"]|"[^"<]*")*>|[^<]+|</gi;
const BLOCK = /^(tr|table|div|p|br|li|dt|dd|h\d|pre)$/;
const UNSEEN = /^(head|style|script|title)$/;

function decode(text: string): string {
  return text.replace(/&(#x[\da-f]{1,5}|#\d{1,6}|[a-z]+);/gi, (entity, name: string) =>
    name.startsWith('#') ? String.fromCodePoint(Number(`0${name.slice(1)}`)) : (ENTITIES[name] ?? entity),
  );
}

/** The page's text with a tab between cells, empty ones included, and with runs of spaces intact. */
function htmlText(html: string): string {
  const lines: string[] = [];
  let line = '';
  let cells = 0;
  let atEdge = true;
  let pendingSpace = false;
  let afterSpace = false;
  let unseen = false;
  let preformatted = false;
  for (const [token, closing, element] of html.matchAll(TOKEN)) {
    const name = element?.toLowerCase();
    if (name === undefined) {
      if (unseen || token.startsWith('<!--')) continue;
      // A line break in the source is the page author's indentation; spaces within a line are data.
      (preformatted ? [token] : token.split(/[\r\n]/)).forEach((piece, at, pieces) => {
        let text = at > 0 ? piece.replace(/^[ \t]+/, '') : piece;
        if (at < pieces.length - 1 && text.trim() === '' && !text.includes('\xa0')) text = '';
        pendingSpace ||= at > 0;
        if (text === '' || (atEdge && cells === 0 && /^[ \t]+$/.test(text))) return;
        line += (pendingSpace && !atEdge && !afterSpace ? ' ' : '') + decode(text);
        afterSpace = text.endsWith(' ');
        atEdge = pendingSpace = false;
      });
    } else if (UNSEEN.test(name)) unseen = !closing;
    else if (name === 'td' || name === 'th') {
      if (!closing && cells++ > 0) line += '\t';
      atEdge = true;
      unseen = Boolean(closing);
    } else if (BLOCK.test(name)) {
      if (name === 'pre') preformatted = !closing;
      if (name === 'tr' || name === 'table') {
        cells = 0;
        unseen = false;
      } else if (cells > 0 && name !== 'br') {
        pendingSpace = true;
        continue;
      }
      if (line !== '' || name === 'br') lines.push(line);
      if (name === 'table' && closing) lines.push('');
      line = '';
      atEdge = true;
    }
  }
  return [...lines, line].join('\n');
}

/** Tabs, and blanks next to other blanks: what a browser's plain text loses. */
function layoutMarks(text: string): number {
  return text.match(/\t|(?<=[ \xa0])[ \xa0]/g)?.length ?? 0;
}

/** The text to read from a paste: the HTML's, where it says the same as the plain text but keeps more of its layout. */
export function textFromClipboard(plain: string, html: string): string {
  if (html === '') return plain;
  const rich = htmlText(html);
  const letters = (text: string): string => text.replace(/\s+/g, '');
  if (plain.trim() !== '' && (letters(rich) !== letters(plain) || layoutMarks(rich) <= layoutMarks(plain))) {
    return plain;
  }
  return looksLikeText(rich) ? rich : plain;
}
