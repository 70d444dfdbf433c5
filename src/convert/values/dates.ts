import places from '../../../fieldspecs/conversion.json';
import type { MarcRecord } from '../../record/index.ts';
import { controlValue, dataFields, subfieldValue } from '../../record/index.ts';

const DAY = /^\d{4}(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])/;

/** True if the text starts with YYYYMMDD. */
export function isDay(text: string): boolean {
  return DAY.test(text);
}

/** The best stand-in for a missing date entered: the earliest date in 801, or else that of 005. */
export function standInDate(record: MarcRecord): { day: string; tag: string; field: number } | undefined {
  const { dated, versioned } = places;
  const [day] = dataFields(record, dated.tag)
    .map((field) => subfieldValue(field, dated.code) ?? '')
    .filter(isDay)
    .sort();
  if (day === undefined) {
    const version = controlValue(record, versioned) ?? '';
    const field = record.fields.findIndex(({ tag }) => tag === versioned);
    return isDay(version) ? { day: version, tag: versioned, field } : undefined;
  }
  const field = record.fields.findIndex(
    (source) =>
      source.tag === dated.tag && source.kind === 'data' && subfieldValue(source, dated.code) === day,
  );
  return { day, tag: dated.tag, field };
}

/** A year of 100 $a. MARC 21 writes an unknown digit as `u`, where UNIMARC has a blank and people `?` or `.`. */
export function marcYear(year: string): string {
  if (year === '    ' || year === '||||' || !/\D/.test(year)) return year;
  return year.replace(/\D/g, 'u');
}

/** A UNIMARC coded date (era, YYYYMMDD, reliability) in the Extended Date/Time Format. */
export function edtfDate(coded: string): string {
  const match = /^(-?)[\s#]*(\d[\dX?. ]{0,3})(\d\d)?(\d\d)?[-\sX.#]*(\??)$/.exec(coded);
  if (!match) return coded;
  const [, era, digits = '', month, day, uncertain] = match;
  const year = digits.padEnd(4).replace(/\D/g, 'X');
  // ISO 8601 has a year zero, so 44 BC is -0043.
  const counted = era && /^\d+$/.test(year) ? String(Math.max(0, Number(year) - 1)).padStart(4, '0') : year;
  const parts = [month, month === '00' ? undefined : day].filter((part) => part && part !== '00');
  return [(counted === '0000' ? '' : era) + counted, ...parts].join('-') + uncertain;
}
