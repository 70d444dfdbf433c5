import { create } from 'zustand';
import type { Heading } from '../../authority/index.ts';
import { bareNumber, matchKey, subjectBlock, subjectBlockEdits, subjectKind } from '../../authority/index.ts';
import type { FieldOffer, OfferContext } from '../../inspect/index.ts';
import type { DataField } from '../../record/index.ts';
import { defineMessages, subfieldValue } from '../../record/index.ts';

const messages = defineMessages({
  take: { en: 'Add the ticked fields', cs: 'Doplnit zaškrtnutá pole' },
});

interface SubjectOffer {
  /** The heading that was chosen last, or that the cursor last stood in. */
  readonly heading?: Heading;
  /** The ticks that the cataloguer has set or cleared, by the field's text. */
  readonly ticks: Readonly<Record<string, boolean>>;
}

export interface OfferedField {
  readonly field: DataField;
  readonly text: string;
  readonly ticked: boolean;
}

export const useSubjectOffer = create<SubjectOffer>(() => ({ ticks: {} }));

export function offerBlockOf(heading: Heading): void {
  useSubjectOffer.setState((old) => ({ heading, ticks: old.heading?.id === heading.id ? old.ticks : {} }));
}

export function setTick({ text }: OfferedField, ticked: boolean): void {
  useSubjectOffer.setState(({ ticks }) => ({ ticks: { ...ticks, [text]: ticked } }));
}

/** The authority number in field `at`, if that is a subject heading. */
export function subjectNumber({ record, flavour, czech }: OfferContext, at: number): string | undefined {
  const field = record.fields[at];
  if (flavour !== 'marc21-bib' || field?.kind !== 'data') return undefined;
  const isSubject = subjectKind(`1${field.tag.slice(1)}`)?.tag === field.tag;
  return (isSubject && bareNumber(subfieldValue(field, czech ? '7' : '0') ?? '')) || undefined;
}

/** What the heading in field `at` brings. Nothing once its words were typed over, though the number is still there. */
export function offeredFields(context: OfferContext, at: number): OfferedField[] {
  const [{ heading, ticks }, subject] = [useSubjectOffer.getState(), context.record.fields[at]];
  if (!heading || subject?.kind !== 'data' || subjectNumber(context, at) !== heading.id) return [];
  const established = heading.subfields.find(({ code }) => code === 'a')?.value ?? '';
  if (matchKey(subfieldValue(subject, 'a') ?? '') !== matchKey(established)) return [];
  return subjectBlock(context.record, at, heading).map(({ field, sure }) => {
    const values = field.subfields.filter(({ code }) => /[a-z]/.test(code)).map(({ value }) => value);
    const text = [field.tag, ...values].join(' ');
    return { field, text, ticked: ticks[text] ?? sure };
  });
}

export function subjectOffers(context: OfferContext, at: number): FieldOffer[] {
  const fields = offeredFields(context, at).flatMap(({ field, ticked }) => (ticked ? field : []));
  return fields.length > 0
    ? [{ label: messages.take(), edits: subjectBlockEdits(context.record, fields) }]
    : [];
}
