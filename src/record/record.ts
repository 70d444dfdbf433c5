import { unitAt } from './unit-at.ts';

export interface Subfield {
  readonly code: string;
  readonly value: string;
  /** Offered by a template or a form and not typed in yet. See `settle`. */
  readonly draft?: true;
}

export interface ControlField {
  readonly kind: 'control';
  readonly tag: string;
  readonly value: string;
  readonly draft?: true;
}

export interface DataField {
  readonly kind: 'data';
  readonly tag: string;
  /** One character; a blank is a space. */
  readonly ind1: string;
  readonly ind2: string;
  readonly subfields: readonly Subfield[];
}

export type Field = ControlField | DataField;

/** A record in any flavour. Blanks are spaces, and fields keep the order they came in. */
export interface MarcRecord {
  readonly leader: string;
  readonly fields: readonly Field[];
}

export const LEADER_TAG = 'LDR';
/** MARC 21's field for another script, which has the structure of the field that its $6 names. */
export const OTHER_SCRIPT_TAG = '880';
export const LEADER_LENGTH = 24;

export function controlField(tag: string, value: string): ControlField {
  return { kind: 'control', tag, value };
}

export function dataField(
  tag: string,
  ind1: string,
  ind2: string,
  subfields: readonly Subfield[],
): DataField {
  return { kind: 'data', tag, ind1, ind2, subfields };
}

export function isControlTag(tag: string): boolean {
  return tag[0] === '0' && tag[1] === '0';
}

/** FMT, SYS, CAT and their like: a library system's own fields, known by a letter in the tag. */
export function isSystemTag(tag: string): boolean {
  return /[A-Za-z]/.test(tag);
}

export function withoutSystemFields(record: MarcRecord): MarcRecord {
  const fields = record.fields.filter((field) => !isSystemTag(field.tag));
  return fields.length === record.fields.length ? record : { leader: record.leader, fields };
}

export function controlValue(record: MarcRecord, tag: string): string | undefined {
  for (const field of record.fields) if (field.tag === tag && field.kind === 'control') return field.value;
  return undefined;
}

/** The record's own number, which both formats keep in 001. */
export function controlNumber(record: MarcRecord): string | undefined {
  return controlValue(record, '001');
}

export function dataFields(record: MarcRecord, tag: string): DataField[] {
  return record.fields.filter((field): field is DataField => field.tag === tag && field.kind === 'data');
}

export function subfieldValue(field: DataField, code: string): string | undefined {
  for (const subfield of field.subfields) if (subfield.code === code) return subfield.value;
  return undefined;
}

export function subfieldValues(field: DataField, code: string): string[] {
  return field.subfields.filter((subfield) => subfield.code === code).map((subfield) => subfield.value);
}

/** The first `code` in any field with this tag. */
export function firstValue(record: MarcRecord, tag: string, code: string): string | undefined {
  for (const field of record.fields) {
    const value = field.tag === tag && field.kind === 'data' ? subfieldValue(field, code) : undefined;
    if (value !== undefined) return value;
  }
  return undefined;
}

export function sameField(a: Field, b: Field): boolean {
  if (a === b) return true;
  if (a.tag !== b.tag) return false;
  if (a.kind === 'control' || b.kind === 'control') {
    return a.kind === 'control' && b.kind === 'control' && a.value === b.value;
  }
  return (
    a.ind1 === b.ind1 &&
    a.ind2 === b.ind2 &&
    a.subfields.length === b.subfields.length &&
    a.subfields.every(
      ({ code, value }, at) => code === b.subfields[at]?.code && value === b.subfields[at].value,
    )
  );
}

export function sameRecord(a: MarcRecord, b: MarcRecord): boolean {
  if (a.leader !== b.leader || a.fields.length !== b.fields.length) return false;
  return a.fields.every((field, at) => b.fields[at] !== undefined && sameField(field, b.fields[at]));
}

/** Writes `text` over a coded value from `start`, padding with blanks when the value is too short. */
export function overwrite(value: string, start: number, text: string): string {
  return value.padEnd(start).slice(0, start) + text + value.slice(start + text.length);
}

export function isBlank(value: string): boolean {
  // Most values start with a visible Latin character, which settles it without trimming.
  const first = unitAt(value, 0);
  return !((first > 0x20 && first < 0x7f) || (first > 0xa0 && first < 0x1000)) && value.trim() === '';
}
