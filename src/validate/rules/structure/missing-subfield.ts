import { defineMessages } from '../../../record/index.ts';
import type { SubfieldSpec } from '../../../spec/index.ts';
import type { Rule, Site } from '../../rule.ts';

const messages = defineMessages({
  missing: {
    en: 'Field {tag} needs ${code} ({name}).',
    cs: 'Do pole {tag} doplňte povinné podpole ${code} ({name}).',
  },
});

function requiredIn({ definition }: Site): SubfieldSpec[] {
  return [...(definition?.subfields?.values() ?? [])].filter((subfield) => subfield.required);
}

export const rule: Rule = {
  id: 'missing-subfield',
  severity: 'error',
  title: { en: 'Missing subfield', cs: 'Chybějící podpole' },
  description: {
    en: 'A subfield that its field must have is absent or empty, such as 245 $a, 911 $a and $d, or 912 $a.',
    cs: 'Chybí nebo je prázdné podpole, které je v poli povinné, např. 245 $a, 911 $a a $d nebo 912 $a.',
  },
  fields: (site) => requiredIn(site).length > 0,
  prepareDataField(site) {
    const required = requiredIn(site);
    const embeds = site.definition?.subfields?.get('1')?.embeds;
    return (spot) => {
      for (const { code, label, layout } of required) {
        if (layout ? spot.indexOf(code) >= 0 : spot.filled(code) !== undefined) continue;
        // The embedded technique replaces the standard subfields.
        if (embeds && code !== '1' && spot.indexOf('1') >= 0) continue;
        spot.report(messages.missing({ tag: site.tag, code, name: label }), { code });
      }
    };
  },
};
