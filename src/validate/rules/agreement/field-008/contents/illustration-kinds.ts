import { defineMessages } from '../../../../../record/index.ts';
import type { Rule } from '../../../../authoring/index.ts';
import { MARC21_BIB, setPosition } from '../../../../authoring/index.ts';
import { illustrationCodes } from '../../../../practice/index.ts';

const messages = defineMessages({
  more: {
    en: '300 $b names more than 008/18-21 codes. Use “{codes}”.',
    cs: 'Podpole 300 $b uvádí více, než je kódováno v 008/18-21. Použijte „{codes}“.',
  },
});

export const rule: Rule = {
  id: 'illustration-kinds',
  severity: 'notice',
  title: { en: 'Kinds of illustration in 008', cs: 'Druhy ilustrací v poli 008' },
  description: {
    en: '300 $b of a book names a kind of illustration that 008/18-21 has room for and does not code.',
    cs: 'Podpole 300 $b knihy uvádí druh ilustrací, jehož kód v 008/18-21 chybí, ačkoli je pro něj místo.',
  },
  flavours: MARC21_BIB,
  scope: 'optional',
  each: 'record',
  check(review) {
    const { field008 } = review;
    const details = review.data('300')[0]?.filled('b');
    if (field008?.layout?.type !== 'books' || !details) return;
    const value = field008.value.slice(18, 22);
    const coded: string[] = value.match(/[a-p]/g) ?? [];
    const missing = illustrationCodes(details)
      .filter((code) => !coded.includes(code))
      .slice(0, 4 - coded.length);
    // Four blanks are left to the rule `illustrations`.
    if (value === '    ' || missing.length === 0) return;
    const codes = [...coded, ...missing].sort().join('');
    field008.report(messages.more({ codes }), {
      start: 18,
      end: 21,
      fixes: [setPosition(field008, 18, codes.padEnd(4))],
    });
  },
};
