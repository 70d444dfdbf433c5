import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB } from '../../../authoring/index.ts';
import { periodGap } from '../../../coded/index.ts';

const messages = defineMessages({
  gap: {
    en: '648 says “{term}”, which is {code}, but 045 codes another period.',
    cs: 'Pole 648 uvádí „{term}“, tedy {code}, ale v poli 045 je kód jiného období.',
  },
});

export const rule: Rule = {
  id: 'period-agreement',
  severity: 'warning',
  title: { en: 'Period in 045 and 648', cs: 'Období v polích 045 a 648' },
  description: {
    en: '045 codes another period than 648 names.',
    cs: 'Pole 045 kóduje jiné období, než uvádí pole 648.',
  },
  scope: 'czech',
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    if (!review.has('045')) return;
    const gap = review.once(periodGap);
    if (!gap?.contradicted) return;
    const location = { tag: '045', field: review.data('045')[0]?.index };
    review.report(location, messages.gap({ term: gap.term, code: gap.code }), { fixes: [gap.fix] });
  },
};
