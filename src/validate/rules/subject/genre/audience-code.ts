import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB } from '../../../authoring/index.ts';
import { checkGenrePosition } from '../../../coded/index.ts';

export const rule: Rule = {
  id: 'audience-code',
  severity: 'notice',
  title: { en: 'Genre and target audience', cs: 'Žánr a uživatelské určení' },
  description: {
    en: '655 or 072 says that the resource is for children or young people, and 008/22 names another audience.',
    cs: 'Podle pole 655 nebo 072 je dokument určen dětem či mládeži, ale pozice 008/22 uvádí jiné určení.',
  },
  scope: 'czech',
  flavours: MARC21_BIB,
  each: 'record',
  check: (review) => checkGenrePosition(review, 'audience', 'wrong'),
};
