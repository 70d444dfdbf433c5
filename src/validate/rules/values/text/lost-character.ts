import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { EVERY_FLAVOUR } from '../../../authoring/index.ts';
import { reportText } from '../../../text/index.ts';

const messages = defineMessages({
  lost: {
    en: 'Field {tag} holds \ufffd in place of a lost letter. Type the letter again.',
    cs: 'Pole {tag} obsahuje znak \ufffd místo ztraceného písmene. Napište písmeno znovu.',
  },
});

export const rule: Rule = {
  id: 'lost-character',
  severity: 'warning',
  title: { en: 'Lost character', cs: 'Ztracený znak' },
  description: {
    en: 'A value holds the replacement character, which a program left in place of a letter it could not read.',
    cs: 'Hodnota obsahuje náhradní znak, který nějaký program vložil místo písmene, jež nedokázal přečíst.',
  },
  flavours: EVERY_FLAVOUR,
  each: 'field',
  containing: /[\ufffd]/,
  check(occurrence) {
    const message = messages.lost({ tag: occurrence.field.tag });
    reportText(occurrence, message, (value) => (value.includes('\ufffd') ? { message } : undefined));
  },
};
