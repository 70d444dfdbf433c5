import { defineMessages, showBlanks } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, setPosition } from '../../../authoring/index.ts';
import { datesVerdict } from '../../../practice/index.ts';

const messages = defineMessages({
  differs: {
    en: 'The imprint calls for “{dates}” in 008/06-14.',
    cs: 'Podle nakladatelských údajů patří do 008/06-14 „{dates}“.',
  },
});

export const rule: Rule = {
  id: 'imprint-dates',
  severity: 'notice',
  title: { en: 'Dates in 008 and the imprint', cs: 'Data v poli 008 a v nakladatelských údajích' },
  description: {
    en: '008/06-14 gives no year although the imprint does, or not the range of years that the imprint gives.',
    cs: 'V 008/06-14 chybí rok, ačkoli ho nakladatelské údaje uvádějí, nebo tam není jejich rozmezí let.',
  },
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    const { field008 } = review;
    const found = review.once(datesVerdict);
    if (!field008 || found?.verdict !== 'wrong') return;
    field008.report(messages.differs({ dates: showBlanks(found.dates) }), {
      start: 6,
      end: 14,
      fixes: [setPosition(field008, 6, found.dates)],
    });
  },
};
