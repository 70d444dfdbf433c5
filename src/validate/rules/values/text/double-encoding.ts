import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { EVERY_FLAVOUR } from '../../../authoring/index.ts';
import { FIRST_BYTES, reportText, undoDoubleEncoding } from '../../../text/index.ts';

const messages = defineMessages({
  garbled: {
    en: 'The text in field {tag} was encoded twice. It should read “{text}”.',
    cs: 'Text v poli {tag} byl zakódován dvakrát. Má znít „{text}“.',
  },
  decode: { en: 'Restore the letters of this field', cs: 'Obnovit písmena v tomto poli' },
});

const QUOTED = 60;

function decoded(text: string): string {
  const once = undoDoubleEncoding(text);
  return once === undefined ? text : decoded(once);
}

export const rule: Rule = {
  id: 'double-encoding',
  severity: 'warning',
  title: { en: 'Doubly encoded text', cs: 'Dvakrát kódovaný text' },
  description: {
    en: 'UTF-8 was read as a one-byte encoding and saved again, so that ř shows as Å™ or Ĺ™.',
    cs: 'Text v UTF-8 byl načten v jednobajtovém kódování a znovu uložen, takže se ř zobrazuje jako Å™ nebo Ĺ™.',
  },
  flavours: EVERY_FLAVOUR,
  each: 'field',
  containing: FIRST_BYTES,
  check(occurrence) {
    reportText(occurrence, messages.decode(), (value) => {
      const whole = decoded(value);
      // Correct text may have been typed beside the garbled text, so each word is also tried on its own.
      const repaired = whole === value ? value.replace(/[^ ]+/g, decoded) : whole;
      if (repaired === value) return;
      const text = repaired.length > QUOTED ? `${repaired.slice(0, QUOTED)}…` : repaired;
      // The repair is unsure if only some words decode, if it yields control characters, or if the text is in
      // capitals, where a pair such as ÄŤ can be two real letters.
      const unsafe =
        repaired !== whole ||
        !/\p{Ll}/u.test(repaired.replace(/[^\x00-\x7f]/g, '')) ||
        /[\x80-\x9f]/.test(repaired);
      return { message: messages.garbled({ tag: occurrence.field.tag, text }), repaired, unsafe };
    });
  },
};
