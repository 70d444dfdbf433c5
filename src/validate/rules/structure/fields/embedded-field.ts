import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';

const messages = defineMessages({
  noTag: {
    en: '{tag} $1 must start with the tag and the indicators of the embedded field, not “{value}”.',
    cs: 'Podpole {tag} $1 musí začínat tagem a indikátory vloženého pole, nikoli „{value}“.',
  },
});

export const rule: Rule = {
  id: 'embedded-field',
  severity: 'error',
  title: { en: 'Embedded field', cs: 'Vložené pole' },
  description: {
    en: 'A $1 that opens an embedded field (UNIMARC 4XX and 604, authority 930) does not start with a tag.',
    cs: 'Podpole $1, které uvádí vložené pole (UNIMARC 4XX a 604, autoritní 930), nezačíná tagem.',
  },
  each: 'dataField',
  where: ({ definition }) => definition?.subfields?.get('1')?.embeds === true,
  check(occurrence) {
    const { tag, subfields } = occurrence.field;
    subfields.forEach(({ code, value }, subfield) => {
      if (code === '1' && value.trim() !== '' && !/^\d{3}/.test(value))
        occurrence.report(messages.noTag({ tag, value }), { subfield });
    });
  },
};
