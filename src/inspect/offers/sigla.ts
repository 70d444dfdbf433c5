import data from '../../../fieldspecs/offers.json';
import type { Edit } from '../../record/index.ts';
import { controlField, withSubfieldValue } from '../../record/index.ts';
import type { ByFlavour, OfferContext } from './offer.ts';

const PLACES: ByFlavour<readonly string[]> = data.newSigla;

/** Fills the places where a record names its library, as far as they are there and empty. */
export function siglaEdits({ record, flavour, sigla }: OfferContext): Edit[] {
  const places = (sigla && PLACES[flavour]) || [];
  return record.fields.flatMap((field, at): Edit[] => {
    if (field.kind === 'control') {
      const isEmpty = places.includes(field.tag) && field.value === '';
      return isEmpty ? [{ type: 'replaceField', at, field: controlField(field.tag, sigla) }] : [];
    }
    const empty = field.subfields.findIndex(
      ({ code, value }) => !value && places.includes(`${field.tag}$${code}`),
    );
    return empty < 0 ? [] : [{ type: 'replaceField', at, field: withSubfieldValue(field, empty, sigla) }];
  });
}
