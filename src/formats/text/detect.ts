import type { TextParser } from '../entry.ts';
import { ALEPH_LINE, alephSyntax } from './aleph.ts';
import { LineSplitter } from './lines/split.ts';
import { MRK_LINE, mrkSyntax } from './mrk.ts';
import { LineParser } from './lines/parser.ts';
import { lineSyntax } from './pasted/syntax.ts';
import { createClassifier } from './pasted/tag-line.ts';

export type TextFormat = 'mrk' | 'aleph' | 'line';

function countFields(sample: string): Record<TextFormat, number> {
  const counts = { mrk: 0, aleph: 0, line: 0 };
  const classify = createClassifier();
  const splitter = new LineSplitter((line) => {
    if (MRK_LINE.test(line.text)) counts.mrk++;
    else if (ALEPH_LINE.test(line.text.slice(0, 80))) counts.aleph++;
    else if (classify(line).proof) counts.line++;
  });
  splitter.push(sample.slice(0, 1 << 16));
  splitter.end();
  return counts;
}

/** The format that most lines of the sample have; `line` if there is none. */
export function detectTextFormat(sample: string): TextFormat {
  const { mrk, aleph, line } = countFields(sample);
  return aleph > Math.max(mrk, line) ? 'aleph' : mrk > line ? 'mrk' : 'line';
}

/** Whether the sample holds tagged lines. */
export function looksLikeText(sample: string): boolean {
  return Object.values(countFields(sample)).some((count) => count > 0);
}

export function createTextParser(format: TextFormat): TextParser {
  if (format === 'line') return new LineParser(lineSyntax());
  return format === 'mrk' ? new LineParser(mrkSyntax) : new LineParser(alephSyntax);
}
