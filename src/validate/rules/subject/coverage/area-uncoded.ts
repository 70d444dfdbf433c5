import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB } from '../../../authoring/index.ts';
import { areaGap } from '../../../coded/index.ts';

const messages = defineMessages({
  gap: {
    en: '651 says “{term}”, so 043 should hold {code}.',
    cs: 'Pole 651 uvádí „{term}“, do pole 043 proto patří kód {code}.',
  },
});

export const rule: Rule = {
  id: 'area-uncoded',
  severity: 'notice',
  title: { en: 'Place not coded in 043', cs: 'Místo nezakódované v poli 043' },
  description: {
    en: '043 lacks the code of a country, a Czech place or a Czech region in 651.',
    cs: 'V poli 043 chybí kód země, českého místa nebo kraje z pole 651.',
  },
  scope: 'optional',
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    const gap = review.once(areaGap);
    if (!gap || gap.contradicted) return;
    const location = { tag: '043', field: review.data('043')[0]?.index };
    review.report(location, messages.gap({ term: gap.term, code: gap.code }), { fixes: [gap.fix] });
  },
};
