import type { DataField, Fix, Subfield } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import { headingText, withHeading } from '../heading.ts';
import type { Heading } from '../source.ts';

/** A field that holds a heading, with its place in the record. */
export interface HeadingField {
  readonly field: DataField;
  readonly at: number;
  readonly czech: boolean;
}

const MOST_CHOICES = 5;

const messages = defineMessages({
  link: { en: 'Link to {heading} ({id})', cs: 'Propojit s autoritou {heading} ({id})' },
  linkNoted: { en: 'Link to {heading} ({id}): {note}', cs: 'Propojit s autoritou {heading} ({id}): {note}' },
});

/** True when two headings differ at most in the marks that close their subfields. */
export function sameWording(one: readonly Subfield[], other: readonly Subfield[]): boolean {
  const comparable = (subfields: readonly Subfield[]): string =>
    subfields.map(({ code, value }) => code + value.normalize().replace(/[\s.,:;]+$/, '')).join('$');
  return comparable(one) === comparable(other);
}

export function linkFix({ field, at, czech }: HeadingField, heading: Heading, safe = false): Fix {
  const { id, note } = heading;
  const values = { id, heading: headingText(heading.subfields) };
  return {
    label: note && !safe ? messages.linkNoted({ ...values, note }) : messages.link(values),
    safe,
    edits: [{ type: 'replaceField', at, field: withHeading(field, heading, czech) }],
  };
}

/** The first few of several authorities, for a person to choose from. */
export function choiceFixes(place: HeadingField, headings: readonly Heading[]): Fix[] {
  return headings.slice(0, MOST_CHOICES).map((heading) => ({ ...linkFix(place, heading), isChoice: true }));
}
