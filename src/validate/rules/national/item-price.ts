import forms from '../../../../fieldspecs/rules/national-forms.json';
import { defineMessages } from '../../../record/index.ts';
import type { Rule } from '../../authoring/index.ts';
import { at, changeValue } from '../../authoring/index.ts';

const messages = defineMessages({
  form: {
    en: 'Write the price “{value}” as “{proper}”.',
    cs: 'Cena „{value}“ se zapisuje ve tvaru „{proper}“.',
  },
});

const PRICE = /^(\d{1,5}|\d\d?[ .]\d{3})(?:[.,](\d\d?|-+))?( ?Kč)?$/;

export const rule: Rule = {
  id: 'item-price',
  severity: 'notice',
  title: { en: 'Price of an item', cs: 'Cena svazku' },
  description: {
    en: 'A price in 993 is written as 99999.99, with a decimal point and no currency.',
    cs: 'Cena v poli 993 se píše ve tvaru 99999.99, s desetinnou tečkou a bez měny.',
  },
  flavours: ['marc21-bib', 'unimarc-bib'],
  scope: 'czech',
  each: 'element',
  where: at(...forms.price),
  check(element) {
    const value = element.value.trim();
    // What does not read as a price is left alone, as a library may use this field for something else.
    const [, crowns, hellers = ''] = PRICE.exec(value) ?? [];
    if (!crowns) return;
    const proper = `${crowns.replace(/\D/, '')}.${hellers.replaceAll('-', '').padEnd(2, '0')}`;
    if (proper !== value)
      element.report(messages.form({ value, proper }), { fixes: [changeValue(element, proper)] });
  },
};
