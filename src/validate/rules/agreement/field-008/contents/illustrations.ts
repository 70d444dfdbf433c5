import { defineMessages } from '../../../../../record/index.ts';
import type { Rule } from '../../../../authoring/index.ts';
import { MARC21_BIB, setPosition } from '../../../../authoring/index.ts';
import { illustrationCodes } from '../../../../practice/index.ts';

const messages = defineMessages({
  notCoded: {
    en: '300 $b names illustrations, but 008/18-21 says there are none. Code them.',
    cs: 'Podpole 300 $b uvádí ilustrace, ale podle 008/18-21 žádné nejsou. Doplňte jejich kódy.',
  },
  notDescribed: {
    en: '008/18-21 codes illustrations, but 300 names none. Add 300 $b, or clear the codes.',
    cs: 'V 008/18-21 jsou kódy ilustrací, ale pole 300 žádné neuvádí. Doplňte 300 $b, nebo kódy odstraňte.',
  },
});

const PLATES = /příl|tab\.|plates|obr\./i;

export const rule: Rule = {
  id: 'illustrations',
  severity: 'notice',
  title: { en: 'Illustrations in 008 and 300', cs: 'Ilustrace v polích 008 a 300' },
  description: {
    en: '300 $b of a book names illustrations and 008/18-21 is blank, or the other way round.',
    cs: 'Podpole 300 $b knihy uvádí ilustrace a pozice 008/18-21 jsou prázdné, nebo naopak.',
  },
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    const { field008 } = review;
    const [extent] = review.data('300');
    if (field008?.layout?.type !== 'books' || !extent) return;
    const coded = field008.value.slice(18, 22);
    const details = extent.filled('b');
    if (coded === '    ' && details !== undefined) {
      const codes = illustrationCodes(details);
      const fixes = [setPosition(field008, 18, codes.join('').slice(0, 4).padEnd(4))];
      if (codes.length > 0) field008.report(messages.notCoded(), { start: 18, end: 21, fixes });
    } else if (/^[a-p]/.test(coded) && !review.data('300').some((occurrence) => occurrence.filled('b'))) {
      const text = extent.field.subfields.map(({ value }) => value).join(' ');
      if (PLATES.test(text) || illustrationCodes(text).length > 0) return;
      field008.report(messages.notDescribed(), {
        start: 18,
        end: 21,
        fixes: [setPosition(field008, 18, '    ')],
      });
    }
  },
};
