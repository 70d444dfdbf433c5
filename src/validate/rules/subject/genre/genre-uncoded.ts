import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB } from '../../../authoring/index.ts';
import { GENRE_POSITIONS, checkContents, checkGenrePosition } from '../../../coded/index.ts';

export const rule: Rule = {
  id: 'genre-uncoded',
  severity: 'notice',
  title: { en: 'Genre not coded in 008', cs: 'Žánr nezakódovaný v poli 008' },
  description: {
    en: '008/22, 24-27, 29, 30, 33 or 34 is not coded, or says less than follows from 655 and 072.',
    cs: 'Pozice 008/22, 24-27, 29, 30, 33 nebo 34 není vyplněna nebo říká méně, než plyne z polí 655 a 072.',
  },
  scope: 'optional',
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    for (const name of GENRE_POSITIONS) checkGenrePosition(review, name, 'uncoded');
    checkContents(review, 'uncoded');
  },
};
