import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB } from '../../../authoring/index.ts';
import { isAfterThisYear } from '../../../coded/index.ts';

const messages = defineMessages({
  future: { en: 'The year {year} is still to come. Check it.', cs: 'Rok {year} teprve nastane. Ověřte ho.' },
});

/** Books are catalogued before they come out, and some bear next year's date. */
const YEARS_AHEAD = 2;
/** Later years are those of the Buddhist and Jewish calendars. */
const LAST_YEAR = 2399;
const YEARS = /(?<!\d)2\d{3}(?!\d)/g;

function isFuture(year: string): boolean {
  return Number(year) <= LAST_YEAR && isAfterThisYear(Number(year) - YEARS_AHEAD);
}

export const rule: Rule = {
  id: 'future-year',
  severity: 'warning',
  title: { en: 'A year in the future', cs: 'Rok v budoucnosti' },
  description: {
    en: 'The year of publication in 008, 260 or 264 is more than two years ahead, and nothing corrects it.',
    cs: 'Rok vydání v poli 008, 260 nebo 264 nastane za více než dva roky a nic ho neopravuje.',
  },
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    const { field008 } = review;
    const coded = field008?.value.slice(7, 11) ?? '';
    let isReported = false;
    for (const imprint of [...review.data('260'), ...review.data('264')]) {
      const date = imprint.filled('c') ?? '';
      const year = date.match(YEARS)?.find(isFuture);
      // A misprint or a year of another calendar is followed by the right one, or explained in a note.
      if (!year || /.\[|i\. ?e\./.test(date)) continue;
      if (year !== coded && review.data('500').some((note) => note.filled('a')?.includes(coded))) continue;
      imprint.report(messages.future({ year }), { subfield: imprint.indexOf('c') });
      isReported ||= year === coded;
    }
    if (!isReported && isFuture(coded))
      field008?.report(messages.future({ year: coded }), { start: 7, end: 10 });
  },
};
