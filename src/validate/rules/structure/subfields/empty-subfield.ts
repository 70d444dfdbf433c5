import type { Subfield } from '../../../../record/index.ts';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { EVERY_FLAVOUR, isData, isLocal, safe, setSubfields } from '../../../authoring/index.ts';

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
  each: 'field',
  containing: 'irregular spacing',
  check(occurrence) {
    if (!isData(occurrence)) return;
    const { field } = occurrence;
    const isEmpty = ({ code, value }: Subfield): boolean =>
      value === '' || (value.trim() === '' && !occurrence.keepsBlanks(code));
    if (!field.subfields.some(isEmpty)) return;
    const kept = field.subfields.filter((subfield) => !isEmpty(subfield));
    // A field whose subfields are all empty is reported by `empty-field`.
    if (kept.length === 0) return;
    // In a local field an empty subfield may hold a place, and an empty $1 still parts embedded fields.
    const mayMatter = ({ code }: Subfield): boolean =>
      occurrence.kindOf(code) === 'unknown' || occurrence.definition?.subfields?.get(code)?.embeds === true;
    const sure = !isLocal(occurrence.place('')) && !field.subfields.filter(isEmpty).some(mayMatter);
    const fixes = [safe(setSubfields(occurrence, messages.remove(), kept), sure)];
    field.subfields.forEach((part, subfield) => {
      if (isEmpty(part))
        occurrence.report(messages.empty({ tag: field.tag, code: part.code }), { subfield, fixes });
    });
  },
};
