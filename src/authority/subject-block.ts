import facts from '../../fieldspecs/subject-block.json';
import type { DataField, Edit, Field, MarcRecord, Subfield } from '../record/index.ts';
import { addField, applyEdits, dataField, dataFields, subfieldValue } from '../record/index.ts';
import type { Heading } from './source.ts';
import { subjectKind } from './subject-kinds.ts';

/** A field that a heading brings to the record. */
export interface BroughtField {
  readonly field: DataField;
  /** False where the cataloguer has to judge whether it fits the book. */
  readonly sure: boolean;
}

interface Mapping {
  /** Tags of the authority record. A later one counts only when it has no earlier one. */
  readonly from: readonly string[];
  readonly to: string;
  readonly indicators: string;
  /** The subfields that are copied, in the order in which they stand. */
  readonly codes: string;
  /** For $2. */
  readonly source?: string;
  /** The field may not repeat, so its codes join those that the record has. */
  readonly merges?: boolean;
  /** A second one in a record is the cataloguer's decision. */
  readonly oneIsUsual?: boolean;
  /** The heading in English. */
  readonly twin?: boolean;
  /** A pattern for $a. */
  readonly wellFormed?: string;
}

const MAPPINGS: readonly Mapping[] = facts.brings;

const plain = (value = ''): string => value.normalize().trim().replace(/\.$/, '').toLowerCase();

function holds({ subfields }: DataField, { code, value }: Subfield): boolean {
  return subfields.some((one) => one.code === code && plain(one.value) === plain(value));
}

/** As a template offers it: with nothing but the name of a source. */
function isEmpty({ subfields }: DataField): boolean {
  return subfields.every(({ code, value }) => value === '' || code === '2');
}

function subdivisionsOf({ subfields }: DataField): Subfield[] {
  return subfields.filter(({ code, value }) => value !== '' && /[vxyz]/.test(code));
}

function mapped(carried: readonly DataField[], mapping: Mapping): DataField[] {
  const { from, to, indicators, codes, source, twin } = mapping;
  const tag = from.find((one) => carried.some((field) => field.tag === one));
  return carried.flatMap((field) => {
    const subfields = field.subfields.filter(({ code, value }) => value !== '' && codes.includes(code));
    if (field.tag !== tag || !subfields.some(({ code }) => code === 'a')) return [];
    // 7XX also links to other thesauri, whose terms are no twins.
    if (twin && subfieldValue(field, '2') !== source) return [];
    const named = source ? [...subfields, { code: '2', value: source }] : subfields;
    return [dataField(to, indicators.charAt(0), indicators.charAt(1), named)];
  });
}

function isAmong(present: readonly DataField[], field: DataField, { merges, twin }: Mapping): boolean {
  if (merges) return field.subfields.every((subfield) => present.some((one) => holds(one, subfield)));
  const term = { code: 'a', value: subfieldValue(field, 'a') ?? '' };
  // A term may be the same in both languages.
  const isEnglish = (one: DataField): boolean =>
    one.ind2 === field.ind2 || subfieldValue(one, '2') === subfieldValue(field, '2');
  return present.some((one) => holds(one, term) && (!twin || isEnglish(one)));
}

/** What `heading`, which stands in the subject field `at`, brings and the record lacks. In tag order. */
export function subjectBlock(record: MarcRecord, at: number, heading: Heading): BroughtField[] {
  const subject = record.fields[at];
  if (subject?.kind !== 'data' || subject.tag !== subjectKind(heading.tag)?.tag) return [];
  return MAPPINGS.flatMap((mapping) => {
    const present = dataFields(record, mapping.to).filter((field) => !isEmpty(field));
    const fields = mapped(heading.carried ?? [], mapping).filter(
      (field, index, all) => !isAmong(all.slice(0, index), field, mapping),
    );
    const isInDoubt =
      (fields.length > 1 && !mapping.merges) ||
      (mapping.oneIsUsual && present.length > 0) ||
      // The twin would lack the subdivisions.
      (mapping.twin && subdivisionsOf(subject).length > 0);
    const wellFormed = new RegExp(mapping.wellFormed ?? '');
    return fields
      .filter((field) => !isAmong(present, field, mapping))
      .map((field) => ({ field, sure: !isInDoubt && wellFormed.test(subfieldValue(field, 'a') ?? '') }));
  });
}

/** Each missing subfield goes after the last of its own or an earlier code. */
function merged(old: DataField, field: DataField, codes: string): DataField {
  const subfields = old.subfields.filter(({ value }) => value !== '');
  for (const subfield of field.subfields) {
    if (holds({ ...old, subfields }, subfield)) continue;
    const rank = codes.indexOf(subfield.code);
    subfields.splice(subfields.findLastIndex(({ code }) => codes.indexOf(code) <= rank) + 1, 0, subfield);
  }
  return { ...old, subfields };
}

function placing(record: MarcRecord, field: DataField): Edit[] {
  const mapping = MAPPINGS.find(({ to }) => to === field.tag);
  if (mapping && isAmong(dataFields(record, field.tag), field, mapping)) return [];
  // An empty subject field waits for the next Czech heading, so a twin leaves it alone.
  const takesIt = (one: Field): boolean =>
    one.kind === 'data' &&
    one.tag === field.tag &&
    (mapping?.merges === true || (isEmpty(one) && (!mapping?.twin || one.ind2 === field.ind2)));
  const at = record.fields.findIndex(takesIt);
  const old = record.fields[at];
  if (old?.kind !== 'data') return [addField(record, field)];
  return [{ type: 'replaceField', at, field: mapping?.merges ? merged(old, field, mapping.codes) : field }];
}

/** Puts fields from `subjectBlock` into the record, each in its place and none twice, even from several headings. */
export function subjectBlockEdits(record: MarcRecord, fields: readonly DataField[]): Edit[] {
  const edits: Edit[] = [];
  for (const field of fields) edits.push(...placing(applyEdits(record, edits), field));
  return edits;
}
