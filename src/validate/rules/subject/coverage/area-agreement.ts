import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB } from '../../../authoring/index.ts';
import { areaGap } from '../../../coded/index.ts';

const messages = defineMessages({
  gap: {
    en: '651 says “{term}”, which is {code}, but 043 codes another area.',
    cs: 'Pole 651 uvádí „{term}“, tedy {code}, ale v poli 043 je kód jiné oblasti.',
  },
});

export const rule: Rule = {
  id: 'area-agreement',
  severity: 'notice',
  title: { en: 'Place in 043 and 651', cs: 'Místo v polích 043 a 651' },
  description: {
    en: '651 names a Czech place or region, and 043 codes only other countries or regions.',
    cs: 'Pole 651 uvádí české místo nebo kraj, ale pole 043 kóduje jen jiné země či kraje.',
  },
  scope: 'czech',
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    if (!review.has('043')) return;
    const gap = review.once(areaGap);
    if (!gap?.contradicted) return;
    const location = { tag: '043', field: review.data('043')[0]?.index };
    review.report(location, messages.gap({ term: gap.term, code: gap.code }), { fixes: [gap.fix] });
  },
};
