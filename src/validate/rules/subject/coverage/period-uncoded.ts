import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB } from '../../../authoring/index.ts';
import { periodGap } from '../../../coded/index.ts';

const messages = defineMessages({
  gap: {
    en: '648 says “{term}”, so 045 should hold {code}.',
    cs: 'Pole 648 uvádí „{term}“, do pole 045 proto patří kód {code}.',
  },
});

export const rule: Rule = {
  id: 'period-uncoded',
  severity: 'notice',
  title: { en: 'Period not coded in 045', cs: 'Období nezakódované v poli 045' },
  description: {
    en: '045 is missing, or does not cover a period in 648.',
    cs: 'Pole 045 chybí nebo nepokrývá období z pole 648.',
  },
  scope: 'optional',
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    const gap = review.once(periodGap);
    if (!gap || gap.contradicted) return;
    const location = { tag: '045', field: review.data('045')[0]?.index };
    review.report(location, messages.gap({ term: gap.term, code: gap.code }), { fixes: [gap.fix] });
  },
};
