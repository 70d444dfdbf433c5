import headings from '../../../../../fieldspecs/rules/headings.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { atPlaces, setIndicator } from '../../../authoring/index.ts';
import { impliedOrder, partsOf } from '../../../names/index.ts';

const messages = defineMessages({
  blank: {
    en: 'From the form of the name, indicator {number} should be {value}.',
    cs: 'Podle formy jména má být {number}. indikátor {value}.',
  },
});

export const rule: Rule = {
  id: 'name-order-blank',
  severity: 'notice',
  title: { en: 'Form of a name not coded', cs: 'Nevyplněná forma jména' },
  description: {
    en: 'The indicator for the form of a personal name is blank, although the name shows what it should be.',
    cs: 'Indikátor formy osobního jména není vyplněn, ačkoli ze jména vyplývá.',
  },
  scope: 'optional',
  each: 'dataField',
  where: atPlaces(headings.persons),
  check(occurrence) {
    const number = partsOf(occurrence).order === 1 ? 1 : 2;
    if (!' |'.includes(occurrence.field[`ind${number}`])) return;
    const value = impliedOrder(occurrence);
    if (value)
      occurrence.report(messages.blank({ number, value }), {
        indicator: number,
        fixes: [setIndicator(occurrence, number, value)],
      });
  },
};
