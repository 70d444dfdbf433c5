import { defineMessages, showBlanks } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, setPosition } from '../../../authoring/index.ts';
import { datesVerdict } from '../../../practice/index.ts';

const messages = defineMessages({
  differs: {
    en: 'By the imprint, 008/06-14 can be coded as “{dates}”.',
    cs: 'Podle nakladatelských údajů lze v 008/06-14 uvést „{dates}“.',
  },
});

export const rule: Rule = {
  id: 'exact-dates',
  severity: 'notice',
  title: { en: 'Exact coding of the dates', cs: 'Přesné kódování dat' },
  description: {
    en: '008/06-14 is not exactly what follows from the imprint: a copyright date, an estimate, the years of a serial.',
    cs: 'Pozice 008/06-14 přesně neodpovídají nakladatelským údajům: datu copyrightu, odhadu, rokům vydávání seriálu.',
  },
  flavours: MARC21_BIB,
  scope: 'optional',
  each: 'record',
  check(review) {
    const { field008 } = review;
    const found = review.once(datesVerdict);
    if (!field008 || found?.verdict !== 'rough') return;
    field008.report(messages.differs({ dates: showBlanks(found.dates) }), {
      start: 6,
      end: 14,
      fixes: [setPosition(field008, 6, found.dates)],
    });
  },
};
