import type { DataField, Field, MarcRecord } from './record.ts';

/** One change to a record. In a list, each edit's indexes count in the record as the previous edit left it. */
export type Edit =
  | { readonly type: 'setLeader'; readonly value: string }
  | { readonly type: 'insertField'; readonly at: number; readonly field: Field }
  | { readonly type: 'replaceField'; readonly at: number; readonly field: Field }
  | { readonly type: 'removeField'; readonly at: number }
  | { readonly type: 'moveField'; readonly at: number; readonly to: number };

export function applyEdits(record: MarcRecord, edits: readonly Edit[]): MarcRecord {
  if (edits.length === 0) return record;
  let { leader } = record;
  const fields = [...record.fields];
  for (const edit of edits) {
    if (edit.type === 'setLeader') leader = edit.value;
    else if (edit.type === 'insertField') fields.splice(edit.at, 0, edit.field);
    else if (edit.type === 'replaceField') fields.splice(edit.at, 1, edit.field);
    else if (edit.type === 'removeField') fields.splice(edit.at, 1);
    else fields.splice(edit.to, 0, ...fields.splice(edit.at, 1));
  }
  return { leader, fields };
}

/** Where a new field goes: after the last field whose tag is not greater, system fields aside. */
export function placeForTag(record: MarcRecord, tag: string): number {
  if (!/^\d/.test(tag)) return record.fields.length;
  const first = record.fields.findIndex((field) => /^\d/.test(field.tag));
  const last = record.fields.findLastIndex((field) => /^\d/.test(field.tag) && field.tag <= tag);
  return last >= 0 ? last + 1 : first >= 0 ? first : record.fields.length;
}

export function addField(record: MarcRecord, field: Field): Edit {
  return { type: 'insertField', at: placeForTag(record, field.tag), field };
}

export function withSubfieldValue(field: DataField, index: number, value: string): DataField {
  const subfields = field.subfields.map((old, at) => (at === index ? { code: old.code, value } : old));
  return { ...field, subfields };
}

export function withoutSubfield(field: DataField, index: number): DataField {
  return { ...field, subfields: field.subfields.toSpliced(index, 1) };
}

/** Moves that put the fields in tag order. Equal tags keep their order, and system fields their places. */
export function sortFields(record: MarcRecord): Edit[] {
  const places = record.fields.map((field, at) => ({ tag: field.tag, at }));
  const numeric = ({ tag }: { tag: string }): boolean => /^\d+$/.test(tag);
  const sorted = places.filter(numeric).sort((a, b) => (a.tag < b.tag ? -1 : a.tag > b.tag ? 1 : 0));
  const wanted = places.map((place) => (numeric(place) ? (sorted.shift() ?? place) : place));
  const edits: Edit[] = [];
  wanted.forEach((place, to) => {
    const at = places.indexOf(place, to);
    if (at === to) return;
    places.splice(to, 0, ...places.splice(at, 1));
    edits.push({ type: 'moveField', at, to });
  });
  return edits;
}
