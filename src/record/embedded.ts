import type { DataField, Field, Subfield } from './record.ts';
import { controlField, dataField, isControlTag } from './record.ts';

/** A field carried inside another one, opened by `$1`. */
export interface EmbeddedField {
  /** Index of the `$1` in the outer field; the embedded subfields follow it. */
  readonly at: number;
  /** Undefined when the `$1` does not start with a three-digit tag. */
  readonly field: Field | undefined;
}

function indicator(mark: string): string {
  return mark === '' || '^#-_'.includes(mark) ? ' ' : mark;
}

/** The fields in a UNIMARC 4XX or 604, or in an authority 930. */
export function embeddedFields(outer: DataField): EmbeddedField[] {
  const groups: { at: number; head: string; subfields: Subfield[] }[] = [];
  outer.subfields.forEach((subfield, at) => {
    if (subfield.code === '1') groups.push({ at, head: subfield.value, subfields: [] });
    else groups.at(-1)?.subfields.push(subfield);
  });
  return groups.map(({ at, head, subfields }) => {
    if (!/^\d{3}/.test(head)) return { at, field: undefined };
    const tag = head.slice(0, 3);
    if (isControlTag(tag)) return { at, field: controlField(tag, head.slice(3)) };
    return { at, field: dataField(tag, indicator(head.charAt(3)), indicator(head.charAt(4)), subfields) };
  });
}
