import places from '../../../fieldspecs/conversion.json';
import type { Field, Finding } from '../../record/index.ts';
import { controlField, overwrite } from '../../record/index.ts';
import { standInDate } from '../values/dates.ts';
import type { ConversionState } from '../state/conversion-state.ts';
import { WHOLE } from '../state/conversion-state.ts';
import { messages } from '../messages.ts';

const { generalData } = places;

/** Name this rule in `accept` to get today's 008/06 instead of the one that the national table prints. */
export const OBSOLETE_DATE_TYPE = 'convert-obsolete-date-type';

export interface ObsoleteDateType {
  readonly field: number;
  readonly subfield: number;
  readonly value: string;
  readonly current: string;
}

/** 008/00-05 allows neither blanks nor the fill character, so a missing date entered is taken from 801 or 005. */
export function settleDateEntered(state: ConversionState): void {
  if (state.fixed.dated) return;
  const { general } = state.fixed;
  const standIn = standInDate(state.record);
  if (standIn) {
    general.set(0, standIn.day.slice(2, 8));
    state.trace?.add(standIn.field, WHOLE, undefined, general.field, { start: 0, end: 5 });
  }
  const place = placeOfGeneralData(state);
  if (!place) return;
  const { tag, code } = generalData;
  const location = { tag, code, field: place.field, subfield: place.subfield, start: 0, end: 7 };
  if (standIn)
    state.note('convert-date-entered', 'notice', location, messages.borrowedDate({ tag: standIn.tag }));
  else state.note('convert-date-entered', 'warning', location, messages.noDate());
}

function placeOfGeneralData({
  record,
}: ConversionState): { field: number; subfield: number; data: string } | undefined {
  const field = record.fields.findIndex(({ tag }) => tag === generalData.tag);
  const source = record.fields[field];
  if (source?.kind !== 'data') return undefined;
  const subfield = source.subfields.findIndex(({ code }) => code === generalData.code);
  const data = source.subfields[subfield]?.value;
  return data ? { field, subfield, data } : undefined;
}

/**
 * Completes 008/06-14, where the type of date decides what a blank date means.
 * Returns the obsolete mapping that remains in the result, if there is one.
 */
export function settleDateType(state: ConversionState, accepted: boolean): ObsoleteDateType | undefined {
  const { general, leader } = state.fixed;
  const today = state.rules.codes.get('current type of date');
  const place = today && placeOfGeneralData(state);
  if (!today || !place) return undefined;
  const value = place.data.charAt(8);
  const current = today.get(value);
  const isPart = value === 'j' && 'ab'.includes(leader.get(7));
  if (current !== undefined && (accepted || isPart)) general.set(6, current);

  const type = current ?? general.get(6);
  if (type !== '|' && general.get(7, 4) === '    ') general.set(7, 'uuuu');
  const second = type !== '|' && place.data.length <= 13 ? '    ' : general.get(11, 4);
  if (second === '    ') general.set(11, state.rules.codes.get('blank second date')?.get(type) ?? second);
  // A detailed date that gives only the month has blanks for the day.
  else if (type === 'e' && second.endsWith('uu') && !place.data.slice(15, 17).includes('u'))
    general.set(13, '  ');

  if (current === undefined || accepted || isPart) return undefined;
  return { field: place.field, subfield: place.subfield, value, current };
}

export function obsoleteDateFinding(obsolete: ObsoleteDateType, fields: readonly Field[]): Finding {
  const { field, subfield, value, current } = obsolete;
  const at = fields.findIndex(({ tag }) => tag === '008');
  const general = fields[at]?.kind === 'control' ? fields[at].value : '';
  const edit = {
    type: 'replaceField',
    at,
    field: controlField('008', overwrite(general, 6, current)),
  } as const;
  return {
    rule: OBSOLETE_DATE_TYPE,
    severity: 'warning',
    location: { ...generalData, field, subfield, start: 8, end: 8 },
    message: messages.obsoleteDateType({ value, printed: general.charAt(6), current }),
    fixes: [{ label: messages.setDateType({ current }), safe: true, edits: [edit], onResult: true }],
  };
}
