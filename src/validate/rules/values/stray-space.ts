import { defineMessages } from '../../../record/index.ts';
import type { Rule } from '../../rule.ts';
import { isLocal } from '../../rule.ts';
import { keepsBlanks, reportText } from '../../text.ts';

const messages = defineMessages({
  edge: {
    en: '{tag} ${code} starts or ends with a blank. Remove it.',
    cs: 'Podpole {tag} ${code} začíná nebo končí mezerou. Odstraňte ji.',
  },
  double: {
    en: '{tag} ${code} has several blanks in a row. Keep one.',
    cs: 'V podpoli {tag} ${code} je několik mezer za sebou. Ponechte jednu.',
  },
  remove: { en: 'Remove the stray blanks of this field', cs: 'Odstranit nadbytečné mezery v tomto poli' },
});

const STRAY = /^ | $| {2}/;

export const rule: Rule = {
  id: 'stray-space',
  severity: 'notice',
  title: { en: 'Stray blanks', cs: 'Nadbytečné mezery' },
  description: {
    en: 'A subfield starts or ends with a blank, or has two in a row. Coded values, control numbers and local fields are left alone.',
    cs: 'Podpole začíná nebo končí mezerou, nebo obsahuje dvě mezery za sebou. Kódované údaje, kontrolní čísla a lokální pole se nehlásí.',
  },
  fields: (site) => !isLocal(site),
  suspectsBlanks: true,
  checkText(spot) {
    const { field, definition } = spot;
    const { tag } = field;
    const embeds = definition?.subfields?.get('1')?.embeds && spot.indexOf('1') >= 0;
    reportText(spot, messages.remove(), (value, code) => {
      if (!STRAY.test(value) || field.kind === 'control' || value.trim() === '') return;
      // An embedded field may be a coded one.
      if (keepsBlanks(spot, code) || (embeds && /^\d{8}/.test(value))) return;
      const repaired = value.replace(/ +/g, ' ').replace(/^ | $/g, '');
      return { message: messages[/^ | $/.test(value) ? 'edge' : 'double']({ tag, code }), repaired };
    });
  },
};
