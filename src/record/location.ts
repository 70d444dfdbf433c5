/**
 * A place in a record. The leader has the tag `LDR` and no `field`; any other tag without `field` is a
 * field that is missing; the empty tag is the record as a whole.
 */
export interface Location {
  readonly tag: string;
  /** Index into the record's fields. */
  readonly field?: number;
  readonly indicator?: 1 | 2;
  /** Index into the field's subfields. A `code` without it is a subfield that is missing. */
  readonly subfield?: number;
  readonly code?: string;
  /** Character positions in a coded value, counted from 0; `end` is inclusive, as the formats print it. */
  readonly start?: number;
  readonly end?: number;
}

export const WHOLE_RECORD: Location = { tag: '' };

const pad = (position: number): string => (position < 10 ? `0${position}` : `${position}`);

/** `07`, or `07-10`. */
export function formatPosition(start: number, end: number = start): string {
  return end === start ? pad(start) : `${pad(start)}-${pad(end)}`;
}

/** `245 $a`, `650 ind2`, `008/07-10`, `100 $a/08`. */
export function formatLocation({ tag, indicator, code, start, end }: Location): string {
  const part = indicator ? ` ind${indicator}` : code === undefined ? '' : ` $${code}`;
  return tag + part + (start === undefined ? '' : `/${formatPosition(start, end)}`);
}

/** True when two places share anything: a whole field overlaps each of its subfields. */
export function overlaps(a: Location, b: Location): boolean {
  if (a.field !== b.field || (a.field === undefined && a.tag !== b.tag)) return false;
  if (a.subfield !== undefined && b.subfield !== undefined && a.subfield !== b.subfield) return false;
  if (a.start === undefined || b.start === undefined) return true;
  return a.start <= (b.end ?? b.start) && b.start <= (a.end ?? a.start);
}
