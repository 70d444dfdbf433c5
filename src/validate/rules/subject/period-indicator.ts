import { defineMessages } from '../../../record/index.ts';
import { safe, setIndicator } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { MARC21, at } from '../../rule.ts';

const messages = defineMessages({
  mismatch: {
    en: 'The first indicator of 045 does not match the number of dates in $b and $c ({count}).',
    cs: 'První indikátor pole 045 neodpovídá počtu dat v podpolích $b a $c ({count}).',
  },
});

/** Blank: no date; 0: one; 1: several; 2: a range. */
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
  fields: at('045'),
  checkDataField(spot) {
    const { ind1, subfields } = spot.field;
    const count = subfields.filter(({ code }) => code === 'b' || code === 'c').length;
    const proper = indicatorsFor(count);
    if (proper.includes(ind1) || !spot.definition?.indicator1?.list?.codes.has(ind1)) return;
    const fixes = proper.map((value) => safe(setIndicator(spot, 1, value), proper.length === 1));
    spot.report(messages.mismatch({ count }), { indicator: 1, fixes });
  },
};
