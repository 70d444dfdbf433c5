import places from '../../../../../fieldspecs/rules/places.json';
import type { DataField, Fix } from '../../../../record/index.ts';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { atPlaces, changeValue, isData, safe, setSubfields } from '../../../authoring/index.ts';
import { splitNumber } from '../../../identifiers/index.ts';

const messages = defineMessages({
  extra: {
    en: '{place} should hold the number alone. Remove “{text}”, or move it to its own subfield.',
    cs: 'Podpole {place} má obsahovat jen číslo. Text „{text}“ odstraňte, nebo přesuňte do příslušného podpole.',
  },
  move: { en: 'Move “{text}” to ${code}', cs: 'Přesunout „{text}“ do ${code}' },
});

const QUALIFIERS: Readonly<Record<string, string>> = places.qualifier;

/** All that may be dropped before a number. Anything else, such as “chybné”, says something of it. */
const LABEL = /^[\s:]*((ISBN|ISSN|ISMN|EAN)(-1[03])?[\s:]*)?$/i;

function holdsNumber({ tag, ind1 }: DataField): boolean {
  return tag !== '024' || /[123]/.test(ind1);
}

export const rule: Rule = {
  id: 'number-text',
  severity: 'warning',
  title: { en: 'Text beside a standard number', cs: 'Text u standardního čísla' },
  description: {
    en: 'The subfield of an ISBN, ISSN, ISMN or EAN holds more than the number. A qualifier in brackets, which was right before $q existed, and in Czech practice the colon before a price, get a notice.',
    cs: 'Podpole s ISBN, ISSN, ISMN nebo EAN obsahuje víc než samotné číslo. Zpřesnění v závorce, které bylo správné před zavedením $q, a v české praxi dvojtečka před cenou vyvolají jen upozornění.',
  },
  reach: 'embedded',
  each: 'element',
  where: atPlaces(places.isbnOwn, places.issnOwn, places.ismn, places.ean),
  check(element) {
    const { occurrence, value, index } = element;
    if (/^[\dXM-]*$/.test(value) || !isData(occurrence) || !holdsNumber(occurrence.field)) return;
    const { tag, subfields } = occurrence.field;
    const { before = '', number = '', digits = '', after = value } = splitNumber(value, 8, 10, 12, 13) ?? {};
    const text = `${before} ${after}`.trim();
    const qualified = after.trimStart().startsWith('(');
    // A value that holds no well-formed number is reported by `isbn`, `issn`, `ismn` or `ean`.
    if (text === '' || !(number ? [8, 10, 12, 13].includes(digits.length) : qualified)) return;
    const beforePrice = text === ':' && subfields[index + 1]?.code === 'c';
    if (beforePrice && !occurrence.review.specification.profile.czech) return;
    const code = QUALIFIERS[tag];
    const fixes: Fix[] = [];
    if (!/[\p{L}\d]/u.test(after))
      fixes.push(
        ...(number
          ? [safe(changeValue(element, number), !beforePrice && LABEL.test(before) && !/[?!*]/.test(after))]
          : []),
      );
    else if (
      code &&
      (occurrence.definition?.subfields?.get(code)?.repeatable || occurrence.indexOf(code) < 0)
    ) {
      const parts = [
        { code: element.code, value: number },
        { code, value: after.trim() },
      ].filter((part) => part.value !== '');
      const moved = setSubfields(
        occurrence,
        messages.move({ text: after.trim(), code }),
        subfields.toSpliced(index, 1, ...parts),
      );
      fixes.push(safe(moved, qualified && number !== '' && LABEL.test(before)));
    }
    const severity = beforePrice || (qualified && before === '') ? 'notice' : 'warning';
    element.report(messages.extra({ place: element.name, text }), { severity, fixes });
  },
};
