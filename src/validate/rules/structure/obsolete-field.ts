import { defineMessages } from '../../../record/index.ts';
import type { Rule } from '../../rule.ts';

const messages = defineMessages({
  obsolete: {
    en: 'Field {tag} ({name}) is obsolete. Use its successor in new records.',
    cs: 'Pole {tag} ({name}) je zastaralé. V nových záznamech použijte pole, které ho nahradilo.',
  },
});

export const rule: Rule = {
  id: 'obsolete-field',
  severity: 'warning',
  title: { en: 'Obsolete field', cs: 'Zastaralé pole' },
  description: {
    en: 'The field was withdrawn from the format. An abolished national field gets a notice.',
    cs: 'Pole bylo z formátu vyřazeno. Zrušené národní pole vyvolá jen upozornění.',
  },
  fields: ({ definition }) => definition?.deprecated === true,
  checkField(spot) {
    const { tag } = spot.field;
    const severity = tag.startsWith('9') ? 'notice' : 'warning';
    spot.report(messages.obsolete({ tag, name: spot.definition?.label ?? '' }), { severity });
  },
};
