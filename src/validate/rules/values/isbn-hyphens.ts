import places from '../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../record/index.ts';
import { splitNumber } from '../../check-digit.ts';
import { changeValue, safe } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { atPlaces } from '../../rule.ts';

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
  values: atPlaces(places.isbnOwn),
  checkValue(spot) {
    const written = splitNumber(spot.value, 10, 13);
    if (!written) return;
    const { before, number, digits, after } = written;
    if (number === digits && !spot.owner.scan.specification.profile.czech) return;
    const isbn = parse(digits);
    const proper = isbn?.isIsbn13 ? isbn.isbn13h : isbn?.isbn10h;
    if (!proper || proper === number) return;
    spot.report(messages.hyphens({ number, proper }), {
      fixes: [safe(changeValue(spot, before + proper + after))],
    });
  },
};
