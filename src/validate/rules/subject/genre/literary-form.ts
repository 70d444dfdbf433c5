import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB } from '../../../authoring/index.ts';
import { checkGenrePosition } from '../../../coded/index.ts';

export const rule: Rule = {
  id: 'literary-form',
  severity: 'notice',
  title: { en: 'Genre and literary form', cs: 'Žánr a literární forma' },
  description: {
    en: '008/33 of a book contradicts the genre in 655 or the Konspekt group in 072, as when a novel is coded as non-fiction.',
    cs: 'Pozice 008/33 knihy odporuje žánru v poli 655 nebo skupině Konspektu v poli 072, např. román má kód pro nebeletristický text.',
  },
  scope: 'czech',
  flavours: MARC21_BIB,
  each: 'record',
  check: (review) => checkGenrePosition(review, 'literaryForm', 'wrong'),
};
