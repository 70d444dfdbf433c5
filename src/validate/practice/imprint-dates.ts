import words from '../../../fieldspecs/rules/description.json';
import type { Review } from '../authoring/index.ts';
import { imprintYears, publicationStatements } from './description.ts';

const YEAR = '((?:1[4-9]|20)\\d\\d)';
const form = (pattern: string): RegExp => new RegExp(`^${pattern}$`, 'i');
const SIGN = `(?:${words.copyright}) ?`;
const COPYRIGHT = form(`(?:${SIGN})?${YEAR}`);

/** Dates without their square brackets and question marks, each with its coding in 008/06-14. */
const FORMS: readonly (readonly [RegExp, string])[] = [
  [form(`(?:(?:${words.circa}) ?|${SIGN})?${YEAR}`), 's$1    '],
  [form(`${YEAR},? ${SIGN}${YEAR}`), 't$1$2'],
  [form(`(?:${words.between}) ${YEAR} ?(?:${words.and}|-) ?${YEAR}`), 'q$1$2'],
  [form(`${YEAR} (?:${words.or}) ${YEAR}`), 'q$1$2'],
  [form(`${YEAR} ?- ?${YEAR}`), 'm$1$2'],
  [form(`(1[4-9]|20)(\\d\\d)-(\\d\\d)`), 'm$1$2$1$3'],
  [form(`${YEAR} ?-`), 'm$19999'],
  [form('(1[4-9]\\d|20\\d)-'), 's$1u    '],
  [form('(1[4-9]|20)--'), 's$1uu    '],
];

const bare = (date: string): string =>
  date
    .replace(/[[\]?]/g, '')
    .replaceAll('–', '-')
    .trim()
    .replace(/\.$/, '');

const LONE_YEAR = form(`\\[?${YEAR}\\??\\]?\\.?`);

/** A date of the imprint as 008/06-14 codes it. */
function codingOf(date: string): string | undefined {
  const year = LONE_YEAR.exec(date)?.[1];
  if (year) return `s${year}    `;
  const text = bare(date);
  const found = FORMS.find(([pattern]) => pattern.test(text));
  return found && text.replace(found[0], found[1]);
}

/** What the imprint calls for in 008/06-14. Undefined unless it has one date that can be read for sure. */
export function imprintDates(review: Review): string | undefined {
  const level = review.record.leader.charAt(7);
  const stated = publicationStatements(review).filter((statement) => statement.filled('c') !== undefined);
  if (stated.length > 1 || !/[msi]/.test(level)) return undefined;
  const notice = review
    .data('264')
    .find(({ field }) => field.ind2 === '4')
    ?.filled('c');
  const copyright = notice && COPYRIGHT.exec(bare(notice))?.[1];
  const dates = codingOf(stated[0]?.filled('c') ?? copyright ?? '');
  if (!dates) return undefined;
  const [type, first, second] = [dates.charAt(0), dates.slice(1, 5), dates.slice(5)];
  if ('mq'.includes(type) && first > second) return undefined;
  if (level !== 'm') return type === 'm' ? (second === '9999' ? 'c' : 'd') + first + second : undefined;
  return type === 's' && copyright && stated.length > 0 ? `t${first}${copyright}` : dates;
}

/** Whether 008/07-10 of a monograph is a year that neither the imprint nor a note gives. */
export function hasStrayYear(review: Review): boolean {
  const value = review.field008?.value ?? '';
  if (review.record.leader[7] !== 'm' || !/^.{6}[emprst]\d{4}/.test(value)) return false;
  const year = value.slice(7, 11);
  const isMentioned = words.yearTags.some((tag) =>
    review.data(tag).some(({ field }) => field.subfields.some((subfield) => subfield.value.includes(year))),
  );
  if (isMentioned) return false;
  const years = imprintYears(review);
  return years.length > 0 && !years.includes(year);
}

/**
 * How 008/06-14 falls short of the imprint: it is `wrong`, or only `rough`, a coding that cataloguers also use.
 * Undefined if it agrees, says more than the imprint can, or has a fault that another rule reports.
 */
export function datesVerdict(review: Review): { verdict: 'wrong' | 'rough'; dates: string } | undefined {
  const coded = review.field008?.value.slice(6, 15);
  const dates = coded && imprintDates(review);
  if (!coded || !dates || coded === dates || /^[a-z] {4}/.test(coded) || review.once(hasStrayYear))
    return undefined;
  if (!/^.\d/.test(coded)) return { verdict: coded[1] === '|' ? 'rough' : 'wrong', dates };
  const sameStart = coded.slice(1, 5) === dates.slice(1, 5);
  const isExplained =
    !sameStart && review.data('500').some((note) => note.filled('a')?.includes(coded.slice(1, 5)));
  const isNarrower = /^q\d{8}/.test(coded) && dates.includes('u') && coded.slice(1, 3) === dates.slice(1, 3);
  if (isExplained || isNarrower) return undefined;
  if (/^[eikpr]/.test(coded) || (sameStart && /^(ts|uc|dc)/.test(coded.charAt(0) + dates.charAt(0))))
    return undefined;
  // The dates of a serial follow its numbering, and a single year may be an estimate or that of one volume.
  const isWrong = /^[mq]/.test(dates) && /^[smq]/.test(coded) && dates.slice(1, 5) !== dates.slice(5);
  const isRangeOfEstimate =
    dates.slice(1) === coded.slice(1) || (coded[0] === 'm' && dates.endsWith('9999') && sameStart);
  return { verdict: isWrong && !isRangeOfEstimate ? 'wrong' : 'rough', dates };
}
