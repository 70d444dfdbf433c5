import practice from '../../../fieldspecs/rules/practice.json';
import types from '../../../fieldspecs/rules/rda-types.json';
import type { DataField, Label, Subfield } from '../../record/index.ts';
import type { CodeSpec } from '../../spec/index.ts';
import type { Review } from '../authoring/index.ts';
import { writesCzech } from './description.ts';

type TypeTag = keyof typeof practice.rdaLists;

export function means({ label, aliases }: CodeSpec, term: string): boolean {
  if (term === label.cs || term === label.en) return true;
  const plain = term.normalize().trim().toLowerCase();
  return [label.cs, label.en, ...aliases].some((name) => name.toLowerCase() === plain);
}

/** The types that all fields with this tag give, by code or else by term. Empty if any of them is not understood. */
export function typeCodes(review: Review, tag: TypeTag): string[] {
  const found: string[] = [];
  for (const { field } of review.data(tag)) {
    const codes = review.specification.codelists.get(practice.rdaLists[tag].list)?.codes;
    const by = field.subfields.some(({ code }) => code === 'b') ? 'b' : 'a';
    for (const { code, value } of field.subfields) {
      if (code !== by) continue;
      const type =
        by === 'b' ? codes?.get(value) : [...(codes?.values() ?? [])].find((one) => means(one, value));
      if (!type) return [];
      found.push(type.code);
    }
  }
  return found;
}

/** The subfields of a 336, 337 or 338 with another type, its term in the language of cataloguing. */
export function withType(review: Review, field: DataField, type: string, label: Label): Subfield[] {
  const term = writesCzech(review) ? label.cs : label.en;
  return field.subfields.map(({ code, value }) => ({
    code,
    value: code === 'a' ? term : code === 'b' ? type : value,
  }));
}

const CARRIERS = new Map(Object.entries(types.carriers));
const FORMS = new Map(Object.entries(types.forms));

interface Carrier {
  readonly code: string;
  readonly media: string;
  /** The codes of 007/00 that suit it, the usual one first. */
  readonly categories: string;
  /** The forms of item in 008 that suit it, the usual one first. */
  readonly forms: string;
}

/** The carriers in 338. Empty if any of them is unspecified or not understood. */
export function carrierCodes(review: Review): Carrier[] {
  const found: Carrier[] = [];
  for (const code of typeCodes(review, '338')) {
    const kind = CARRIERS.get(code.charAt(0));
    if (!kind) return [];
    found.push({
      code,
      media: kind.media,
      categories: kind.categories,
      forms: FORMS.get(code) ?? kind.forms,
    });
  }
  return found;
}
