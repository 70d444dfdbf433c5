import places from '../../../../fieldspecs/rules/places.json';
import type { DataField, Fix } from '../../../record/index.ts';
import { defineMessages } from '../../../record/index.ts';
import { splitNumber } from '../../check-digit.ts';
import { changeValue, safe, setSubfields } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { atPlaces } from '../../rule.ts';
import { isData } from '../../scan.ts';

const messages = defineMessages({
  extra: {
    en: '{place} should hold the number alone. Remove “{text}”, or move it to its own subfield.',
    cs: 'Podpole {place} má obsahovat jen číslo. Text „{text}“ odstraňte, nebo přesuňte do příslušného podpole.',
  },
  move: { en: 'Move “{text}” to ${code}', cs: 'Přesunout „{text}“ do ${code}' },
});

const QUALIFIERS: Readonly<Record<string, string>> = places.qualifier;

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
  values: atPlaces(places.isbnOwn, places.issnOwn, places.ismn, places.ean),
  checkValue(spot) {
    const { owner, value, index } = spot;
    if (/^[\dXM-]*$/.test(value) || !isData(owner) || !holdsNumber(owner.field)) return;
    const { tag, subfields } = owner.field;
    const { before = '', number = '', digits = '', after = value } = splitNumber(value, 8, 10, 12, 13) ?? {};
    const text = `${before} ${after}`.trim();
    const qualified = after.trimStart().startsWith('(');
    // What is no number at all is reported by the rule of its kind.
    if (text === '' || !(number ? [8, 10, 12, 13].includes(digits.length) : qualified)) return;
    const beforePrice = text === ':' && subfields[index + 1]?.code === 'c';
    if (beforePrice && !owner.scan.specification.profile.czech) return;
    const code = QUALIFIERS[tag];
    const fixes: Fix[] = [];
    if (!/[\p{L}\d]/u.test(after))
      fixes.push(...(number ? [safe(changeValue(spot, number), !beforePrice && !before.includes('['))] : []));
    else if (code && (owner.definition?.subfields?.get(code)?.repeatable || owner.indexOf(code) < 0)) {
      const parts = [
        { code: spot.code, value: number },
        { code, value: after.trim() },
      ].filter((part) => part.value !== '');
      const moved = setSubfields(
        owner,
        messages.move({ text: after.trim(), code }),
        subfields.toSpliced(index, 1, ...parts),
      );
      fixes.push(safe(moved, qualified && number !== '' && !before.includes('[')));
    }
    const severity = beforePrice || (qualified && before === '') ? 'notice' : 'warning';
    spot.report(messages.extra({ place: spot.name, text }), { severity, fixes });
  },
};
