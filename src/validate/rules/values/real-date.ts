import places from '../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../record/index.ts';
import type { DataElement, Rule } from '../../authoring/index.ts';
import { atPlaces, changeValue, safe } from '../../authoring/index.ts';
import { isRealDate } from '../../coded/index.ts';

const messages = defineMessages({
  timestamp: {
    en: '“{value}” is not a date and time in the form yyyymmddhhmmss.f. Correct it.',
    cs: '„{value}“ není datum a čas ve tvaru rrrrmmddhhmmss.f. Opravte zápis.',
  },
  short: {
    en: '“{value}” is not a date in the form yymmdd. Correct it.',
    cs: '„{value}“ není datum ve tvaru rrmmdd. Opravte ho.',
  },
  long: {
    en: '“{value}” is not a date in the form yyyymmdd. Correct it.',
    cs: '„{value}“ není datum ve tvaru rrrrmmdd. Opravte ho.',
  },
});

function isTimestamp(value: string): boolean {
  return /^\d{8}([01]\d|2[0-3])[0-5]\d[0-5]\d\.\d$/.test(value) && isRealDate(value.slice(0, 8));
}

function checkTimestamp(element: DataElement): void {
  const { value } = element;
  if (isTimestamp(value) || value.trim() === '') return;
  const digits = value.replace(/\D/g, '').padEnd(15, '0');
  const proper = `${digits.slice(0, 14)}.${digits.charAt(14)}`;
  // A valid date and time that is only written differently gets a warning, and a fix. The fix is safe only
  // if it neither invents nor drops a part of the time.
  const details = isTimestamp(proper)
    ? ({
        severity: 'warning',
        fixes: [
          safe(
            changeValue(element, proper),
            value.replace(/\D/g, '').length === 14 || /^\D*(\d\D*){14}[.,]\d\s*$/.test(value),
          ),
        ],
      } as const)
    : {};
  element.report(messages.timestamp({ value }), details);
}

export const rule: Rule = {
  id: 'real-date',
  severity: 'error',
  title: { en: 'Impossible date', cs: 'Neexistující datum' },
  description: {
    en: 'The date in 005, 008/00-05, or UNIMARC 100 or 801 is not a day of the calendar.',
    cs: 'Datum v poli 005, 008/00-05 nebo v poli 100 či 801 formátu UNIMARC v kalendáři neexistuje.',
  },
  each: 'element',
  where: atPlaces(places.timestamp, places.shortDate, places.longDate),
  check(element) {
    const { tag } = element.occurrence.field;
    if (tag === '005') return checkTimestamp(element);
    const length = tag === '008' ? 6 : 8;
    const value = element.value.slice(0, length);
    // UNIMARC writes an unknown month or day as zeros. A date with other characters than digits is reported
    // by `coded-position`.
    if (isRealDate(length === 8 ? value.replace(/0000$/, '0101').replace(/00$/, '01') : value)) return;
    if (value.length < length || /\D/.test(value) || element.positionFaults[0]?.position.start === 0) return;
    element.report(
      messages[length === 6 ? 'short' : 'long']({ value }),
      element.layout ? { start: 0, end: length - 1 } : {},
    );
  },
};
