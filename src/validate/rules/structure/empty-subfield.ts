import type { Subfield } from '../../../record/index.ts';
import { defineMessages } from '../../../record/index.ts';
import { safe, setSubfields } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { EVERY_FLAVOUR } from '../../rule.ts';
import { isData } from '../../scan.ts';
import { WHITE_SPACE, keepsBlanks } from '../../text.ts';

const messages = defineMessages({
  empty: {
    en: '{tag} ${code} is empty. Fill it in or remove it.',
    cs: 'Podpole {tag} ${code} je prázdné. Vyplňte ho, nebo odstraňte.',
  },
  remove: { en: 'Remove the empty subfields of this field', cs: 'Odstranit prázdná podpole tohoto pole' },
});

export const rule: Rule = {
  id: 'empty-subfield',
  severity: 'warning',
  title: { en: 'Empty subfield', cs: 'Prázdné podpole' },
  description: {
    en: 'A subfield holds nothing, or only blanks.',
    cs: 'Podpole neobsahuje nic, nebo jen mezery.',
  },
  flavours: EVERY_FLAVOUR,
  suspect: WHITE_SPACE,
  suspectsBlanks: true,
  checkText(spot) {
    if (!isData(spot)) return;
    const { field } = spot;
    const isEmpty = ({ code, value }: Subfield): boolean =>
      value === '' || (value.trim() === '' && !keepsBlanks(spot, code));
    if (!field.subfields.some(isEmpty)) return;
    const kept = field.subfields.filter((subfield) => !isEmpty(subfield));
    // A field with nothing in it at all is the matter of `empty-field`.
    if (kept.length === 0) return;
    const fixes = [safe(setSubfields(spot, messages.remove(), kept))];
    field.subfields.forEach((part, subfield) => {
      if (isEmpty(part))
        spot.report(messages.empty({ tag: field.tag, code: part.code }), { subfield, fixes });
    });
  },
};
