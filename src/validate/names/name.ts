import headings from '../../../fieldspecs/rules/headings.json';
import type { DataField } from '../../record/index.ts';
import { isUnimarc } from '../../record/index.ts';
import type { Occurrence } from '../authoring/index.ts';

/** Which indicator and subfield codes hold each part of a name. */
type Parts = typeof headings.parts.marc21;

const MEETING: Parts = { ...headings.parts.marc21, ...headings.meetingRole };

export function partsOf({ review, field }: Occurrence): Parts {
  if (isUnimarc(review.specification.flavour)) return headings.parts.unimarc;
  return headings.meetingRole.tags.includes(field.tag) ? MEETING : headings.parts.marc21;
}

/** A pattern for the end would be tried at every blank of the value. */
function withoutEnd(value: string): string {
  let text = value.trimEnd();
  while (text !== '' && '.,:;'.includes(text.charAt(text.length - 1))) text = text.slice(0, -1).trimEnd();
  return text;
}

/** The chosen subfields as one text, without the marks that end them. */
export function wording({ subfields }: DataField, chosen: (code: string) => boolean): string {
  let text = '';
  for (const { code, value } of subfields) if (chosen(code)) text += ` ${withoutEnd(value).trimStart()}`;
  return text.trim();
}

/** The name, for comparing two headings. Empty for a heading that names a work. */
export function nameKey(occurrence: Occurrence<DataField>): string {
  const { name, work } = partsOf(occurrence);
  const { field } = occurrence;
  if (field.subfields.some(({ code }) => work.includes(code))) return '';
  return wording(field, (code) => name.includes(code)).toLowerCase();
}

// What follows the comma must be capitalized names or initials: "Jan, z Jenštejna" is entered under a forename.
const INVERTED = /^[^,()]+, ?\p{Lu}[\p{L}\p{M}.'-]*( \p{Lu}[\p{L}\p{M}.'-]*)*[\s,]*$/u;

/** The code for the order of a personal name, if the name shows it: 1 under a surname, 0 under a forename. */
export function impliedOrder(occurrence: Occurrence<DataField>): '0' | '1' | undefined {
  const hasB = occurrence.filled('b') !== undefined;
  if (isUnimarc(occurrence.review.specification.flavour)) return hasB ? '1' : undefined;
  const name = occurrence.filled('a') ?? '';
  if (hasB) return /,\s*\S/.test(name) ? undefined : '0';
  return INVERTED.test(name) ? '1' : undefined;
}
