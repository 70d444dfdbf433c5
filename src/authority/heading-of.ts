import facts from '../../fieldspecs/authority-links.json';
import type { DataField, MarcRecord, Subfield } from '../record/index.ts';
import {
  controlNumber,
  detectFlavour,
  firstValue,
  fold,
  isAuthority,
  isUnimarc,
  subfieldValue,
} from '../record/index.ts';
import { headingText, isHeadingTag } from './heading.ts';
import type { Heading, RelatedHeading } from './source.ts';

/** Leader/05 of a record that was deleted, made obsolete, split or replaced. */
const WITHDRAWN = /^.{5}[dosx]/;
const REFERENCE_TAG = new RegExp(facts.referenceTags);
const RELATED_TAG = new RegExp(facts.relatedTags);
const NOTE_LENGTH = 160;
const RELATIONS: Partial<Record<string, string>> = facts.relations;

/** The same for two forms of a heading that differ only in case, diacritics and punctuation. */
export function matchKey(text: string): string {
  return fold(text)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** The words of a heading: without control subfields, or the phrase that introduces a reference. */
function wording({ subfields }: DataField): Subfield[] {
  return subfields.filter(({ code }) => /[a-hj-vx-z]/.test(code)).map(({ code, value }) => ({ code, value }));
}

function relatedHeading(field: DataField): RelatedHeading {
  const relation = (RELATIONS[subfieldValue(field, 'w')?.charAt(0) ?? ''] ??
    'related') as RelatedHeading['relation'];
  return {
    relation,
    tag: `1${field.tag.slice(1)}`,
    text: headingText(wording(field)),
    id: subfieldValue(field, '7'),
  };
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

/** What is kept of a MARC 21 authority record. Undefined for one without a number, or a current one without a heading. */
function headingOf(record: MarcRecord): Heading | undefined {
  const id = controlNumber(record)?.trim();
  const fields = record.fields.filter((field) => field.kind === 'data');
  const established = fields.find(({ tag }) => isHeadingTag(tag));
  if (!id) return undefined;
  const own = {
    id,
    tag: established?.tag ?? '',
    ind1: established?.ind1 ?? ' ',
    subfields: established ? wording(established) : [],
  };
  if (WITHDRAWN.test(record.leader)) {
    const links = fields.filter(({ tag }) => tag === facts.replacement);
    return {
      ...own,
      replacedBy: links.flatMap(({ subfields }) =>
        subfields.filter(({ code }) => code === 'a').map(({ value }) => value.trim()),
      ),
    };
  }
  const note = fields.find(({ tag }) => facts.notes.includes(tag));
  return (
    established && {
      ...own,
      source: firstValue(record, facts.thesaurus.tag, facts.thesaurus.code),
      references: unlessEmpty(
        fields.filter(({ tag }) => REFERENCE_TAG.test(tag)).map((field) => headingText(wording(field))),
      ),
      related: unlessEmpty(fields.filter(({ tag }) => RELATED_TAG.test(tag)).map(relatedHeading)),
      note:
        note && headingText(note.subfields.filter(({ code }) => /[abi]/.test(code))).slice(0, NOTE_LENGTH),
      carried: unlessEmpty(fields.filter(({ tag }) => facts.carried.includes(tag))),
    }
  );
}

/** Likewise for a record of any flavour. Undefined for one that is no authority record. */
export async function headingOfAny(record: MarcRecord): Promise<Heading | undefined> {
  const flavour = detectFlavour(record);
  if (!isAuthority(flavour)) return undefined;
  return headingOf(isUnimarc(flavour) ? await (await import('./in-marc21.ts')).inMarc21(record) : record);
}
