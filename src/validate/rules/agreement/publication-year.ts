import type { DataField } from '../../../record/index.ts';
import { defineMessages } from '../../../record/index.ts';
import { setPosition } from '../../fixes.ts';
import { imprintYears } from '../../description.ts';
import type { Rule } from '../../rule.ts';
import { MARC21_BIB } from '../../rule.ts';
import type { FieldSpot } from '../../scan.ts';

const messages = defineMessages({
  differs: {
    en: '008/07-10 gives the year {fixed}, but the imprint gives {year}. Correct one of them.',
    cs: 'V 008/07-10 je rok {fixed}, ale v nakladatelských údajích {year}. Jeden z nich opravte.',
  },
});

const TAGS = ['260', '264', '500'];

export const rule: Rule = {
  id: 'publication-year',
  severity: 'warning',
  title: { en: 'Year in 008 and the imprint', cs: 'Rok v poli 008 a v nakladatelských údajích' },
  description: {
    en: 'The year in 008/07-10 of a monograph is not in 260 or 264, nor in a note that corrects them.',
    cs: 'Rok v 008/07-10 monografie není uveden v poli 260 ani 264, ani v poznámce, která je opravuje.',
  },
  flavours: MARC21_BIB,
  checkRecord(scan) {
    const { fixed, record } = scan;
    if (!fixed || record.leader[7] !== 'm' || !/^.{6}[emprst]\d{4}/.test(fixed.value)) return;
    const date = fixed.value.slice(7, 11);
    const mentions = ({ field }: FieldSpot<DataField>): boolean =>
      field.subfields.some(({ value }) => value.includes(date));
    if (TAGS.some((tag) => scan.data(tag).some(mentions))) return;
    const years = imprintYears(scan);
    const [year] = years;
    if (year === undefined || years.includes(date)) return;
    fixed.report(messages.differs({ fixed: date, year }), {
      start: 7,
      end: 10,
      fixes: [setPosition(fixed, 7, year)],
    });
  },
};
