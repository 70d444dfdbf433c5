const MARC_TAG = String.raw`</?(?:[\w.-]{1,60}:)?(?:collection|record|oai_marc|leader|(?:control|data|sub|fix|var)field)`;
const ATTRIBUTES = String.raw`(?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*/?>`;
const COMMENT = String.raw`<!--(?:(?!<!--)[^])*?-->`;
const CDATA = String.raw`<!\[CDATA\[(?:(?!<!\[CDATA\[)[^])*?\]\]>`;
const REFERENCE = String.raw`&(?:#x[\da-f]{1,6}|#\d{1,7}|\w{1,8});`;

/** Matches well-formed markup, or else a single character that XML does not allow in text. */
const MARKUP_OR_SIGN = new RegExp([MARC_TAG + ATTRIBUTES, COMMENT, CDATA, REFERENCE, '[<&]'].join('|'), 'gi');

function repair(match: string): string {
  if (match === '&') return '&amp;';
  if (match === '<') return '&lt;';
  if (match.startsWith('<')) return match;
  if (match === '&nbsp;') return '\u00a0';
  // XML forbids a reference to most control characters; in the value, the checks of the record show them.
  const point = Number(match.slice(2, -1).replace('x', '0x'));
  return match[1] === '#' && point < 0x20 && point !== 0x0d ? String.fromCharCode(point) : match;
}

/**
 * For a record that is not well formed: makes text of each `<` and `&` that starts no MARC markup, so that it
 * cannot swallow the fields after it. `first` is the position of the first such sign.
 */
export function escapeStraySigns(segment: string): { text: string; first: number | undefined } {
  let first: number | undefined;
  // A record that is cut off may end inside a tag.
  const whole = segment.trimEnd().replace(/<[^<>]*$/, '');
  const text = whole.replace(MARKUP_OR_SIGN, (match, at: number) => {
    const repaired = repair(match);
    if (repaired !== match) first ??= at;
    return repaired;
  });
  return { text, first };
}
