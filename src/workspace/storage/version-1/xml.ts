import { SaxesParser } from 'saxes';
import { splitSegments } from './segments.ts';
import type { Splitter } from './splitter.ts';
import { Refused } from './splitter.ts';

const PREFIX = String.raw`(?:[\w.-]{1,60}:)?`;
const RECORD = `${PREFIX}(?:record|oai_marc)`;
const OPENS_RECORD = new RegExp(String.raw`^<${RECORD}[\s>]`, 'i');
const CLOSES_RECORD = new RegExp(String.raw`</${RECORD}\s*>$`, 'i');
const LANDMARK = new RegExp(String.raw`<(?:${RECORD}[\s>]|/${RECORD}\s{0,99}>|!--|!\[CDATA\[)`, 'gi');
const LONGEST_SECTION = 1024 * 1024;
const FIELD_START = /<(?:[\w.-]+:)?(?:control|data|fix|var)field\s/i;
const PART = /^(?:[^:]*:)?(?:(leader)|(?:control|data|sub|fix|var)field)$/i;
const MARKUP_OR_SIGN = new RegExp(
  [
    String.raw`</?${PREFIX}(?:collection|record|oai_marc|leader|(?:control|data|sub|fix|var)field)(?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*/?>`,
    String.raw`<!--(?:(?!<!--)[^])*?-->|<!\[CDATA\[(?:(?!<!\[CDATA\[)[^])*?\]\]>`,
    String.raw`&(?:#x[\da-f]{1,6}|#\d{1,7}|\w{1,8});|[<&]`,
  ].join('|'),
  'gi',
);

/** A segment ends at each record tag outside a comment or a CDATA section. */
function findEnd(text: string, start: number, isLast: boolean): number | undefined {
  LANDMARK.lastIndex = start;
  for (let match; (match = LANDMARK.exec(text));) {
    const [landmark] = match;
    if (landmark[1] === '/') return LANDMARK.lastIndex;
    if (landmark[1] === '!') {
      const section = text.slice(LANDMARK.lastIndex, LANDMARK.lastIndex + LONGEST_SECTION);
      const end = (landmark === '<!--' ? /(-->)|<!--/ : /(\]\]>)|<!\[CDATA\[/).exec(section);
      if (end?.[1]) LANDMARK.lastIndex += end.index;
      else if (!end && !isLast && section.length < LONGEST_SECTION) return undefined;
    } else if (match.index > start) return match.index;
  }
  return undefined;
}

function withoutStraySigns(segment: string): string {
  const whole = segment.trimEnd().replace(/<[^<>]*$/, '');
  return whole.replace(MARKUP_OR_SIGN, (match) => (match === '&' ? '&amp;' : match === '<' ? '&lt;' : match));
}

/** Any MARC element made a record, and each leader after the first made one more. */
function survey(segment: string, depth: number) {
  const found = { records: 0, depth, text: '', isFaulty: false };
  let leaders = 0;
  const parser = new SaxesParser({ fragment: true });
  const addText = (text: string): void => void (found.text += /\S/.test(text) ? text : '');
  parser.fail = (reason) => {
    found.isFaulty ||= reason !== 'disallowed character.';
    return parser;
  };
  parser.on('opentag', ({ name }) => {
    if (++found.depth > 100) throw new Refused();
    const part = PART.exec(name);
    if (part) found.records = Math.max(1, part[1] ? ++leaders : leaders);
  });
  parser.on('closetag', () => found.depth--);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(segment).close();
  return found;
}

/** `isEscaped` is for records that are the text of an element, as in SRU's string packing. */
export function splitXml(isEscaped = false): Splitter<string> {
  let depth = 0;
  return splitSegments(findEnd, (segment, line, isLast) => {
    if (!segment.includes('<')) return [];
    const [isOpened, isClosed] = [OPENS_RECORD.test(segment), CLOSES_RECORD.test(segment.slice(-200))];
    if (!isOpened && segment.includes('<!ENTITY')) throw new Refused();
    let found = survey(segment, depth);
    const isEnvelope = found.records === 0 && (FIELD_START.test(found.text) || !FIELD_START.test(segment));
    if (found.isFaulty && !isEnvelope) found = survey(withoutStraySigns(segment), depth);
    depth = isClosed || found.records > 0 ? 0 : found.depth;
    if (found.records > 0) return Array<number>(found.records).fill(line);
    if (isOpened && !isClosed && isLast) return [line];
    if (!isClosed && segment.includes('<!ENTITY')) throw new Refused();
    if (isEscaped || !FIELD_START.test(found.text)) return [];
    const escaped = splitXml(true)(found.text, true);
    if (escaped.length === 0) throw new Refused();
    return escaped.fill(line);
  });
}
