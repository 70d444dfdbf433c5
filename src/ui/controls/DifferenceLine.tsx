import type { ReactElement } from 'react';
import { commonEnds } from './common-ends.ts';
import { visible } from './visible.ts';
import { firstWords, lastWords } from './whole-words.ts';

interface Props {
  readonly before?: string;
  readonly after?: string;
  /** How many unchanged characters to keep on each side; all unless given. */
  readonly context?: number;
}

/** Spaces at the edge of a change would not be seen. */
function changed(text: string): string {
  return visible(text).replace(/^\s+|\s+$/g, (spaces) => '·'.repeat(spaces.length));
}

/** A field before and after, as one line with what went struck out and what came underlined. */
export function DifferenceLine({ before = '', after = '', context = Infinity }: Props): ReactElement {
  const [head, tail] = commonEnds(before, after);
  const [gone, come] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
  const [start, end] = [before.slice(0, head), before.slice(before.length - tail)];
  const [lead, trail] = [lastWords(start, context), firstWords(end, context)];
  return (
    <code className="difference">
      {visible(start.length > lead.length + 8 ? `${start.slice(0, 4)}…${lead}` : start)}
      {gone && <del>{changed(gone)}</del>}
      {come && <ins>{changed(come)}</ins>}
      {visible(end.length > trail.length + 1 ? `${trail}…` : end)}
    </code>
  );
}
