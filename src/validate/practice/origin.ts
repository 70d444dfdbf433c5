import origin from '../../../fieldspecs/rules/origin.json';
import type { MarcRecord } from '../../record/index.ts';
import { controlValue, dataFields, subfieldValues } from '../../record/index.ts';

const SIGNS = origin.signs.map((sign) => ({ ...sign, czech: new RegExp(sign.czech, 'i') }));

/** True for a record that names where it was catalogued, and in no place names Czechia or Czech. */
export function suggestsPlain(record: MarcRecord): boolean {
  let foreign = false;
  for (const { tag, code, czech, decisive } of SIGNS) {
    const values = code
      ? dataFields(record, tag).flatMap((field) => subfieldValues(field, code))
      : [controlValue(record, tag) ?? ''];
    if (values.some((value) => czech.test(value.trim()))) return false;
    foreign ||= decisive && values.some((value) => value.trim() !== '');
  }
  return foreign;
}
