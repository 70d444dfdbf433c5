import places from '../../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { atPlaces, changeValue, safe } from '../../../authoring/index.ts';
import { splitNumber } from '../../../identifiers/index.ts';

import { parse } from 'isbn3';

const messages = defineMessages({
  hyphens: { en: 'ISBN {number} is written {proper}.', cs: 'ISBN {number} se správně zapisuje {proper}.' },
});

export const rule: Rule = {
  id: 'isbn-hyphens',
  severity: 'warning',
  title: { en: 'Hyphens in an ISBN', cs: 'Spojovníky v ISBN' },
  description: {
    en: 'The hyphens of an ISBN stand in the wrong places or, in Czech practice, are missing.',
    cs: 'Spojovníky v ISBN jsou na nesprávných místech, nebo (v české praxi) chybějí.',
  },
  reach: 'embedded',
  each: 'element',
  where: atPlaces(places.isbnOwn),
  check(element) {
    const written = splitNumber(element.value, 10, 13);
    if (!written) return;
    const { before, number, digits, after } = written;
    if (number === digits && !element.occurrence.review.specification.profile.czech) return;
    const isbn = parse(digits);
    const proper = isbn?.isIsbn13 ? isbn.isbn13h : isbn?.isbn10h;
    if (!proper || proper === number) return;
    element.report(messages.hyphens({ number, proper }), {
      fixes: [safe(changeValue(element, before + proper + after))],
    });
  },
};
