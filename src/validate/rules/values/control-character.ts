import { defineMessages } from '../../../record/index.ts';
import { undoDoubleEncoding } from '../../mojibake.ts';
import type { Rule } from '../../rule.ts';
import { EVERY_FLAVOUR } from '../../rule.ts';
import { codePointName, reportText } from '../../text.ts';

const messages = defineMessages({
  control: {
    en: 'Field {tag} holds the invisible character {name}. Remove it.',
    cs: 'Pole {tag} obsahuje neviditelný znak {name}. Odstraňte ho.',
  },
  remove: { en: 'Remove the control characters of this field', cs: 'Odstranit řídicí znaky z tohoto pole' },
});

const CONTROL = /[\x00-\x1f\x7f-\x87\x8a-\x97\x99-\x9b\x9d-\x9f\ufeff\ufffe\uffff]/;
const BREAKS = /[\t-\r]/;

function withoutControls(value: string): string {
  const words = value.split(BREAKS).map((part) => part.replace(new RegExp(CONTROL, 'g'), ''));
  return words.length > 1
    ? words
        .map((part) => part.trim())
        .filter(Boolean)
        .join(' ')
    : words.join('');
}

export const rule: Rule = {
  id: 'control-character',
  severity: 'error',
  title: { en: 'Control character', cs: 'Řídicí znak' },
  description: {
    en: 'A value holds an invisible control character. The marks of non-sorting text are accepted; a tab or a line break gets a warning.',
    cs: 'Hodnota obsahuje neviditelný řídicí znak. Znaky vymezující text vyloučený z řazení se nehlásí; tabulátor a konec řádku vyvolají jen varování.',
  },
  flavours: EVERY_FLAVOUR,
  reach: 'system',
  suspect: CONTROL,
  checkText(spot) {
    reportText(spot, messages.remove(), (value) => {
      const found = CONTROL.exec(value)?.[0];
      if (found === undefined || undoDoubleEncoding(value) !== undefined) return;
      const grave = CONTROL.exec(value.replace(/[\t\n\r\ufeff]/g, ''))?.[0];
      return {
        message: messages.control({ tag: spot.field.tag, name: codePointName(grave ?? found) }),
        severity: grave === undefined ? 'warning' : 'error',
        repaired: withoutControls(value),
        // An escape or a high control may be all that is left of a letter, and a delimiter of a subfield.
        doubtful: /[\x1b-\x1f\x80-\x9f]/.test(grave ?? '') || /[\x1b-\x1f]/.test(value),
      };
    });
  },
};
