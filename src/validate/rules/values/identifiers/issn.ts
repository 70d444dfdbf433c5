import places from '../../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { atPlaces, changeValue, safe } from '../../../authoring/index.ts';
import { modulo11CheckDigit, moveToInvalid, splitNumber } from '../../../identifiers/index.ts';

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
  each: 'element',
  where: atPlaces(places.issnOwn, places.issnCited),
  check(element) {
    const { occurrence, value, code } = element;
    if (value.trim() === '') return;
    const { before = '', number = value, digits = '', after = '' } = splitNumber(value, 8) ?? {};
    const fault = !/^\d{7}[\dX]$/.test(digits)
      ? 'form'
      : digits.endsWith(modulo11CheckDigit(digits))
        ? undefined
        : 'check';
    if (fault) {
      const own = isOwn(occurrence.place(code));
      return element.report(
        messages[fault]({ number }),
        own ? { fixes: moveToInvalid(element) } : { severity: 'warning' },
      );
    }
    const proper = `${digits.slice(0, 4)}-${digits.slice(4)}`;
    if (proper === number) return;
    const fixes = [safe(changeValue(element, before + proper + after))];
    element.report(messages.hyphen({ number, proper }), { severity: 'warning', fixes });
  },
};
