import headings from '../../../../../fieldspecs/rules/headings.json';
import { defineMessages, isUnimarc } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { atPlaces, setIndicator } from '../../../authoring/index.ts';
import { impliedOrder, wording } from '../../../names/index.ts';

const messages = defineMessages({
  inverted: {
    en: 'A name with $b is entered under a surname, so the second indicator of {tag} must be 1.',
    cs: 'Jméno s podpolem $b se uvádí pod příjmením, druhý indikátor pole {tag} proto musí být 1.',
  },
  surname: {
    en: '“{name}” begins with a surname, so the first indicator should be 1.',
    cs: '„{name}“ začíná příjmením, první indikátor má proto být 1.',
  },
  numbered: {
    en: 'A name with a numeral in $b is entered under a forename, so the first indicator should be 0.',
    cs: 'Jméno s pořadovým číslem v $b se uvádí pod rodným jménem, první indikátor má proto být 0.',
  },
});

const NUMERAL = /^[IVXL]+\b/;

export const rule: Rule = {
  id: 'name-order',
  severity: 'warning',
  title: { en: 'Form of a personal name', cs: 'Forma osobního jména' },
  description: {
    en: 'The indicator says that a name is entered under a forename although it has a surname first, or the other way round.',
    cs: 'Podle indikátoru se jméno uvádí pod rodným jménem, ačkoli začíná příjmením, nebo naopak.',
  },
  reach: 'embedded',
  each: 'dataField',
  where: atPlaces(headings.persons),
  check(occurrence) {
    const { tag, ind1, ind2 } = occurrence.field;
    if (isUnimarc(occurrence.review.specification.flavour)) {
      if (ind2 === '0' && impliedOrder(occurrence) === '1')
        occurrence.report(messages.inverted({ tag }), {
          indicator: 2,
          fixes: [setIndicator(occurrence, 2, '1')],
        });
    } else if (ind1 === '0' && impliedOrder(occurrence) === '1') {
      occurrence.report(messages.surname({ name: wording(occurrence.field, (code) => code === 'a') }), {
        indicator: 1,
        fixes: [setIndicator(occurrence, 1, '1')],
      });
    } else if (
      ind1 === '1' &&
      NUMERAL.test(occurrence.filled('b') ?? '') &&
      impliedOrder(occurrence) === '0'
    ) {
      occurrence.report(messages.numbered(), { indicator: 1, fixes: [setIndicator(occurrence, 1, '0')] });
    }
  },
};
