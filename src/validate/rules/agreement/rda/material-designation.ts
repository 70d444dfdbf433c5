import { defineMessages, withoutSubfield } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, at, setSubfields } from '../../../authoring/index.ts';
import { isRdaRecord } from '../../../practice/index.ts';

const messages = defineMessages({
  leftOver: {
    en: 'An RDA record has no 245 $h. The kind of material belongs in 336, 337 and 338.',
    cs: 'V záznamu RDA se 245 $h nepoužívá. Druh dokumentu patří do polí 336, 337 a 338.',
  },
  remove: { en: 'Remove $h', cs: 'Odstranit $h' },
});

export const rule: Rule = {
  id: 'material-designation',
  severity: 'warning',
  title: { en: '245 $h in an RDA record', cs: 'Podpole 245 $h v záznamu RDA' },
  description: {
    en: 'RDA gives the kind of material in 336, 337 and 338, not in 245 $h. Outside Czech practice this is a notice.',
    cs: 'Podle RDA se druh dokumentu uvádí v polích 336, 337 a 338, nikoli v 245 $h. Mimo českou praxi jde o upozornění.',
  },
  flavours: MARC21_BIB,
  each: 'dataField',
  where: at('245'),
  check(occurrence) {
    const { review, field } = occurrence;
    const subfield = occurrence.indexOf('h');
    if (subfield < 0 || !isRdaRecord(review)) return;
    // The mark after the designation announces the next subfield, and stays. Any other text might be part of the title.
    const parts = /^(?:\[[^\]]*\]|[\p{L} ]*\p{L})( ?[/:;=.,])?$/u.exec(
      field.subfields[subfield]?.value ?? '',
    );
    const rest = withoutSubfield(field, subfield).subfields.map(({ code, value }, index) => ({
      code,
      value: index === subfield - 1 && !value.endsWith(parts?.[1] ?? '') ? value + (parts?.[1] ?? '') : value,
    }));
    occurrence.report(messages.leftOver(), {
      subfield,
      severity: review.specification.profile.czech ? 'warning' : 'notice',
      fixes: parts && subfield > 0 ? [setSubfields(occurrence, messages.remove(), rest)] : [],
    });
  },
};
