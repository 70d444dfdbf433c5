import type { Splitter } from './splitter.ts';
import { RECORD_CHARACTERS, Unsure } from './splitter.ts';

export function countLines(text: string): number {
  return text.split('\n').length - 1;
}

/**
 * XML and JSON were cut into segments, each read on its own. `findEnd` gives undefined while the text does not show
 * the end; `startsIn` gives the line of each entry in a segment.
 */
export function splitSegments(
  findEnd: (text: string, start: number, isLast: boolean) => number | undefined,
  startsIn: (segment: string, line: number, isLast: boolean) => number[],
): Splitter<string> {
  let [text, line, wanted] = ['', 1, 0];
  return (piece, isLast) => {
    const starts: number[] = [];
    text += piece;
    if (text.length < wanted && !isLast) return starts;
    let start = 0;
    while (start < text.length) {
      const end = findEnd(text, start, isLast) ?? (isLast ? text.length : undefined);
      if ((end ?? text.length) - start > RECORD_CHARACTERS) throw new Unsure();
      if (end === undefined) break;
      const segment = text.slice(start, end);
      for (const each of startsIn(segment, line, isLast && end === text.length)) starts.push(each);
      line += countLines(segment);
      start = end;
    }
    text = text.slice(start);
    wanted = 2 * text.length;
    return starts;
  };
}
