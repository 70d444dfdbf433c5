import places from '../../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, at, safe, setIndicator } from '../../../authoring/index.ts';

const messages = defineMessages({
  noMainEntry: {
    en: 'The record has no main entry (1XX), so the first indicator of 245 must be 0.',
    cs: 'Záznam nemá hlavní záhlaví (1XX), první indikátor pole 245 proto musí být 0.',
  },
  mainEntry: {
    en: 'The record has a main entry in {tag}, so the first indicator of 245 is usually 1.',
    cs: 'Záznam má hlavní záhlaví v poli {tag}, první indikátor pole 245 proto bývá 1.',
  },
});

export const rule: Rule = {
  id: 'title-entry',
  severity: 'warning',
  title: { en: '245 and the main entry', cs: 'Pole 245 a hlavní záhlaví' },
  description: {
    en: 'The first indicator of 245 is 1 in a record without a main entry. A 0 beside a name as main entry gets a notice.',
    cs: 'První indikátor pole 245 je 1 v záznamu bez hlavního záhlaví. Hodnota 0 u záznamu se jmenným hlavním záhlavím vyvolá upozornění.',
  },
  flavours: MARC21_BIB,
  each: 'dataField',
  where: at('245'),
  check(occurrence) {
    const tag = places.mainEntry['marc21-bib'].find((entry) => occurrence.review.has(entry));
    const { ind1 } = occurrence.field;
    if (ind1 === '1' && tag === undefined) {
      occurrence.report(messages.noMainEntry(), {
        indicator: 1,
        fixes: [safe(setIndicator(occurrence, 1, '0'))],
      });
    } else if (ind1 === '0' && tag !== undefined && tag !== '130') {
      occurrence.report(messages.mainEntry({ tag }), {
        indicator: 1,
        severity: 'notice',
        fixes: [setIndicator(occurrence, 1, '1')],
      });
    }
  },
};
