import { defineMessages } from '../../../../../record/index.ts';
import type { Rule } from '../../../../authoring/index.ts';
import { MARC21_BIB, setPosition } from '../../../../authoring/index.ts';
import { noteOnIndex } from '../../../../practice/index.ts';

const messages = defineMessages({
  uncoded: {
    en: 'A note names an index. Set 008/31 to 1.',
    cs: 'Poznámka uvádí rejstřík. Nastavte 008/31 na 1.',
  },
});

export const rule: Rule = {
  id: 'index-uncoded',
  severity: 'notice',
  title: { en: 'Index not coded in 008', cs: 'Nekódovaný rejstřík v poli 008' },
  description: {
    en: 'A note names an index, and 008/31 is not coded.',
    cs: 'Poznámka uvádí rejstřík, ale pozice 008/31 není kódována.',
  },
  flavours: MARC21_BIB,
  scope: 'optional',
  each: 'record',
  check(review) {
    const { field008 } = review;
    if (!field008 || /[01]/.test(field008.value.charAt(31)) || !noteOnIndex(review)) return;
    field008.report(messages.uncoded(), { start: 31, end: 31, fixes: [setPosition(field008, 31, '1')] });
  },
};
