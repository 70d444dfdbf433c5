import places from '../../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { atPlaces, changeValue, safe } from '../../../authoring/index.ts';
import { intendedSigla, isSigla } from '../../../identifiers/index.ts';
import { suggestsPlain } from '../../../practice/index.ts';

const messages = defineMessages({
  malformed: {
    en: '“{value}” in {place} is not a sigla. Write three capital letters and three digits, such as ABA001.',
    cs: '„{value}“ v {place} není sigla. Zapište tři velká písmena a tři číslice, např. ABA001.',
  },
});

/** An ISIL such as DE-B170 has the letters and digits of a sigla. */
const ISIL = /^[A-Z]{2}-/i;
const mayBeForeign = atPlaces(places.agency);

export const rule: Rule = {
  id: 'sigla',
  severity: 'warning',
  title: { en: 'Malformed sigla', cs: 'Chybný tvar sigly' },
  description: {
    en: 'A sigla is not three capital letters and three digits. Where a foreign agency may stand, as in 040, only a near miss is reported.',
    cs: 'Siglu netvoří tři velká písmena a tři číslice. Kde může být uvedena zahraniční agentura, např. v poli 040, hlásí se jen zjevný překlep.',
  },
  scope: 'czech',
  each: 'element',
  where: atPlaces(places.sigla, places.agency),
  check(element) {
    const { value, code, occurrence } = element;
    if (isSigla(value) || value.trim() === '') return;
    const meant = ISIL.test(value) ? undefined : intendedSigla(value);
    if (!meant && mayBeForeign(occurrence.place(code)) && !/^[A-Z]{3}(\d\d|\d{4})$/.test(value)) return;
    element.report(messages.malformed({ value, place: element.name }), {
      fixes: meant ? [safe(changeValue(element, meant), !suggestsPlain(occurrence.review.record))] : [],
    });
  },
};
