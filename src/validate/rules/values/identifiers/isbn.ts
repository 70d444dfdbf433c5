import places from '../../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { atPlaces, retag } from '../../../authoring/index.ts';
import { isbnFault, moveToInvalid, splitNumber } from '../../../identifiers/index.ts';

const messages = defineMessages({
  form: {
    en: '“{number}” is not an ISBN, which has 10 digits, or 13 starting with 978 or 979. Correct it, or record it as invalid.',
    cs: '„{number}“ není ISBN: to má 10 číslic, nebo 13 číslic začínajících 978 či 979. Opravte ho, nebo ho zapište jako chybné.',
  },
  check: {
    en: 'The check digit of ISBN {number} does not agree. Compare it with the item; if it is printed so, record it as invalid.',
    cs: 'Kontrolní číslice ISBN {number} nesouhlasí. Porovnejte ho s dokumentem; je-li tak vytištěno, zapište ho jako chybné.',
  },
  music: {
    en: '{number} is an ISMN, not an ISBN. Move it to the field for the ISMN.',
    cs: '{number} je ISMN, nikoli ISBN. Přesuňte ho do pole pro ISMN.',
  },
  toIsmn: { en: 'Make this field a 024 with an ISMN', cs: 'Změnit pole na 024 s ISMN' },
});

const isOwn = atPlaces(places.isbnOwn);

export const rule: Rule = {
  id: 'isbn',
  severity: 'error',
  title: { en: 'Invalid ISBN', cs: 'Neplatné ISBN' },
  description: {
    en: 'An ISBN has the wrong length or check digit, or is an ISMN. One that is cited from another resource gets a warning.',
    cs: 'ISBN má chybnou délku nebo kontrolní číslici, nebo jde o ISMN. ISBN citované z jiného zdroje vyvolá jen varování.',
  },
  reach: 'embedded',
  each: 'element',
  where: atPlaces(places.isbnOwn, places.isbnCited),
  check(element) {
    const { occurrence, value, code } = element;
    const written = splitNumber(value, 10, 13);
    // A qualifier without a number, such as `(brož.)`, is reported by `number-text`.
    if (!written && /^\s*(\(|$)/.test(value)) return;
    const fault = isbnFault(written?.digits ?? '');
    if (!fault) return;
    const message = messages[fault]({ number: written?.number ?? value });
    const { field } = occurrence;
    if (!isOwn(occurrence.place(code))) return element.report(message, { severity: 'warning' });
    const fixes = moveToInvalid(element);
    if (fault === 'music' && field.kind === 'data' && field.tag === '020') {
      fixes.unshift(retag(occurrence, { ...field, tag: '024', ind1: '2' }, messages.toIsmn()));
    }
    element.report(message, { fixes });
  },
};
