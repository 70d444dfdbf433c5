import headings from '../../../../../fieldspecs/rules/headings.json';
import { defineMessages, isUnimarc } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { atPlaces, setSubfields } from '../../../authoring/index.ts';
import { partsOf } from '../../../names/index.ts';

const messages = defineMessages({
  inside: {
    en: 'The dates “{dates}” belong in ${code}.',
    cs: 'Data „{dates}“ patří do podpole ${code}.',
  },
  move: {
    en: 'Move the dates to ${code}',
    cs: 'Přesunout data do ${code}',
  },
});

const DATED = /^(\D*[\p{L}.])(?:, ?| )\(?(\d{4} ?[-–] ?(?:\d{4})?)\)?([.,]?)$/u;

export const rule: Rule = {
  id: 'dates-in-name',
  severity: 'warning',
  title: { en: 'Dates inside a name', cs: 'Data uvnitř jména' },
  description: {
    en: 'The years of birth and death stand in the name instead of their own subfield.',
    cs: 'Roky narození a úmrtí jsou zapsány ve jménu, a ne ve vlastním podpoli.',
  },
  each: 'dataField',
  where: atPlaces(headings.persons),
  check(occurrence) {
    const { subfields } = occurrence.field;
    const unimarc = isUnimarc(occurrence.review.specification.flavour);
    const subfield = occurrence.indexOf(unimarc && occurrence.indexOf('b') >= 0 ? 'b' : 'a');
    const old = subfields[subfield];
    if (!old || !/\d/.test(old.value)) return;
    const [, name, dates, mark] = DATED.exec(old.value) ?? [];
    if (!name || !dates) return;
    const code = partsOf(occurrence).dates;
    const parted = subfields.toSpliced(
      subfield,
      1,
      { code: old.code, value: unimarc ? name : `${name},` },
      { code, value: dates + mark },
    );
    occurrence.report(messages.inside({ dates, code }), {
      subfield,
      fixes: occurrence.indexOf(code) < 0 ? [setSubfields(occurrence, messages.move({ code }), parted)] : [],
    });
  },
};
