import types from '../../../../../fieldspecs/rules/rda-types.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB } from '../../../authoring/index.ts';
import { carrierCodes } from '../../../practice/index.ts';

const messages = defineMessages({
  differs: {
    en: '007 starts with “{coded}”, which does not suit the carrier “{carrier}” in 338. Correct one of them.',
    cs: 'Pole 007 začíná kódem „{coded}“, který neodpovídá nosiči „{carrier}“ v poli 338. Jeden z údajů opravte.',
  },
});

export const rule: Rule = {
  id: 'carrier-category',
  severity: 'notice',
  title: { en: '007 and the carrier type', cs: 'Pole 007 a typ nosiče' },
  description: {
    en: 'No 007 describes the kind of carrier that 338 gives.',
    cs: 'Žádné pole 007 nepopisuje druh nosiče uvedený v poli 338.',
  },
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    const [occurrence] = review.all('007');
    if (!occurrence) return;
    const coded = review
      .all('007')
      .map(({ field }) => (field.kind === 'control' ? field.value.charAt(0) : ''));
    const carriers = review.once(carrierCodes);
    const [first] = carriers;
    if (
      !first ||
      carriers.some(({ categories }) => categories === '' || coded.some((code) => categories.includes(code)))
    )
      return;
    // Beside accompanying material, 007 may describe that alone.
    if (review.data('300').some((extent) => extent.filled('e'))) return;
    // A map or a score is coded as such on any carrier.
    if (!coded.some((code) => code === 't' || types.carrierCategories.includes(code))) return;
    const carrier =
      review.specification.codelists.get('rda-carrier')?.codes.get(first.code)?.label ?? first.code;
    occurrence.report(messages.differs({ coded: coded[0] ?? '', carrier }), { start: 0, end: 0 });
  },
};
