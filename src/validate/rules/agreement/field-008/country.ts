import { defineMessages, showBlanks } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, setPosition } from '../../../authoring/index.ts';

const messages = defineMessages({
  differs: {
    en: '008/15-17 gives the country “{fixed}”, but 044 starts with “{first}”. They must agree.',
    cs: 'V 008/15-17 je země „{fixed}“, ale pole 044 začíná kódem „{first}“. Údaje se musí shodovat.',
  },
});

export const rule: Rule = {
  id: 'country',
  severity: 'warning',
  title: { en: 'Country in 008 and 044', cs: 'Země v polích 008 a 044' },
  description: {
    en: 'The first country in 044 is not the one in 008/15-17.',
    cs: 'První země v poli 044 se liší od země v 008/15-17.',
  },
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    const { field008 } = review;
    const [codes] = review.data('044');
    const first = codes?.filled('a')?.trim();
    if (!field008 || first === undefined || !codes?.definition?.subfields?.get('a')?.list?.codes.has(first))
      return;
    const country = field008.value.slice(15, 18);
    if (country.trimEnd() === first || country === '|||') return;
    const fixes = [setPosition(field008, 15, first.padEnd(3))];
    field008.report(messages.differs({ fixed: showBlanks(country), first }), { start: 15, end: 17, fixes });
  },
};
