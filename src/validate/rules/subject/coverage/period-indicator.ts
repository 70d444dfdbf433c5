import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21, at, safe, setIndicator } from '../../../authoring/index.ts';

const messages = defineMessages({
  mismatch: {
    en: 'The first indicator of 045 does not match the number of dates in $b and $c ({count}).',
    cs: 'První indikátor pole 045 neodpovídá počtu dat v podpolích $b a $c ({count}).',
  },
});

/** The first indicators that suit this many dates: blank for none, 0 for one, 1 for several, 2 for a range. */
function indicatorsFor(count: number): string[] {
  return count === 0 ? [' '] : count === 1 ? ['0'] : count === 2 ? ['2', '1'] : ['1'];
}

export const rule: Rule = {
  id: 'period-indicator',
  severity: 'warning',
  title: { en: 'Kind of period in 045', cs: 'Typ období v poli 045' },
  description: {
    en: 'The first indicator of 045 does not match the number of dates in $b and $c.',
    cs: 'První indikátor pole 045 neodpovídá počtu dat v podpolích $b a $c.',
  },
  flavours: MARC21,
  each: 'dataField',
  where: at('045'),
  check(occurrence) {
    const { ind1, subfields } = occurrence.field;
    const count = subfields.filter(({ code }) => code === 'b' || code === 'c').length;
    const proper = indicatorsFor(count);
    if (proper.includes(ind1) || !occurrence.definition?.indicator1?.list?.codes.has(ind1)) return;
    // An indicator that announces more dates, or a range, may be right and a date missing.
    const sure = proper.length === 1 && (count === 0 || ind1 === ' ');
    const fixes = proper.map((value) => safe(setIndicator(occurrence, 1, value), sure));
    occurrence.report(messages.mismatch({ count }), { indicator: 1, fixes });
  },
};
