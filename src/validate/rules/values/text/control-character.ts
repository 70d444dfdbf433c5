import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { EVERY_FLAVOUR } from '../../../authoring/index.ts';
import { codePointName, reportText, undoDoubleEncoding } from '../../../text/index.ts';

const messages = defineMessages({
  control: {
    en: 'Field {tag} holds the invisible character {name}. Remove it.',
    cs: 'Pole {tag} obsahuje neviditelný znak {name}. Odstraňte ho.',
  },
  remove: { en: 'Remove the control characters of this field', cs: 'Odstranit řídicí znaky z tohoto pole' },
});

const CONTROL = /[\x00-\x1f\x7f-\x87\x8a-\x97\x99-\x9b\x9d-\x9f\ufeff\ufffe\uffff]/;
const BREAKS = /[\t-\r]/;

function withoutControls(value: string, joiner: string): string {
  const words = value.split(BREAKS).map((part) => part.replace(new RegExp(CONTROL, 'g'), ''));
  return words.length > 1
    ? words
        .map((part) => part.trim())
        .filter(Boolean)
        .join(joiner)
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
  each: 'field',
  containing: CONTROL,
  check(occurrence) {
    reportText(occurrence, messages.remove(), (value, code) => {
      const found = CONTROL.exec(value)?.[0];
      if (found === undefined || undoDoubleEncoding(value) !== undefined) return;
      const grave = CONTROL.exec(value.replace(/[\t\n\r\ufeff]/g, ''))?.[0];
      return {
        message: messages.control({ tag: occurrence.field.tag, name: codePointName(grave ?? found) }),
        severity: grave === undefined ? 'warning' : 'error',
        repaired: withoutControls(value, occurrence.kindOf(code) === 'address' ? '' : ' '),
        // An escape, a shift or a C1 control may be the remains of a letter, and U+001F of a subfield boundary.
        // Removing them could lose data.
        unsafe: /[\x0e\x0f\x1b-\x1f\x80-\x87\x8a-\x97\x99-\x9b\x9d-\x9f]/.test(value),
      };
    });
  },
};
