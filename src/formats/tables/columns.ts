import type { Field, MarcRecord } from '../../record/index.ts';
import {
  COLUMN_PATH,
  InputError,
  LEADER_TAG,
  controlField,
  defineMessages,
  formatField,
  formatPosition,
  showBlanks,
} from '../../record/index.ts';

// What a cell under a path holds. Repeated fields stand between `|`, a field's repeated subfields between `¦`.
// A field that lacks the subfield keeps its place, so that the columns of one tag can be paired again.

const messages = defineMessages({
  noPath: {
    en: '“{text}” names no field, subfield or position. Write columns as 001, 245$a or 008/35-37.',
    cs: '„{text}“ neoznačuje pole, podpole ani pozici. Sloupce zapište jako 001, 245$a nebo 008/35-37.',
  },
});

export interface Column {
  /** As a header has it. */
  readonly path: string;
  readonly tag: string;
  /** Empty for a whole field. */
  readonly codes: string;
  /** `end` is inclusive. */
  readonly positions?: { readonly start: number; readonly end: number };
}

const FIELD_BAR = '|';
const SUBFIELD_BAR = '¦';

const CODED_TAG = /^(?:LDR|00[678])$/;
const LONGEST_CODED_VALUE = 999;

/** Undefined for a text that is no path. */
export function parseColumn(text: string): Column | undefined {
  const [, tag = '', codes = '', first, last = first] = COLUMN_PATH.exec(text.trim()) ?? [];
  const [start, end] = [Number(first), Number(last)];
  const isControl = /^(?:LDR|00\d)$/.test(tag);
  if (!/^(?:\d{3}|[A-Z][A-Z\d]{2})$/.test(tag) || (isControl && codes)) return undefined;
  const path = codes ? `${tag}$${codes}` : tag;
  if (first === undefined) return { path, tag, codes };
  if (end < start || end > LONGEST_CODED_VALUE || (!isControl && codes.length !== 1)) return undefined;
  return { path: `${path}/${formatPosition(start, end)}`, tag, codes, positions: { start, end } };
}

/** Throws an InputError that names the first text that is no path. */
export function parseColumns(paths: readonly string[]): Column[] {
  return paths.map((text) => {
    const column = parseColumn(text);
    if (!column) throw new InputError(messages.noPath({ text }));
    return column;
  });
}

/** Whether its cells show a blank as `#`, which a spreadsheet cannot trim away. */
export function isCoded({ tag, positions }: Column): boolean {
  return positions !== undefined || CODED_TAG.test(tag);
}

/** A bar that stands alone in a value gets a backslash, and so does one that has backslashes already. */
function escaped(value: string): string {
  return value.replace(/(?<!\S)\\*[|¦](?!\S)/g, '\\$&');
}

function unescaped(value: string): string {
  return value.replace(/(?<!\S)\\(\\*[|¦])(?!\S)/g, '$1');
}

function wholeValues(field: Field, { codes }: Column): string[] {
  if (field.kind === 'control') return codes ? [] : [field.value];
  if (!codes) return [formatField(field).slice(field.tag.length + 1)];
  const values = field.subfields.filter(({ code }) => codes.includes(code)).map(({ value }) => value.trim());
  return codes.length === 1 ? values : [values.filter(Boolean).join(' ')];
}

/** What one field has in a column, as a cell shows it. */
export function valuesIn(field: Field, column: Column): string[] {
  const { positions, codes } = column;
  if (!positions)
    return wholeValues(field, column)
      .map((value) => (isCoded(column) ? showBlanks(value) : value).trim())
      .filter(Boolean);
  const whole = field.kind === 'control' ? field : field.subfields.find(({ code }) => code === codes);
  const part = whole?.value.slice(positions.start, positions.end + 1);
  return part ? [showBlanks(part.trimEnd() || ' ')] : [];
}

export function cellOf({ leader, fields }: MarcRecord, column: Column): string {
  const named =
    column.tag === LEADER_TAG
      ? [controlField(LEADER_TAG, leader)]
      : fields.filter(({ tag }) => tag === column.tag);
  const parts = named.map((field) => valuesIn(field, column).map(escaped).join(` ${SUBFIELD_BAR} `));
  while (parts.at(-1) === '') parts.pop();
  return parts.join(` ${FIELD_BAR} `).trim();
}

/** For each field in a cell, its values. */
export function splitCell(cell: string): string[][] {
  if (cell === '') return [];
  return cell.split(/(?<!\S)\|(?!\S)/).map((part) =>
    part
      .split(/(?<!\S)¦(?!\S)/)
      .map((value) => unescaped(value.trim()))
      .filter(Boolean),
  );
}
