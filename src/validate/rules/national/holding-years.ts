import forms from '../../../../fieldspecs/rules/national-forms.json';
import { defineMessages } from '../../../record/index.ts';
import type { Rule } from '../../authoring/index.ts';
import { atPlaces } from '../../authoring/index.ts';

const messages = defineMessages({
  wrong: {
    en: '“{years}” is not a possible year or range of years. Correct it.',
    cs: '„{years}“ není možný rok ani rozmezí let. Opravte údaj.',
  },
});

function isImpossible(years: string): boolean {
  const [from = '', to = ''] = years.split('-');
  return from.length > 4 || to.length > 4 || (from.length === 4 && to.length === 4 && to < from);
}

export const rule: Rule = {
  id: 'holding-years',
  severity: 'notice',
  title: { en: 'Years of holdings', cs: 'Roky odběru' },
  description: {
    en: 'A range of years in 910, 911, 912 or 980 runs backwards, or a year has five digits.',
    cs: 'Rozmezí let v poli 910, 911, 912 nebo 980 končí dříve, než začíná, nebo má rok pět číslic.',
  },
  scope: 'czech',
  each: 'element',
  where: atPlaces(forms.years),
  check(element) {
    const years = element.value.match(/\d+(-\d+)?/g)?.find(isImpossible);
    if (years) element.report(messages.wrong({ years }));
  },
};
