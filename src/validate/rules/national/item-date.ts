import forms from '../../../../fieldspecs/rules/national-forms.json';
import { defineMessages } from '../../../record/index.ts';
import type { Rule } from '../../authoring/index.ts';
import { at, changeValue } from '../../authoring/index.ts';
import { isRealDate } from '../../coded/index.ts';

const messages = defineMessages({
  form: {
    en: '“{value}” is not a date in the form yyyymmdd.',
    cs: '„{value}“ není datum ve tvaru rrrrmmdd.',
  },
});

function compact(date: string): string {
  const [, day, month = '', year] = /^(\d\d?)\. ?(\d\d?)\. ?(\d{4})$/.exec(date) ?? [];
  return day
    ? year + month.padStart(2, '0') + day.padStart(2, '0')
    : date.replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$1$2$3');
}

const isDay = (date: string): boolean => date.length === 8 && isRealDate(date);

export const rule: Rule = {
  id: 'item-date',
  severity: 'notice',
  title: { en: 'Date of an item', cs: 'Datum u svazku' },
  description: {
    en: 'The dates of accession and withdrawal in 993 are real days, written as yyyymmdd.',
    cs: 'Datum vložení a vyřazení svazku v poli 993 je skutečný den ve tvaru rrrrmmdd.',
  },
  flavours: ['marc21-bib', 'unimarc-bib'],
  scope: 'czech',
  each: 'element',
  where: at(...forms.date),
  check(element) {
    const value = element.value.trim();
    // A library may use this field for something else altogether.
    if (isDay(value) || !/^\d[\d ./-]+$/.test(value)) return;
    const proper = compact(value);
    element.report(messages.form({ value }), { fixes: isDay(proper) ? [changeValue(element, proper)] : [] });
  },
};
