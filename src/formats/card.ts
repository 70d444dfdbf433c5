import layout from '../../fieldspecs/card.json';
import type { DataField, Flavour, MarcRecord } from '../record/index.ts';
import { displayMark, endingOf, isMarked, junctionsOf } from '../spec/index.ts';

interface Block {
  readonly role: string;
  readonly tags: string;
  readonly codes: string;
  readonly lead?: string;
  /** The lead is left out of a field that lacks this subfield. */
  readonly leadOf?: string;
  /** Joins the fields into one paragraph; without it each is a paragraph. */
  readonly between?: string;
}

export interface CardParagraph {
  readonly role: string;
  readonly text: string;
}

const BLOCKS: Partial<Record<Flavour, readonly Block[]>> = layout;

const isOneOf = (tags: string, tag: string): boolean => new RegExp(`^(${tags})$`).test(tag);

/** Supplies the ISBD mark before a subfield where the record leaves it out. */
function fieldText(field: DataField, { codes, lead = '', leadOf }: Block, flavour: Flavour): string {
  const { tag, subfields } = field;
  const shown = subfields.filter(({ code, value }) => codes.includes(code) && value.trim());
  const junctions = junctionsOf({ ...field, subfields: shown }, { flavour, form: 'i', czech: true });
  const text = shown.reduce((before, { code, value }, index) => {
    const marks = junctions.find(({ next }) => next === index)?.marks;
    const mark = marks?.usual[0] ?? displayMark(tag, code);
    const given = (marks && isMarked(before, marks)) || (endingOf(before, mark)?.sign ?? '.') !== '.';
    return (
      (before && `${before}${given ? '' : mark} `) +
      value.replace(/<<(.*?)>>|[\x88\x89\x98\x9c]/g, '$1').trim()
    );
  }, '');
  if (text && isOneOf(layout.bracketed, tag)) return `(${text})`;
  return text && (!leadOf || subfields.some(({ code }) => code === leadOf) ? lead : '') + text;
}

/** A MARC 21 record as the paragraphs of an ISBD catalogue card. */
export function cardParagraphs(record: MarcRecord, flavour: Flavour): CardParagraph[] {
  const fields = record.fields.filter((field) => field.kind === 'data');
  return (BLOCKS[flavour] ?? []).flatMap((block) => {
    const { role, between } = block;
    const parts = block.tags
      .split('|')
      .flatMap((tags) => fields.filter(({ tag }) => isOneOf(tags, tag)))
      .map((field) => ({
        isSeries: isOneOf(layout.bracketed, field.tag),
        text: fieldText(field, block, flavour),
      }))
      .filter(({ text }) => text);
    if (between === undefined || parts.length === 0) return parts.map(({ text }) => ({ role, text }));
    const text = parts.reduce((all, next, at) => {
      // All series share one area, and a full stop that ends an area is not doubled.
      const sameArea = next.isSeries && parts[at - 1]?.isSeries;
      const mark = sameArea ? ' ' : all.endsWith('.') ? between.replace(/^\./, '') : between;
      return (all && all + mark) + next.text;
    }, '');
    return [{ role, text }];
  });
}
