import facts from '../../fieldspecs/authority-links.json';
import type { DataField, Subfield } from '../record/index.ts';
import type { Heading } from './source.ts';
import { subjectKind } from './subject-kinds.ts';

interface HeadingKind {
  readonly codes: string;
  readonly copiesIndicator?: boolean;
  readonly indicatorInNames?: string;
}

const LINKS: Readonly<Record<string, readonly string[]>> = facts.links;
const KINDS: Readonly<Record<string, HeadingKind>> = facts.headings;
const NAME_TAG = new RegExp(facts.nameTags);
const SUBJECT_TAG = new RegExp(facts.subjectTags);

/** The authority headings that may fill this bibliographic field; none for a field that is no heading. */
export function authorityTags(tag: string): readonly string[] {
  return LINKS[tag] ?? [];
}

export function isHeadingTag(tag: string): boolean {
  return tag in KINDS;
}

/** Czech practice keeps the authority number in $7, MARC 21 as published in $0. */
export function numberCode(czech: boolean): string {
  return czech ? '7' : '0';
}

export function headingText(subfields: readonly Subfield[]): string {
  return subfields.map(({ value }) => value).join(' ');
}

/** The subfields that the authority decides: not a title, a subdivision or a role added to the heading. */
export function controlledSubfields(field: DataField, heading: Heading): Subfield[] {
  const wanted = heading.subfields.map(({ code }) => code);
  const title = wanted.includes('t') ? -1 : field.subfields.findIndex(({ code }) => code === 't');
  return field.subfields.slice(0, title < 0 ? undefined : title).filter(({ code }) => {
    const at = wanted.indexOf(code);
    if (at >= 0) wanted.splice(at, 1);
    return at >= 0 || KINDS[heading.tag]?.codes.includes(code);
  });
}

/** An authority number without the code of its agency, as in `(CZ-PrNK)jk01021023`. */
export function bareNumber(number: string): string {
  return number.replace(/^\(.*?\)/, '').trim();
}

/**
 * The field with the heading's subfields, number and thesaurus; everything else in it stays. A subject field
 * takes the tag of the heading's kind.
 */
export function withHeading(field: DataField, heading: Heading, czech: boolean): DataField {
  const code = numberCode(czech);
  const controlled = controlledSubfields(field, heading);
  const source = SUBJECT_TAG.test(field.tag) ? (heading.source ?? (czech ? facts.czechSource : '')) : '';
  // If the field was linked to this authority already, its other numbers and URIs stay. Otherwise they belong to
  // the heading that is being replaced.
  const numbers = field.subfields.filter((subfield) => subfield.code === code);
  const isLinked = numbers.some(({ value }) => bareNumber(value) === heading.id);
  const rest = field.subfields.filter(
    (subfield) =>
      !controlled.includes(subfield) && subfield.code !== code && !(source && subfield.code === '2'),
  );
  // The linkage, the materials specified and a relationship phrase may stand before the heading.
  const start = field.subfields.findIndex((subfield) => !facts.leadingCodes.includes(subfield.code));
  const leading = field.subfields.slice(0, start < 0 ? undefined : start);
  const kind = KINDS[heading.tag];
  const nameIndicator = kind?.copiesIndicator ? heading.ind1 : kind?.indicatorInNames;
  const subject = SUBJECT_TAG.test(field.tag) ? subjectKind(heading.tag) : undefined;
  const tag = subject?.tag ?? field.tag;
  const ind1 = NAME_TAG.test(tag) ? nameIndicator : tag === field.tag ? undefined : subject?.ind1;
  return {
    ...field,
    tag,
    ind1: ind1 ?? field.ind1,
    ind2: source ? '7' : field.ind2,
    subfields: [
      ...leading,
      ...heading.subfields,
      ...(isLinked ? numbers : [{ code, value: heading.id }]),
      ...rest.filter((subfield) => !leading.includes(subfield)),
      ...(source ? [{ code: '2', value: source }] : []),
    ],
  };
}
