import places from '../../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { atPlaces } from '../../../authoring/index.ts';
import { eanCheckDigit, moveToInvalid, splitNumber } from '../../../identifiers/index.ts';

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
  each: 'element',
  where: atPlaces(places.ismn),
  check(element) {
    const { field } = element.occurrence;
    if (field.kind !== 'data' || (field.tag === '024' && field.ind1 !== '2') || element.value.trim() === '')
      return;
    const { number = element.value, digits = '' } = splitNumber(element.value, 10, 13) ?? {};
    const full = digits.replace(/^M/, '9790');
    const fault = !/^9790\d{9}$/.test(full)
      ? 'form'
      : full.endsWith(eanCheckDigit(full))
        ? undefined
        : 'check';
    if (fault) element.report(messages[fault]({ number }), { fixes: moveToInvalid(element) });
  },
};
