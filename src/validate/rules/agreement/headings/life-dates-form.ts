import headings from '../../../../../fieldspecs/rules/headings.json';
import { defineMessages, isUnimarc } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { atPlaces, changeSubfield } from '../../../authoring/index.ts';
import { partsOf } from '../../../names/index.ts';

const messages = defineMessages({
  form: {
    en: 'Write the dates “{dates}” as “{proper}”.',
    cs: 'Data „{dates}“ se zapisují ve tvaru „{proper}“.',
  },
});

const USUAL = /^\d{4}-(\d{4})?[.,]?$/;
const SPAN = /^\(?\*?\s*(\d{4})\s*[-–—]\s*†?\s*(\d{4}|\d\d)?\)?([.,]?)$/;
const ONE_YEAR = /^\(?([*†+])\s*(\d{4})\)?([.,]?)$/;

function properForm(dates: string): string {
  const [, sign, year, end] = ONE_YEAR.exec(dates) ?? [];
  if (sign) return sign === '*' ? `${year}-${end}` : `-${year}${end}`;
  const [, born, died = '', mark] = SPAN.exec(dates) ?? [];
  if (!born) return dates;
  if (died.length !== 2) return `${born}-${died}${mark}`;
  const century = Number(born.slice(0, 2)) + (died > born.slice(2) ? 0 : 1);
  return `${born}-${century}${died}${mark}`;
}

export const rule: Rule = {
  id: 'life-dates-form',
  severity: 'notice',
  title: { en: 'Form of a person’s dates', cs: 'Tvar životních dat' },
  description: {
    en: 'The years are written in full and joined by a hyphen, with no blanks, brackets or signs: 1890-1938, 1970-, -1420.',
    cs: 'Roky se píší celé a spojují se spojovníkem, bez mezer, závorek a značek: 1890-1938, 1970-, -1420.',
  },
  scope: 'czech',
  each: 'dataField',
  where: atPlaces(headings.persons),
  check(occurrence) {
    const code = partsOf(occurrence).dates;
    const subfield = occurrence.indexOf(code);
    if (subfield < 0) return;
    const dates = occurrence.field.subfields[subfield]?.value.trim();
    // A see reference may record the form that another catalogue uses.
    if (!dates || USUAL.test(dates) || occurrence.field.tag === '400') return;
    // UNIMARC lets the brackets be recorded with the dates.
    if (dates.startsWith('(') && isUnimarc(occurrence.review.specification.flavour)) return;
    const proper = properForm(dates);
    if (proper !== dates)
      occurrence.report(messages.form({ dates, proper }), {
        subfield,
        fixes: [changeSubfield(occurrence, subfield, proper)],
      });
  },
};
