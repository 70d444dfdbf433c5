import union from '../../../../fieldspecs/rules/union-catalogue.json';
import { defineMessages } from '../../../record/index.ts';
import type { Rule } from '../../authoring/index.ts';
import { MARC21_BIB } from '../../authoring/index.ts';
import { codePointName, composeLetters, reportText, undoDoubleEncoding } from '../../text/index.ts';

const messages = defineMessages({
  forbidden: {
    en: 'The union catalogue does not accept the character “{character}” ({name}) in field {tag}. Replace it.',
    cs: 'Souborný katalog nepřijímá znak „{character}“ ({name}) v poli {tag}. Nahraďte ho.',
  },
  replace: {
    en: 'Replace the forbidden characters of this field',
    cs: 'Nahradit nepřípustné znaky v tomto poli',
  },
});

const FORBIDDEN = new RegExp(union.forbiddenCharacters);
const REPLACEMENTS = union.replacements.map((entry) => ({
  pattern: new RegExp(entry.for, 'g'),
  write: entry.write,
}));

export const rule: Rule = {
  id: 'forbidden-character',
  severity: 'error',
  title: { en: 'Character that the union catalogue refuses', cs: 'Znak nepřípustný v Souborném katalogu' },
  description: {
    en: 'A value holds a no-break space, a separate accent, a typographic dash, quotation mark or ellipsis, or a character from U+007F to U+009F.',
    cs: 'Hodnota obsahuje nezlomitelnou mezeru, samostatné diakritické znaménko, typografickou pomlčku, uvozovku či výpustku, nebo znak z rozsahu U+007F až U+009F.',
  },
  scope: 'optional',
  flavours: MARC21_BIB,
  each: 'field',
  containing: FORBIDDEN,
  check(occurrence) {
    reportText(occurrence, messages.replace(), (value) => {
      const character = FORBIDDEN.exec(value)?.[0];
      if (character === undefined) return;
      const plain = REPLACEMENTS.reduce(
        (text, { pattern, write }) => text.replace(pattern, write),
        composeLetters(value),
      );
      // In doubly encoded text these characters are parts of garbled letters, which replacing them would
      // destroy.
      const repairable = !FORBIDDEN.test(plain) && undoDoubleEncoding(value) === undefined;
      const message = messages.forbidden({
        character,
        name: codePointName(character),
        tag: occurrence.field.tag,
      });
      // These controls mark non-sorting text, or are the remains of a letter.
      return { message, repaired: repairable ? plain : undefined, unsafe: /[\x80-\x9f]/.test(value) };
    });
  },
};
