import { dataField, defineMessages } from '../../../record/index.ts';
import { fix } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { EVERY_FLAVOUR } from '../../rule.ts';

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
  title: { en: 'Control field or data field', cs: 'Kontrolní pole, nebo pole údajů' },
  description: {
    en: 'A control field has indicators and subfields, or a data field has none.',
    cs: 'Kontrolní pole má indikátory a podpole, nebo je pole údajů nemá.',
  },
  flavours: EVERY_FLAVOUR,
  fields: ({ tag }) => /^00\d$/.test(tag),
  checkDataField(spot) {
    spot.report(messages.control({ tag: spot.field.tag }));
  },
  values: ({ tag, code }) => code === undefined && /^(?!00)\d{3}$/.test(tag),
  checkValue({ owner, value }) {
    const { tag } = owner.field;
    const rebuilt = dataField(tag, ' ', ' ', [{ code: 'a', value }]);
    owner.report(messages.data({ tag }), { fixes: [fix(messages.intoSubfield(), owner.replace(rebuilt))] });
  },
};
