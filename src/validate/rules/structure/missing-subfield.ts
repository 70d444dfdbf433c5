import { defineMessages } from '../../../record/index.ts';
import type { FieldSpec, SubfieldSpec } from '../../../spec/index.ts';
import type { Rule } from '../../rule.ts';

const messages = defineMessages({
  missing: {
    en: 'Field {tag} needs ${code} ({name}).',
    cs: 'Do pole {tag} doplňte povinné podpole ${code} ({name}).',
  },
});

const requiredSubfields = new WeakMap<FieldSpec, SubfieldSpec[]>();

function requiredIn(definition: FieldSpec): SubfieldSpec[] {
  const known = requiredSubfields.get(definition);
  if (known) return known;
  const required = [...(definition.subfields?.values() ?? [])].filter((subfield) => subfield.required);
  requiredSubfields.set(definition, required);
  return required;
}

export const rule: Rule = {
  id: 'missing-subfield',
  severity: 'error',
  title: { en: 'Missing subfield', cs: 'Chybějící podpole' },
  description: {
    en: 'A subfield that its field must have is absent or empty, such as 245 $a, 911 $a and $d, or 912 $a.',
    cs: 'Chybí nebo je prázdné podpole, které je v poli povinné, např. 245 $a, 911 $a a $d nebo 912 $a.',
  },
  fields: ({ definition }) => definition !== undefined && requiredIn(definition).length > 0,
  checkDataField(spot) {
    const { definition, field } = spot;
    if (!definition) return;
    for (const { code, label, layout } of requiredIn(definition)) {
      if (layout ? spot.indexOf(code) >= 0 : spot.filled(code) !== undefined) continue;
      // The embedded technique replaces the standard subfields.
      if (definition.subfields?.get('1')?.embeds && code !== '1' && spot.indexOf('1') >= 0) continue;
      spot.report(messages.missing({ tag: field.tag, code, name: label }), { code });
    }
  },
};
