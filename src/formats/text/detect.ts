import type { TextParser } from '../entry.ts';
import { ALEPH_LINE, INVENIO_LINE, alephSyntax, invenioSyntax } from './aleph.ts';
import { LineSplitter } from './lines/split.ts';
import { MRK_LINE, mrkSyntax } from './mrk.ts';
import { LineParser } from './lines/parser.ts';
import { lineSyntax } from './pasted/syntax.ts';
import { createClassifier } from './pasted/tag-line.ts';
import { SIRSI_LINE, sirsiSyntax } from './sirsi.ts';

export type TextFormat = 'mrk' | 'aleph' | 'line';
/** Only read, never written: Invenio's text counts as Aleph sequential, and Sirsi's as line text. */
type Dialect = 'invenio' | 'sirsi';

function countFields(sample: string): Record<TextFormat | Dialect, number> {
  const counts = { mrk: 0, aleph: 0, line: 0, invenio: 0, sirsi: 0 };
  const classify = createClassifier();
  const splitter = new LineSplitter((line) => {
    if (MRK_LINE.test(line.text)) counts.mrk++;
    else if (INVENIO_LINE.test(line.text.slice(0, 80)) && !/^\S+ \S+ L /.test(line.text)) counts.invenio++;
    else if (SIRSI_LINE.test(line.text)) counts.sirsi++;
    else if (ALEPH_LINE.test(line.text.slice(0, 80))) counts.aleph++;
    else if (classify(line).proof) counts.line++;
  });
  splitter.push(sample.slice(0, 1 << 16));
  splitter.end();
  return counts;
}

/** The format that most lines of the sample have; `line` if there is none. */
export function detectTextFormat(sample: string): TextFormat {
  const counts = countFields(sample);
  const { mrk } = counts;
  const aleph = counts.aleph + counts.invenio;
  const line = counts.line + counts.sirsi;
  return aleph > Math.max(mrk, line) ? 'aleph' : mrk > line ? 'mrk' : 'line';
}

/** Whether the sample holds tagged lines. */
export function looksLikeText(sample: string): boolean {
  return Object.values(countFields(sample)).some((count) => count > 0);
}

/** Whether line text is Sirsi's, whose dotted tags cannot be mistaken for prose. */
export function isSirsi(sample: string): boolean {
  const { line, sirsi } = countFields(sample);
  return sirsi > line;
}

/** `sample` is the start of the input, which tells the dialect. */
export function createTextParser(format: TextFormat, sample = ''): TextParser {
  if (format === 'line' && isSirsi(sample)) return new LineParser(sirsiSyntax());
  if (format === 'line') return new LineParser(lineSyntax());
  if (format === 'mrk') return new LineParser(mrkSyntax);
  const { aleph, invenio } = countFields(sample);
  return new LineParser(invenio > aleph ? invenioSyntax : alephSyntax);
}
