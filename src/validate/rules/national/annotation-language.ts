import { defineMessages } from '../../../record/index.ts';
import { addSubfield, setIndicator } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { MARC21_BIB, at } from '../../rule.ts';

const messages = defineMessages({
  noLanguage: {
    en: '520 with second indicator 9 needs the language code in $9.',
    cs: 'Do pole 520 s druhým indikátorem 9 doplňte kód jazyka v $9.',
  },
  noIndicator: {
    en: '520 has $9 only with second indicator 9.',
    cs: 'Podpole 520 $9 se uvádí jen při druhém indikátoru 9.',
  },
});

export const rule: Rule = {
  id: 'annotation-language',
  severity: 'error',
  title: { en: 'Language of an annotation', cs: 'Jazyk anotace' },
  description: {
    en: '520 with second indicator 9 is a version in another language and needs its code in $9. A $9 without that indicator gets a warning.',
    cs: 'Pole 520 s druhým indikátorem 9 je jazykovou variantou a vyžaduje kód jazyka v $9. Podpole $9 bez tohoto indikátoru vyvolá varování.',
  },
  scope: 'czech',
  flavours: MARC21_BIB,
  fields: at('520'),
  checkDataField(spot) {
    const hasLanguage = spot.filled('9') !== undefined;
    if (hasLanguage === (spot.field.ind2 === '9')) return;
    if (hasLanguage)
      return spot.report(messages.noIndicator(), {
        indicator: 2,
        severity: 'warning',
        fixes: [setIndicator(spot, 2, '9')],
      });
    const english = spot.indexOf('9') < 0 ? [addSubfield(spot, '9', 'eng')] : [];
    spot.report(messages.noLanguage(), { code: '9', fixes: [...english, setIndicator(spot, 2, ' ')] });
  },
};
