import types from '../../../../../fieldspecs/rules/rda-types.json';
import { defineMessages, showBlanks } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, setPosition } from '../../../authoring/index.ts';
import { carrierCodes } from '../../../practice/index.ts';

const messages = defineMessages({
  differs: {
    en: 'The carrier “{carrier}” in 338 calls for “{form}” in 008/{start}, not “{coded}”.',
    cs: 'Nosiči „{carrier}“ v poli 338 odpovídá v 008/{start} kód „{form}“, nikoli „{coded}“.',
  },
});

export const rule: Rule = {
  id: 'carrier-form',
  severity: 'warning',
  title: { en: 'Form of item and carrier type', cs: 'Forma popisné jednotky a typ nosiče' },
  description: {
    en: 'The form of item in 008/23 (008/29 for maps and visual materials) suits no carrier in 338.',
    cs: 'Forma popisné jednotky v 008/23 (u map a obrazových dokumentů v 008/29) neodpovídá žádnému nosiči v poli 338.',
  },
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    const { field008 } = review;
    const type = field008?.layout?.type;
    if (!field008 || !type) return;
    const start = types.formAt29.includes(type) ? 29 : 23;
    const coded = field008.value.charAt(start);
    const carriers = review.once(carrierCodes);
    const [first] = carriers;
    if (!first || carriers.some(({ forms }) => forms === '' || forms.includes(coded))) return;
    const form = first.forms.charAt(0);
    if ((coded === '|' && form === ' ') || (type === 'computer' && (coded === ' ' || !'oq'.includes(form))))
      return;
    const carrier =
      review.specification.codelists.get('rda-carrier')?.codes.get(first.code)?.label ?? first.code;
    field008.report(messages.differs({ carrier, start, form: showBlanks(form), coded: showBlanks(coded) }), {
      start,
      end: start,
      severity: coded === '|' ? 'notice' : 'warning',
      fixes: [setPosition(field008, start, form)],
    });
  },
};
