import words from '../../../../../../fieldspecs/rules/description.json';
import type { Subfield } from '../../../../../record/index.ts';
import { defineMessages } from '../../../../../record/index.ts';
import type { Rule } from '../../../../authoring/index.ts';
import { MARC21_BIB, at, setSubfields } from '../../../../authoring/index.ts';

const messages = defineMessages({
  first: { en: 'The title in $a comes first in 245.', cs: 'Název v $a patří na začátek pole 245.' },
  last: {
    en: '${code} stands after $c, which is the last subfield of 245.',
    cs: 'Podpole ${code} stojí za $c, které má být v poli 245 poslední.',
  },
  sort: { en: 'Put the subfields in order', cs: 'Seřadit podpole' },
});

const MARKS = new Map(Object.entries(words.titleMarks));
const MARK = / [/:;=]$/;

const rank = ({ code }: Subfield): number =>
  '68'.includes(code) ? 0 : code === 'a' ? 1 : code === 'c' ? 3 : 2;

/** A mark announces the next subfield, so it has to move with that one. */
function inOrder(subfields: readonly Subfield[]): Subfield[] {
  const isPunctuated = subfields.some(({ value }) => MARK.test(value));
  const sorted = subfields
    .map(({ code, value }, index) => {
      const given = code === 'b' ? / [;=]$/.exec(subfields[index - 1]?.value ?? '')?.[0] : undefined;
      const isPart = code === 'p' && subfields[index - 1]?.code === 'n';
      return { code, value: value.replace(MARK, ''), mark: given ?? (isPart ? ',' : MARKS.get(code)) ?? '' };
    })
    .sort((a, b) => rank(a) - rank(b));
  return sorted.map(({ code, value }, index) => {
    const mark = isPunctuated ? (sorted[index + 1]?.mark ?? '') : '';
    return { code, value: value.endsWith(mark) ? value : value + mark };
  });
}

export const rule: Rule = {
  id: 'title-order',
  severity: 'warning',
  title: { en: 'Order of subfields in 245', cs: 'Pořadí podpolí v poli 245' },
  description: {
    en: '245 does not start with the title, or goes on after the statement of responsibility in $c.',
    cs: 'Pole 245 nezačíná názvem, nebo pokračuje za údaji o odpovědnosti v $c.',
  },
  flavours: MARC21_BIB,
  each: 'dataField',
  where: at('245'),
  check(occurrence) {
    const { subfields } = occurrence.field;
    const [title, statement] = [occurrence.indexOf('a'), occurrence.indexOf('c')];
    const isLate = subfields.some(({ code }, index) => index < title && 'bchnp'.includes(code));
    const subfield = isLate
      ? title
      : subfields.findIndex(
          ({ code }, index) => statement >= 0 && index > statement && 'bhnp'.includes(code),
        );
    if (subfield < 0) return;
    const message = isLate ? messages.first() : messages.last({ code: subfields[subfield]?.code ?? '' });
    occurrence.report(message, {
      subfield,
      fixes: [setSubfields(occurrence, messages.sort(), inOrder(subfields))],
    });
  },
};
