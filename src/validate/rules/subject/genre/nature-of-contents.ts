import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB } from '../../../authoring/index.ts';
import { checkContents } from '../../../coded/index.ts';

export const rule: Rule = {
  id: 'nature-of-contents',
  severity: 'notice',
  title: { en: 'Genre and 008/24-27', cs: 'Žánr a pozice 008/24-27' },
  description: {
    en: '655 of a book names a form that has a code in 008/24-27, such as a textbook or a comic, and the code is not there.',
    cs: 'Pole 655 knihy uvádí formu, která má svůj kód v 008/24-27, např. učebnici nebo komiks, a tento kód chybí.',
  },
  scope: 'czech',
  flavours: MARC21_BIB,
  each: 'record',
  check: (review) => checkContents(review, 'wrong'),
};
