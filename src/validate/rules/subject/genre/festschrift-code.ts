import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB } from '../../../authoring/index.ts';
import { checkGenrePosition } from '../../../coded/index.ts';

export const rule: Rule = {
  id: 'festschrift-code',
  severity: 'notice',
  title: { en: 'Genre and festschrift code', cs: 'Žánr a kód jubilejního sborníku' },
  description: {
    en: '655 names a festschrift, and 008/30 denies it.',
    cs: 'Pole 655 uvádí jubilejní sborník, ale pozice 008/30 to popírá.',
  },
  scope: 'czech',
  flavours: MARC21_BIB,
  each: 'record',
  check: (review) => checkGenrePosition(review, 'festschrift', 'wrong'),
};
