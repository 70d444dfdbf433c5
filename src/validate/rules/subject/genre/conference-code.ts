import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB } from '../../../authoring/index.ts';
import { checkGenrePosition } from '../../../coded/index.ts';

export const rule: Rule = {
  id: 'conference-code',
  severity: 'notice',
  title: { en: 'Genre and conference code', cs: 'Žánr a kód konference' },
  description: {
    en: '655 names conference proceedings, and 008/29 denies it.',
    cs: 'Pole 655 uvádí sborník z konference, ale pozice 008/29 to popírá.',
  },
  scope: 'czech',
  flavours: MARC21_BIB,
  each: 'record',
  check: (review) => checkGenrePosition(review, 'conference', 'wrong'),
};
