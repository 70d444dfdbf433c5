import { OTHER_TAG, dataField, defineMessages, tagNumber } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { EVERY_FLAVOUR, fix } from '../../../authoring/index.ts';

const messages = defineMessages({
  control: {
    en: 'Field {tag} is a control field: it takes no indicators or subfields.',
    cs: 'Pole {tag} je kontrolní: nemá indikátory ani podpole.',
  },
  data: {
    en: 'Field {tag} needs indicators and subfields, but holds bare text.',
    cs: 'Pole {tag} musí mít indikátory a podpole, obsahuje však jen text.',
  },
  intoSubfield: { en: 'Put the text in $a', cs: 'Přesunout text do $a' },
});

export const rule: Rule = {
  id: 'field-kind',
  severity: 'error',
  title: { en: 'Control field or data field', cs: 'Kontrolní, nebo datové pole' },
  description: {
    en: 'A control field has indicators and subfields, or a data field has none.',
    cs: 'Kontrolní pole má indikátory a podpole, nebo je datové pole nemá.',
  },
  flavours: EVERY_FLAVOUR,
  each: 'record',
  check(review) {
    for (const occurrence of review.occurrences) {
      const { field } = occurrence;
      const { tag } = field;
      const number = tagNumber(tag);
      if (number === OTHER_TAG || number < 10 === (field.kind === 'control')) continue;
      if (field.kind === 'data') occurrence.report(messages.control({ tag }));
      else {
        const rebuilt = dataField(tag, ' ', ' ', [{ code: 'a', value: field.value }]);
        occurrence.report(messages.data({ tag }), {
          fixes: [fix(messages.intoSubfield(), occurrence.replace(rebuilt))],
        });
      }
    }
  },
};
