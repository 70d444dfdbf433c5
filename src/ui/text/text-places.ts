import type { Text } from '@codemirror/state';
import type { Location, MarcRecord } from '../../record/index.ts';
import { LEADER_TAG } from '../../record/index.ts';

// In the line form a `$` always opens a subfield, the indicators stand in columns 4 and 5, and a control
// field's value starts in column 4.

const VALUE_COLUMN = 4;

export interface Range {
  readonly from: number;
  readonly to: number;
}

function delimiters(text: string): number[] {
  return [...text.matchAll(/\$/g)].map(({ index }) => index);
}

/** `lines` holds the line of each field. */
export function rangeOf(doc: Text, lines: readonly number[], location: Location): Range {
  const { field, indicator, subfield, start, end = start } = location;
  const { from, text } = doc.line(Math.min(lines[field ?? -1] ?? 1, doc.lines));
  const within = (first: number, last: number): Range => ({
    from: from + Math.min(first, text.length),
    to: from + Math.min(last, text.length),
  });
  if (indicator) return within(VALUE_COLUMN + indicator - 1, VALUE_COLUMN + indicator);
  const marks = delimiters(text);
  const mark = marks[subfield ?? -1];
  const value = mark === undefined ? VALUE_COLUMN : mark + 2;
  if (start !== undefined && end !== undefined) return within(value + start, value + end + 1);
  return mark === undefined ? within(0, 3) : within(mark, marks[(subfield ?? 0) + 1] ?? text.length);
}

/** Undefined on a line that is no field. */
export function locationAt(
  doc: Text,
  lines: readonly number[],
  record: MarcRecord,
  position: number,
): Location | undefined {
  const { number, from, text } = doc.lineAt(position);
  const [column, at] = [position - from, lines.indexOf(number)];
  const field = record.fields[at];
  const start = column < VALUE_COLUMN ? undefined : column - VALUE_COLUMN;
  if (!field) return text.startsWith(LEADER_TAG) ? { tag: LEADER_TAG, start } : undefined;
  const { tag } = field;
  if (field.kind === 'control') return { tag, field: at, start };
  const marks = delimiters(text);
  const subfield = marks.findLastIndex((mark) => mark < column);
  if (subfield < 0) return { tag, field: at, indicator: start === 0 ? 1 : start === 1 ? 2 : undefined };
  const code = field.subfields[subfield]?.code;
  return { tag, field: at, subfield, code, start: Math.max(column - (marks[subfield] ?? 0) - 2, 0) };
}
