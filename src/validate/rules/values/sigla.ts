import places from '../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../record/index.ts';
import { changeValue, safe } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { atPlaces } from '../../rule.ts';
import { intendedSigla, isSigla } from '../../sigla.ts';

const messages = defineMessages({
  malformed: {
    en: '“{value}” in {place} is not a sigla. Write three capital letters and three digits, such as ABA001.',
    cs: '„{value}“ v {place} není sigla. Zapište tři velká písmena a tři číslice, např. ABA001.',
  },
});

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
  values: atPlaces(places.sigla, places.agency),
  checkValue(spot) {
    const { value, code, owner } = spot;
    if (isSigla(value) || value.trim() === '') return;
    const meant = intendedSigla(value);

    if (!meant && mayBeForeign(owner.site(code)) && !/^[A-Z]{3}(\d\d|\d{4})$/.test(value)) return;
    spot.report(messages.malformed({ value, place: spot.name }), {
      fixes: meant ? [safe(changeValue(spot, meant))] : [],
    });
  },
};
