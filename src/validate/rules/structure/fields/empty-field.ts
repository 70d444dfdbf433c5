import { defineMessages } from '../../../../record/index.ts';
import type { Occurrence, Rule } from '../../../authoring/index.ts';
import { EVERY_FLAVOUR, removeField, safe } from '../../../authoring/index.ts';

const messages = defineMessages({
  empty: {
    en: 'Field {tag} is empty. Fill it in or remove it.',
    cs: 'Pole {tag} je prázdné. Vyplňte ho, nebo odstraňte.',
  },
});

function isEmpty(occurrence: Occurrence): boolean {
  const { field } = occurrence;
  if (field.kind === 'control') return field.value.trim() === '';
  for (const { code, value } of field.subfields) {
    if (value.trim() !== '' || (value !== '' && occurrence.keepsBlanks(code))) return false;
  }
  return true;
}

export const rule: Rule = {
  id: 'empty-field',
  severity: 'warning',
  title: { en: 'Empty field', cs: 'Prázdné pole' },
  description: {
    en: 'A field has no text in it.',
    cs: 'Pole neobsahuje žádný text.',
  },
  flavours: EVERY_FLAVOUR,
  each: 'field',
  containing: 'irregular spacing',
  check(occurrence) {
    if (!isEmpty(occurrence)) return;
    const { field, definition, review } = occurrence;
    const needed = definition?.required || review.specification.headingTags?.test(field.tag);
    // An empty local or undefined field may still carry meaning, by its presence or its indicators, so
    // removing it is not safe.
    const sure = definition !== undefined && !review.specification.localTags?.test(field.tag);
    const fixes = needed ? [] : [safe(removeField(occurrence), sure)];
    const inSubfield = field.kind === 'data' && field.subfields.length > 0;
    occurrence.report(messages.empty({ tag: field.tag }), inSubfield ? { subfield: 0, fixes } : { fixes });
  },
};
