import { countLines, splitSegments } from './segments.ts';
import type { Splitter } from './splitter.ts';

const RECORD_START = /\{\s{0,200}"(?:leader|fields)"\s{0,20}:/g;
const STARTS_RECORD = new RegExp(RECORD_START.source, 'y');
const MARC_KEY = /"(?:leader|fields|subfields)"\s*:/;

function findEnd(text: string, start: number): number | undefined {
  if (text[start] !== '{') {
    const next = text.indexOf('{', start);
    if (next < 0) return undefined;
    RECORD_START.lastIndex = next;
    return MARC_KEY.test(text.slice(start, next)) ? RECORD_START.exec(text)?.index : next;
  }
  for (let at = start + 1, depth = 1, inString = false; at < text.length; at++) {
    const sign = text[at];
    if (sign === '"') inString = !inString;
    else if (sign === '\\' && text[at + 1] !== '{') at++;
    else if (sign === '}' && !inString && --depth === 0) return at + 1;
    else if (sign === '{') {
      STARTS_RECORD.lastIndex = at;
      if (STARTS_RECORD.test(text)) return at;
      if (!inString) depth++;
    }
  }
  return undefined;
}

export function splitJson(): Splitter<string> {
  let [hasRecord, isWrapped] = [false, false];
  return splitSegments(findEnd, (segment, line) => {
    const [hasKey, isObject] = [MARC_KEY.test(segment), segment.startsWith('{')];
    // Outside a wrapper, any object among records was an unreadable record.
    isWrapped ||= !hasKey && isObject && /[:[]$/.test(segment.trimEnd());
    if (!hasKey && (isWrapped || !hasRecord || !isObject)) return [];
    hasRecord = true;
    return [line + countLines(/^[\s,]*/.exec(segment)?.[0] ?? '')];
  });
}
