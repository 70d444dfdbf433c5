import places from '../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../record/index.ts';
import { setIndicator } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { atPlaces } from '../../rule.ts';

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
  fields: atPlaces(places.personalName),
  checkDataField(spot) {
    if (spot.field.ind2 !== '0' || spot.filled('b') === undefined) return;
    spot.report(messages.inverted({ tag: spot.field.tag }), {
      indicator: 2,
      fixes: [setIndicator(spot, 2, '1')],
    });
  },
};
