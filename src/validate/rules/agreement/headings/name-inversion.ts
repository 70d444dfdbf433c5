import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21, at, changeSubfield, setIndicator } from '../../../authoring/index.ts';

const messages = defineMessages({
  direct: {
    en: '“{name}” has no comma. Write it as “Surname, Forename”, or set the first indicator to 0.',
    cs: 'Ve jménu „{name}“ chybí čárka. Zapište ho ve tvaru „Příjmení, Jméno“, nebo změňte první indikátor na 0.',
  },
});

const TWO_NAMES = /^(\p{Lu}\p{Ll}{2,}) (\p{Lu}\p{Ll}{2,})([,.]?)$/u;

export const rule: Rule = {
  id: 'name-inversion',
  severity: 'notice',
  title: { en: 'Name not inverted', cs: 'Jméno bez čárky za příjmením' },
  description: {
    en: 'The first indicator says that the name begins with a surname, but its words are not parted by a comma.',
    cs: 'Podle prvního indikátoru jméno začíná příjmením, jeho slova však nedělí čárka.',
  },
  flavours: MARC21,
  scope: 'czech',
  each: 'dataField',
  where: at('100', '600', '700', '800'),
  check(occurrence) {
    const name = occurrence.filled('a') ?? '';
    // A compound surname may stand alone before a title in $c.
    if (occurrence.field.ind1 !== '1' || name.includes(', ') || occurrence.indexOf('c') >= 0) return;
    const [, first, second, mark] = TWO_NAMES.exec(name) ?? [];
    if (!first) return;
    const subfield = occurrence.indexOf('a');
    occurrence.report(messages.direct({ name: `${first} ${second}` }), {
      subfield,
      fixes: [
        changeSubfield(occurrence, subfield, `${second}, ${first}${mark}`),
        changeSubfield(occurrence, subfield, `${first}, ${second}${mark}`),
        setIndicator(occurrence, 1, '0'),
      ],
    });
  },
};
