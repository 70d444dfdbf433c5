import { defineMessages } from '../../../record/index.ts';
import type { Rule } from '../../authoring/index.ts';
import { MARC21_BIB, addSubfield, at, setIndicator } from '../../authoring/index.ts';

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
  each: 'dataField',
  where: at('520'),
  check(occurrence) {
    const hasLanguage = occurrence.filled('9') !== undefined;
    if (hasLanguage === (occurrence.field.ind2 === '9')) return;
    if (hasLanguage)
      return occurrence.report(messages.noIndicator(), {
        indicator: 2,
        severity: 'warning',
        fixes: [setIndicator(occurrence, 2, '9')],
      });
    const english = occurrence.indexOf('9') < 0 ? [addSubfield(occurrence, '9', 'eng')] : [];
    occurrence.report(messages.noLanguage(), {
      code: '9',
      fixes: [...english, setIndicator(occurrence, 2, ' ')],
    });
  },
};
