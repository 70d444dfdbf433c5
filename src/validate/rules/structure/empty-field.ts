import { defineMessages } from '../../../record/index.ts';
import { removeField, safe } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { EVERY_FLAVOUR } from '../../rule.ts';
import type { FieldSpot } from '../../scan.ts';
import { WHITE_SPACE, keepsBlanks } from '../../text.ts';

const messages = defineMessages({
  empty: {
    en: 'Field {tag} is empty. Fill it in or remove it.',
    cs: 'Pole {tag} je prázdné. Vyplňte ho, nebo odstraňte.',
  },
});

function isEmpty(spot: FieldSpot): boolean {
  const { field } = spot;
  if (field.kind === 'control') return field.value.trim() === '';
  for (const { code, value } of field.subfields) {
    if (value.trim() !== '' || (value !== '' && keepsBlanks(spot, code))) return false;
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
  suspect: WHITE_SPACE,
  suspectsBlanks: true,
  checkText(spot) {
    if (!isEmpty(spot)) return;
    const { field, definition, scan } = spot;
    const needed = definition?.required || scan.specification.headingTags?.test(field.tag);
    // A local field may say something by being there, or by its indicators.
    const sure = !scan.specification.localTags?.test(field.tag);
    const fixes = needed ? [] : [safe(removeField(spot), sure)];
    const inSubfield = field.kind === 'data' && field.subfields.length > 0;
    spot.report(messages.empty({ tag: field.tag }), inSubfield ? { subfield: 0, fixes } : { fixes });
  },
};
