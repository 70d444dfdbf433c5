import { defineMessages } from '../../../../../record/index.ts';
import type { Rule } from '../../../../authoring/index.ts';
import { MARC21_BIB, at, retag } from '../../../../authoring/index.ts';

const messages = defineMessages({
  alone: {
    en: '240 needs a main entry in 100, 110 or 111. Add it, or give the uniform title in 130.',
    cs: 'K poli 240 patří hlavní záhlaví v poli 100, 110 nebo 111. Doplňte ho, nebo zapište unifikovaný název do pole 130.',
  },
});

export const rule: Rule = {
  id: 'uniform-title',
  severity: 'warning',
  title: { en: '240 without a main entry', cs: 'Pole 240 bez hlavního záhlaví' },
  description: {
    en: '240 needs a name in 100, 110 or 111. Without one, the uniform title belongs in 130.',
    cs: 'Pole 240 vyžaduje jméno v poli 100, 110 nebo 111. Bez něj patří unifikovaný název do pole 130.',
  },
  flavours: MARC21_BIB,
  each: 'dataField',
  where: at('240'),
  check(occurrence) {
    const { review, field } = occurrence;
    if (['100', '110', '111'].some((tag) => review.has(tag))) return;
    const heading = { ...field, tag: '130', ind1: /^\d$/.test(field.ind2) ? field.ind2 : '0', ind2: ' ' };
    // A link in $6 names the tag, and would break.
    const canMove = !review.has('130') && occurrence.indexOf('6') < 0;
    occurrence.report(messages.alone(), { fixes: canMove ? [retag(occurrence, heading)] : [] });
  },
};
