import headings from '../../../../../fieldspecs/rules/headings.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { atPlaces } from '../../../authoring/index.ts';
import { isAfterThisYear } from '../../../coded/index.ts';
import { lifeYears, partsOf } from '../../../names/index.ts';

const messages = defineMessages({
  reversed: {
    en: 'In “{dates}” death comes before birth. Correct the years.',
    cs: 'V údaji „{dates}“ předchází úmrtí narození. Opravte roky.',
  },
  future: {
    en: 'The year {year} is in the future. Correct it.',
    cs: 'Rok {year} je v budoucnosti. Opravte ho.',
  },
  long: {
    en: '“{dates}” would be a life of {years} years. Check the years.',
    cs: 'Podle údaje „{dates}“ by osoba žila {years} {years|rok|roky|let}. Ověřte roky.',
  },
});

export const rule: Rule = {
  id: 'life-dates',
  severity: 'warning',
  title: { en: 'Impossible dates of a person', cs: 'Nemožná životní data' },
  description: {
    en: 'A person dies before being born, lives longer than anyone has, or has a year in the future.',
    cs: 'Osoba zemřela dříve, než se narodila, žila nemožně dlouho, nebo má rok v budoucnosti.',
  },
  each: 'dataField',
  where: atPlaces(headings.persons),
  check(occurrence) {
    const { dates: code, order } = partsOf(occurrence);
    const dates = occurrence.filled(code);
    // A family may last for centuries.
    if (dates === undefined || (order === 1 && occurrence.field.ind1 === '3')) return;
    const { born, died } = lifeYears(dates);
    const year = Math.max(born ?? 0, died ?? 0);
    const years = born && died ? died - born : 0;
    const place = { subfield: occurrence.indexOf(code) };
    if (isAfterThisYear(year)) occurrence.report(messages.future({ year }), place);
    else if (years < 0) occurrence.report(messages.reversed({ dates }), place);
    else if (years > headings.longestLife) occurrence.report(messages.long({ dates, years }), place);
  },
};
