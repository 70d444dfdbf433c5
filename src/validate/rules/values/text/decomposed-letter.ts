import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { EVERY_FLAVOUR } from '../../../authoring/index.ts';
import { composeLetters, reportText } from '../../../text/index.ts';

const messages = defineMessages({
  decomposed: {
    en: 'In field {tag} a letter and its accent are two characters. Compose them.',
    cs: 'V poli {tag} jsou písmeno a diakritické znaménko zapsány jako dva znaky. Spojte je.',
  },
  compose: { en: 'Compose the letters of this field', cs: 'Spojit písmena se znaménky v tomto poli' },
});

const ACCENT = /[\u0300-\u036f]/;

export const rule: Rule = {
  id: 'decomposed-letter',
  severity: 'notice',
  title: { en: 'Decomposed letter', cs: 'Rozložené písmeno' },
  description: {
    en: 'A letter and its accent are stored as two characters, which some systems sort and search differently.',
    cs: 'Písmeno a jeho diakritické znaménko jsou uloženy jako dva znaky, což některé systémy jinak řadí a vyhledávají.',
  },
  flavours: EVERY_FLAVOUR,
  each: 'field',
  containing: ACCENT,
  check(occurrence) {
    reportText(occurrence, messages.compose(), (value, code) => {
      // To a server, the composed spelling of an address is another address.
      if (occurrence.kindOf(code) === 'address') return undefined;
      const repaired = ACCENT.test(value) ? composeLetters(value) : value;
      return repaired === value
        ? undefined
        : { message: messages.decomposed({ tag: occurrence.field.tag }), repaired };
    });
  },
};
