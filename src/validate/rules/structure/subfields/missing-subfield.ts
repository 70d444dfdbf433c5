import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';

const messages = defineMessages({
  missing: {
    en: 'Field {tag} needs ${code} ({name}).',
    cs: 'Do pole {tag} doplňte povinné podpole ${code} ({name}).',
  },
});

export const rule: Rule = {
  id: 'missing-subfield',
  severity: 'error',
  title: { en: 'Missing subfield', cs: 'Chybějící podpole' },
  description: {
    en: 'A subfield that its field must have is absent or empty, such as 245 $a, 911 $a and $d, or 912 $a.',
    cs: 'Chybí nebo je prázdné podpole, které je v poli povinné, např. 245 $a, 911 $a a $d nebo 912 $a.',
  },
  each: 'dataField',
  check(occurrence) {
    const subfields = occurrence.definition?.subfields;
    if (!subfields) return;
    for (const { code, label, layout, required } of subfields.values()) {
      if (!required || (layout ? occurrence.indexOf(code) >= 0 : occurrence.filled(code) !== undefined))
        continue;
      // A linking field may hold whole fields after $1 in place of its standard subfields.
      if (subfields.get('1')?.embeds && code !== '1' && occurrence.indexOf('1') >= 0) continue;
      occurrence.report(messages.missing({ tag: occurrence.field.tag, code, name: label }), { code });
    }
  },
};
