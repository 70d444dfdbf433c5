import places from '../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../record/index.ts';
import type { Rule } from '../../authoring/index.ts';
import { atPlaces, changeValue, safe } from '../../authoring/index.ts';
import { isRealDate, judge } from '../../coded/index.ts';

const messages = defineMessages({
  malformed: {
    en: '“{value}” is not a status: write two letters and the date as yyyymmdd, with no blank.',
    cs: '„{value}“ není platný stav: zapište dvě písmena a datum ve tvaru rrrrmmdd, bez mezery.',
  },
  date: {
    en: '“{date}” is not a date in the form yyyymmdd. Correct it.',
    cs: '„{date}“ není datum ve tvaru rrrrmmdd. Opravte ho.',
  },
  unlisted: {
    en: '“{code}” is not among the usual status codes. Check it.',
    cs: '„{code}“ nepatří mezi obvyklé stavové kódy. Ověřte ho.',
  },
});

const STATUS = /^[a-z]{2}\d{8}$/i;

export const rule: Rule = {
  id: 'status-code',
  severity: 'warning',
  title: { en: 'Status code and date', cs: 'Stavový kód a datum' },
  description: {
    en: '906 $a is two letters and a real date, with no blank between them. A code that the list lacks gets a notice.',
    cs: 'Podpole 906 $a tvoří dvě písmena a platné datum, psané bez mezery. Kód, který v seznamu chybí, vyvolá upozornění.',
  },
  scope: 'czech',
  each: 'element',
  where: atPlaces(places.status),
  check(element) {
    const { value, layout } = element;
    if (!STATUS.test(value)) {
      const tight = value.replace(/[\s-]/g, '');
      if (tight !== '')
        element.report(messages.malformed({ value }), {
          fixes: STATUS.test(tight) ? [safe(changeValue(element, tight))] : [],
        });
      return;
    }
    const [code, date] = [value.slice(0, 2), value.slice(2)];
    if (!isRealDate(date)) element.report(messages.date({ date }));
    const codes = layout?.positions[0];
    if (codes && judge(codes, code) !== 'right')
      element.report(messages.unlisted({ code }), { severity: 'notice' });
  },
};
