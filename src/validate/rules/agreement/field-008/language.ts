import { defineMessages, showBlanks } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, setPosition } from '../../../authoring/index.ts';

const messages = defineMessages({
  differs: {
    en: '008/35-37 gives the language “{fixed}”, but 041 starts with “{first}”. They must agree.',
    cs: 'V 008/35-37 je jazyk „{fixed}“, ale pole 041 začíná kódem „{first}“. Údaje se musí shodovat.',
  },
});

export const rule: Rule = {
  id: 'language',
  severity: 'warning',
  title: { en: 'Language in 008 and 041', cs: 'Jazyk v polích 008 a 041' },
  description: {
    en: 'The first language in 041 is not the one in 008/35-37.',
    cs: 'První jazyk v poli 041 se liší od jazyka v 008/35-37.',
  },
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    const { field008 } = review;
    const codes = review.data('041').find(({ field }) => field.ind2 !== '7');
    // A sound recording gives its language in $d.
    const first = (codes?.filled('a') ?? codes?.filled('d'))?.slice(0, 3);
    if (!field008 || !codes || first === undefined) return;
    const language = field008.value.slice(35, 38);
    const list = codes.definition?.subfields?.get('a')?.list;
    if (language === first || /mul|zxx/.test(language) || !list?.codes.has(first)) return;
    const index = codes.field.subfields.findIndex(({ code, value }) => code === 'a' && value === language);
    field008.report(messages.differs({ fixed: showBlanks(language), first }), {
      start: 35,
      end: 37,
      // Only a notice if 008 is not coded, or 041 has the language further on: its codes may be in alphabetical order.
      severity: index >= 0 || language === '|||' ? 'notice' : 'warning',
      fixes: [setPosition(field008, 35, first)],
    });
  },
};
