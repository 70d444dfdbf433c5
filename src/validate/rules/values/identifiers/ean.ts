import places from '../../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { atPlaces } from '../../../authoring/index.ts';
import { eanCheckDigit, moveToInvalid, splitNumber } from '../../../identifiers/index.ts';

const messages = defineMessages({
  form: {
    en: '“{number}” is no {kind}, which has {length} digits. Correct it or the kind of number, or record it as invalid.',
    cs: '„{number}“ není {kind}: ten má {length} číslic. Opravte číslo nebo jeho typ, případně ho zapište jako chybné.',
  },
  check: {
    en: 'The check digit of {kind} {number} does not agree. Compare it with the item; if it is printed so, record it as invalid.',
    cs: 'Kontrolní číslice kódu {kind} {number} nesouhlasí. Porovnejte ho s dokumentem; je-li tak vytištěn, zapište ho jako chybný.',
  },
});

const UPC = { kind: 'UPC', length: 12 };
const EAN = { kind: 'EAN', length: 13 };

/** By UNIMARC tag, and by the first indicator of MARC 21 024. */
const KINDS: Readonly<Record<string, typeof EAN>> = { '072': UPC, '073': EAN, 1: UPC, 3: EAN };

export const rule: Rule = {
  id: 'ean',
  severity: 'error',
  title: { en: 'Invalid EAN or UPC', cs: 'Neplatný kód EAN nebo UPC' },
  description: {
    en: 'A bar code number has the wrong length or check digit.',
    cs: 'Číslo čárového kódu má chybnou délku nebo kontrolní číslici.',
  },
  reach: 'embedded',
  each: 'element',
  where: atPlaces(places.ean),
  check(element) {
    const { field } = element.occurrence;
    const code =
      field.kind === 'data' ? KINDS[field.tag === '024' ? field.ind1.charAt(0) : field.tag] : undefined;
    if (!code || element.value.trim() === '') return;
    const { number = element.value, digits = '' } = splitNumber(element.value, code.length, 8) ?? {};
    // Small items carry the short form of eight digits.
    const wellFormed =
      /^\d+$/.test(digits) && (digits.length === code.length || (code === EAN && digits.length === 8));
    const fault = !wellFormed ? 'form' : digits.endsWith(eanCheckDigit(digits)) ? undefined : 'check';
    if (fault) element.report(messages[fault]({ ...code, number }), { fixes: moveToInvalid(element) });
  },
};
