import data from '../../../fieldspecs/offers.json';
import type { Field, Flavour, MarcRecord } from '../../record/index.ts';
import { addField, applyEdits, dataFields, isSystemTag, overwrite, settle } from '../../record/index.ts';
import type { TemplateContext } from '../../spec/index.ts';
import { recordFromTemplate, templateLines } from '../../spec/index.ts';
import type { OfferContext } from './offer.ts';

interface Derivation {
  readonly drop: readonly string[];
  /** Numbers that the new item will have too: each comes back once, with these subfields empty. */
  readonly retype?: Readonly<Record<string, string>>;
  /** The cataloguing source, and those of its subfields that hold for the copied description. */
  readonly source?: { readonly tag: string; readonly keep: string };
  readonly fresh: readonly string[];
  readonly czech?: readonly string[];
}

const DERIVATIONS: Readonly<Record<Flavour, Derivation>> = data.derive;
const STATUS = 5;

/** A new record with the description of this one, but none of its numbers, holdings or history. */
export function derivedRecord({ record, flavour, czech }: OfferContext, made: TemplateContext): MarcRecord {
  const rules = DERIVATIONS[flavour];
  const { source, retype = {} } = rules;
  const original = settle(record).record;
  const dropped = new RegExp(`^(${rules.drop.join('|').replaceAll('X', '\\d')})$`);
  const fields = original.fields.filter(
    ({ tag }) => !isSystemTag(tag) && !dropped.test(tag) && tag !== source?.tag,
  );
  // As a template, the record gets today's date of entry.
  const [leader = '', ...lines] = templateLines(
    { leader: overwrite(original.leader, STATUS, 'n'), fields },
    flavour,
  );
  const filled = (own: readonly string[]): MarcRecord =>
    recordFromTemplate({ id: '', label: { en: '', cs: '' }, flavour, lines: [leader, ...own] }, made);

  const freshLines = [...rules.fresh, ...((czech && rules.czech) || [])];
  const fresh = filled(freshLines.map((line) => line.replace('{country}', czech ? 'CZ' : ''))).fields.map(
    (field): Field => {
      if (field.kind === 'control' || field.tag !== source?.tag) return field;
      const kept = dataFields(original, source.tag)[0]?.subfields.filter(({ code }) =>
        source.keep.includes(code),
      );
      return { ...field, subfields: [...field.subfields, ...(kept ?? [])] };
    },
  );
  const emptied = Object.entries(retype).flatMap(([tag, codes]) =>
    dataFields(original, tag)
      .slice(0, 1)
      .map((field): Field => ({
        ...field,
        subfields: [...codes].map((code) => ({ code, value: '', draft: true })),
      })),
  );
  return [...fresh, ...emptied].reduce(
    (copy, field) => applyEdits(copy, [addField(copy, field)]),
    filled(lines),
  );
}
