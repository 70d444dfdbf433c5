import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, setPosition } from '../../../authoring/index.ts';
import { hasStrayYear, imprintDates, imprintYears } from '../../../practice/index.ts';

const messages = defineMessages({
  differs: {
    en: '008/07-10 gives the year {fixed}, but the imprint gives {year}. Correct one of them.',
    cs: 'V 008/07-10 je rok {fixed}, ale v nakladatelských údajích {year}. Jeden z nich opravte.',
  },
});

export const rule: Rule = {
  id: 'publication-year',
  severity: 'warning',
  title: { en: 'Year in 008 and the imprint', cs: 'Rok v poli 008 a v nakladatelských údajích' },
  description: {
    en: 'The year in 008/07-10 of a monograph is not in 260 or 264, nor in a note that corrects them.',
    cs: 'Rok v 008/07-10 monografie není uveden v poli 260 ani 264, ani v poznámce, která je opravuje.',
  },
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    const { field008 } = review;
    if (!field008 || !review.once(hasStrayYear)) return;
    const date = field008.value.slice(7, 11);
    const [year = ''] = imprintYears(review);
    // A reprint or a detailed date says more than the imprint, and keeps its type and second date.
    const dates = /[mst]/.test(field008.value.charAt(6)) ? imprintDates(review) : undefined;
    field008.report(messages.differs({ fixed: date, year }), {
      start: 7,
      end: 10,
      fixes: [dates ? setPosition(field008, 6, dates) : setPosition(field008, 7, year)],
    });
  },
};
