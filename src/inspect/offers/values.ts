import form from '../../../fieldspecs/form.json';
import data from '../../../fieldspecs/offers.json';
import type { DataField, Flavour, Label, Language } from '../../record/index.ts';
import { subfieldValues, valuesAt, withSubfieldValue } from '../../record/index.ts';
import type { ByFlavour, OfferContext } from './offer.ts';
import { bare } from './offer.ts';
import { statementsOf } from './responsibility.ts';

/** A value for a subfield, and the field as it is once the value is taken. */
export interface ValueOffer {
  readonly value: string;
  readonly field: DataField;
}

interface Usual {
  readonly values: readonly string[];
  /** The vocabulary that the values come from, as `$2` names it. */
  readonly source?: string;
}

const PLACES: ByFlavour<Readonly<Record<string, string>>> = data.subfields;
const USUAL: Readonly<Record<string, Record<Language, Usual>>> = data.usual;
const LANGUAGE_NAMES: Readonly<Record<string, Label>> = data.languages;
const ITEM_LANGUAGE: ByFlavour<readonly string[]> = data.itemLanguage;
const CATALOGUING_LANGUAGE: ByFlavour<string> = form.cataloguingLanguage;

/** Terms are written in the record's language of cataloguing, whatever the language of the screen. */
export function cataloguingLanguage({ record, flavour, czech }: OfferContext): Language {
  const [code] = valuesAt(record, CATALOGUING_LANGUAGE[flavour] ?? '');
  return (code ? code === 'cze' : czech) ? 'cs' : 'en';
}

function itemLanguage({ record, flavour }: OfferContext): string {
  return ITEM_LANGUAGE[flavour]?.flatMap((path) => valuesAt(record, path))[0]?.slice(0, 3) ?? '';
}

function computed(name: string, context: OfferContext): string | undefined {
  if (name === 'sigla') return context.sigla;
  const language = itemLanguage(context);
  if (name === 'language') return LANGUAGE_NAMES[language]?.[cataloguingLanguage(context)];
  const { authors, contributors } = statementsOf(context, language);
  const statements = [authors, ...contributors].filter(Boolean);
  // UNIMARC keeps the first statement apart from the others.
  if (name === 'authors') return statements[0];
  return statements.slice(name === 'contributors' ? 1 : 0).join(' ; ');
}

/** Whether a subfield has a list of usual values, one value worked out from the record, or no offer. */
export function offerKind(flavour: Flavour, tag: string, code: string): 'usual' | 'computed' | undefined {
  const name = PLACES[flavour]?.[`${tag}$${code}`];
  return name === undefined ? undefined : name in USUAL ? 'usual' : 'computed';
}

/** Undefined if the cataloguer has named another vocabulary. A template's `$2` gives way. */
function withSource(field: DataField, source: string | undefined): DataField | undefined {
  const at = field.subfields.findIndex(({ code }) => code === '2');
  const named = field.subfields[at];
  if (!source || !named || named.value === source) return field;
  return named.draft || !named.value ? withSubfieldValue(field, at, source) : undefined;
}

/** What may go into subfield `at`. A value that the field already has in a like subfield is left out. */
export function valueOffers(context: OfferContext, field: DataField, at: number): ValueOffer[] {
  const code = field.subfields[at]?.code ?? '';
  const name = PLACES[context.flavour]?.[`${field.tag}$${code}`];
  if (!name) return [];
  const usual = USUAL[name]?.[cataloguingLanguage(context)];
  const base = withSource(field, usual?.source);
  if (!base) return [];
  const present = subfieldValues(field, code).map((value) => bare(value).replace(/^\(|\)$/g, ''));
  return (usual?.values ?? [computed(name, context)]).flatMap((value) =>
    value && !present.includes(value) ? [{ value, field: withSubfieldValue(base, at, value) }] : [],
  );
}
