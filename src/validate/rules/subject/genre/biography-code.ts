import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB } from '../../../authoring/index.ts';
import { checkGenrePosition } from '../../../coded/index.ts';

export const rule: Rule = {
  id: 'biography-code',
  severity: 'notice',
  title: { en: 'Genre and biography code', cs: 'Žánr a kód biografie' },
  description: {
    en: '655 of a book names a biography or an autobiography, and 008/34 says otherwise.',
    cs: 'Pole 655 knihy uvádí biografii nebo autobiografii, ale pozice 008/34 tomu neodpovídá.',
  },
  scope: 'czech',
  flavours: MARC21_BIB,
  each: 'record',
  check: (review) => checkGenrePosition(review, 'biography', 'wrong'),
};
