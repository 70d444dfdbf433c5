import places from '../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../record/index.ts';
import { eanCheckDigit, moveToInvalid, splitNumber } from '../../check-digit.ts';
import type { Rule } from '../../rule.ts';
import { atPlaces } from '../../rule.ts';

const messages = defineMessages({
  form: {
    en: '“{number}” is not an ISMN, which is 979-0 or M and nine digits. Correct it, or record it as invalid.',
    cs: '„{number}“ není ISMN: to tvoří 979-0 nebo M a devět číslic. Opravte ho, nebo ho zapište jako chybné.',
  },
  check: {
    en: 'The check digit of ISMN {number} does not agree. Compare it with the item; if it is printed so, record it as invalid.',
    cs: 'Kontrolní číslice ISMN {number} nesouhlasí. Porovnejte ho s dokumentem; je-li tak vytištěno, zapište ho jako chybné.',
  },
});

export const rule: Rule = {
  id: 'ismn',
  severity: 'error',
  title: { en: 'Invalid ISMN', cs: 'Neplatné ISMN' },
  description: {
    en: 'An ISMN has the wrong form or check digit.',
    cs: 'ISMN má chybný tvar nebo kontrolní číslici.',
  },
  reach: 'embedded',
  values: atPlaces(places.ismn),
  checkValue(spot) {
    const { field } = spot.owner;
    if (field.kind !== 'data' || (field.tag === '024' && field.ind1 !== '2') || spot.value.trim() === '')
      return;
    const { number = spot.value, digits = '' } = splitNumber(spot.value, 10, 13) ?? {};
    const full = digits.replace(/^M/, '9790');
    const fault = !/^9790\d{9}$/.test(full)
      ? 'form'
      : full.endsWith(eanCheckDigit(full))
        ? undefined
        : 'check';
    if (fault) spot.report(messages[fault]({ number }), { fixes: moveToInvalid(spot) });
  },
};
