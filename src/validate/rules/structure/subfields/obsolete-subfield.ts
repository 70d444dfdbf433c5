import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';

const messages = defineMessages({
  obsolete: {
    en: '{place} ({name}) is obsolete. Move its text to a current subfield.',
    cs: 'Podpole {place} ({name}) je zastaralé. Přesuňte jeho obsah do platného podpole.',
  },
});

export const rule: Rule = {
  id: 'obsolete-subfield',
  severity: 'warning',
  title: { en: 'Obsolete subfield', cs: 'Zastaralé podpole' },
  description: {
    en: 'The subfield was withdrawn from the format.',
    cs: 'Podpole bylo z formátu vyřazeno.',
  },
  reach: 'embedded',
  each: 'element',
  where: ({ subfield, definition }) => subfield?.deprecated === true && !definition?.deprecated,
  check(element) {
    element.report(messages.obsolete({ place: element.name, name: element.subfield?.label ?? '' }));
  },
};
