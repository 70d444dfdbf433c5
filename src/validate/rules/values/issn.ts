import places from '../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../record/index.ts';
import { modulo11CheckDigit, moveToInvalid, splitNumber } from '../../check-digit.ts';
import { changeValue, safe } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { atPlaces } from '../../rule.ts';

const messages = defineMessages({
  form: {
    en: '“{number}” is not an ISSN, which has eight characters: 1234-5679. Correct it, or record it as incorrect.',
    cs: '„{number}“ není ISSN: to má osm znaků ve tvaru 1234-5679. Opravte ho, nebo ho zapište jako chybné.',
  },
  check: {
    en: 'The check digit of ISSN {number} does not agree. Compare it with the item; if it is printed so, record it as incorrect.',
    cs: 'Kontrolní číslice ISSN {number} nesouhlasí. Porovnejte ho s dokumentem; je-li tak vytištěno, zapište ho jako chybné.',
  },
  hyphen: { en: 'ISSN {number} is written {proper}.', cs: 'ISSN {number} se správně zapisuje {proper}.' },
});

const isOwn = atPlaces(places.issnOwn);

export const rule: Rule = {
  id: 'issn',
  severity: 'error',
  title: { en: 'Invalid ISSN', cs: 'Neplatné ISSN' },
  description: {
    en: 'An ISSN has the wrong length or check digit. One that is cited from another resource, or only lacks its hyphen, gets a warning.',
    cs: 'ISSN má chybnou délku nebo kontrolní číslici. ISSN citované z jiného zdroje a ISSN bez spojovníku vyvolá jen varování.',
  },
  reach: 'embedded',
  values: atPlaces(places.issnOwn, places.issnCited),
  checkValue(spot) {
    const { owner, value, code } = spot;
    if (value.trim() === '') return;
    const { before = '', number = value, digits = '', after = '' } = splitNumber(value, 8) ?? {};
    const fault = !/^\d{7}[\dX]$/.test(digits)
      ? 'form'
      : digits.endsWith(modulo11CheckDigit(digits))
        ? undefined
        : 'check';
    if (fault) {
      const own = isOwn(owner.site(code));
      return spot.report(
        messages[fault]({ number }),
        own ? { fixes: moveToInvalid(spot) } : { severity: 'warning' },
      );
    }
    const proper = `${digits.slice(0, 4)}-${digits.slice(4)}`;
    if (proper === number) return;
    const fixes = [safe(changeValue(spot, before + proper + after))];
    spot.report(messages.hyphen({ number, proper }), { severity: 'warning', fixes });
  },
};
