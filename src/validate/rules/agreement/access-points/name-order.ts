import places from '../../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { atPlaces, setIndicator } from '../../../authoring/index.ts';

const messages = defineMessages({
  inverted: {
    en: 'A name with $b is entered under a surname, so the second indicator of {tag} must be 1.',
    cs: 'Jméno s podpolem $b se uvádí pod příjmením, druhý indikátor pole {tag} proto musí být 1.',
  },
});

export const rule: Rule = {
  id: 'name-order',
  severity: 'warning',
  title: { en: 'Form of a personal name', cs: 'Forma osobního jména' },
  description: {
    en: 'A UNIMARC name has $b, the part after the surname, although its second indicator says that it is not entered under a surname.',
    cs: 'Jméno ve formátu UNIMARC má podpole $b, tedy část za příjmením, ačkoli podle druhého indikátoru není uvedeno pod příjmením.',
  },
  reach: 'embedded',
  each: 'dataField',
  where: atPlaces(places.personalName),
  check(occurrence) {
    if (occurrence.field.ind2 !== '0' || occurrence.filled('b') === undefined) return;
    occurrence.report(messages.inverted({ tag: occurrence.field.tag }), {
      indicator: 2,
      fixes: [setIndicator(occurrence, 2, '1')],
    });
  },
};
