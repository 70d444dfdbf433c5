import { defineMessages } from '../../../record/index.ts';
import { FIRST_BYTES, undoDoubleEncoding } from '../../mojibake.ts';
import type { Rule } from '../../rule.ts';
import { EVERY_FLAVOUR } from '../../rule.ts';
import { reportText } from '../../text.ts';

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
  suspect: FIRST_BYTES,
  checkText(spot) {
    reportText(spot, messages.decode(), (value) => {
      const whole = decoded(value);
      // A garbled value may have been added to since.
      const repaired = whole === value ? value.replace(/[^ ]+/g, decoded) : whole;
      if (repaired === value) return;
      const text = repaired.length > QUOTED ? `${repaired.slice(0, QUOTED)}…` : repaired;
      // Between capitals, such a pair can be two real letters.
      const doubtful =
        repaired !== whole ||
        !/\p{Ll}/u.test(repaired.replace(/[^\x00-\x7f]/g, '')) ||
        /[\x80-\x9f]/.test(repaired);
      return { message: messages.garbled({ tag: spot.field.tag, text }), repaired, doubtful };
    });
  },
};
