import type { DataField, Field, Subfield } from '../../../record/index.ts';
import { overwrite, parseField, readBlanks } from '../../../record/index.ts';
import type { Column } from '../columns.ts';
import { isCoded, valuesIn } from '../columns.ts';

/** A whole field as a cell has it: `10 $aTitle`, or without indicators. */
const NOTATION = /^(?:(\S\S) ?)?(\$[^\s$].*)$/s;

/** Where a new subfield goes: by the field's usual order, or else before the control subfields that end it. */
function placeFor(subfields: readonly Subfield[], code: string, order: string): number {
  const later = order.includes(code) ? order.slice(order.indexOf(code) + 1) : '';
  const before = subfields.findIndex((subfield) => later.includes(subfield.code));
  if (before >= 0) return before;
  return /\d/.test(code)
    ? subfields.length
    : subfields.findLastIndex((subfield) => /\D/.test(subfield.code)) + 1;
}

/** With these values in place of those that it has under the code. Without values, the subfield is only offered. */
function withSubfields(field: DataField, code: string, values: readonly string[], order: string): DataField {
  const waiting = [...values];
  const subfields = field.subfields.map((subfield): Subfield => {
    const value = subfield.code === code ? waiting.shift() : undefined;
    return subfield.code !== code
      ? subfield
      : value === undefined
        ? { code, value: '', draft: true }
        : { code, value };
  });
  const last = subfields.findLastIndex((subfield) => subfield.code === code);
  const at = last >= 0 ? last + 1 : placeFor(subfields, code, order);
  return { ...field, subfields: subfields.toSpliced(at, 0, ...waiting.map((value) => ({ code, value }))) };
}

/** A column of several codes holds their text run together. What the field lacks of it goes to the first free code. */
function withJoined(
  field: DataField,
  column: Column,
  [text = '']: readonly string[],
  order: string,
): DataField {
  const filled = field.subfields.filter(
    ({ code, value, draft }) => column.codes.includes(code) && value && !draft,
  );
  const rest = filled.reduce((left, { value }) => left.replace(value, ''), text).trim();
  const free = [...column.codes].find((code) => !filled.some((subfield) => subfield.code === code));
  if (!rest) return field;
  const code = free ?? column.codes.charAt(0);
  const present = filled.filter((subfield) => subfield.code === code).map(({ value }) => value);
  return withSubfields(field, code, [...present, rest], order);
}

/** The field with a column's values put in. `order` is the usual order of its subfield codes, where that is known. */
export function withValues(field: Field, column: Column, values: readonly string[], order = ''): Field {
  const { tag, codes, positions } = column;
  const [first] = values;
  if (positions) {
    if (first === undefined) return field;
    const over = (value = ''): string =>
      overwrite(value, positions.start, readBlanks(first).padEnd(positions.end + 1 - positions.start));
    if (field.kind === 'control') return { kind: 'control', tag, value: over(field.value) };
    return withSubfields(
      field,
      codes,
      [over(field.subfields.find(({ code }) => code === codes)?.value)],
      order,
    );
  }
  if (codes) {
    const data =
      field.kind === 'data' ? field : { kind: 'data' as const, tag, ind1: ' ', ind2: ' ', subfields: [] };
    if (valuesIn(data, column).join() === values.join() && !data.subfields.some(({ draft }) => draft))
      return data;
    return codes.length === 1
      ? withSubfields(data, codes, values, order)
      : withJoined(data, column, [values.join(' ')], order);
  }
  if (first === undefined) return field;
  const text = values.join(' ');
  const [, indicators, subfields] =
    (tag.startsWith('00') || isCoded(column) ? null : NOTATION.exec(text)) ?? [];
  if (subfields) {
    const own = field.kind === 'data' ? field.ind1 + field.ind2 : '  ';
    return parseField(`${tag} ${indicators ?? own} ${subfields}`);
  }
  if (field.kind === 'data') return withSubfields(field, 'a', values, order);
  return { kind: 'control', tag, value: isCoded(column) ? readBlanks(text) : text };
}
