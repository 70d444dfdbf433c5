import wording from '../../../fieldspecs/rules/periods.json';
import type { Edit, Label, MarcRecord } from '../../record/index.ts';
import { addField, dataField, dataFields, subfieldValues } from '../../record/index.ts';

// The time period codes of 045 $a. Years before Christ are negative here.

const CENTURY_LETTERS = 'efghijklmnopqrstuvwxy';
const BC_LETTERS = 'dcb';
const EARLIEST = 'a0';

interface Span {
  readonly from: string;
  readonly to: string;
}

const words = (source: string): RegExp => new RegExp(`(?<!\\p{L})(?:${source})(?!\\p{L})\\.?`, 'u');
const BC = words(wording.beforeChrist);
const AD = words(wording.annoDomini);
const CENTURY = words(wording.century);
const MILLENNIUM = words(wording.millennium);
const DECADE = words(wording.decade);
const UNTIL = new RegExp(`^(?:${wording.until}) `);
const SINCE = new RegExp(`^(?:${wording.since}) `);
const FILLER = new RegExp(words(wording.filler), 'gu');
const RANGE = new RegExp(` ?[-/] ?| (?:${wording.range}) `);
const HALVES = wording.halves.map(words);
const PLAIN_PERIOD =
  /^(?:([12]\d{3})(?:-([12]\d{3}))?|([1-9]|1\d|2[01])\.(?:-([1-9]|1\d|2[01])\.)? století)$/;
const ROMAN = 'i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx xxi'.split(' ');

function yearCode(year: number, decade = true): string | undefined {
  const century = Math.floor(Math.abs(year) / 100);
  if (year < -2999) return EARLIEST;
  if (year < 0) return `${BC_LETTERS[Math.floor(century / 10)]}${9 - (century % 10)}`;
  const letter = CENTURY_LETTERS[century];
  return letter && letter + (decade ? Math.floor(year / 10) % 10 : '-');
}

/** The first and last year of a two-character code. */
export function yearsOf(code: string): readonly [number, number] | undefined {
  if (code === EARLIEST) return [-Infinity, -3000];
  if (!/^([b-d]\d|[e-y][\d-])$/.test(code)) return undefined;
  const [letter = '', digit = ''] = code;
  if (BC_LETTERS.includes(letter)) {
    const last = BC_LETTERS.indexOf(letter) * 1000 + (9 - Number(digit)) * 100;
    return [-(last + 99), -Math.max(last, 1)];
  }
  const first = CENTURY_LETTERS.indexOf(letter) * 100 + (digit === '-' ? 0 : Number(digit) * 10);
  return [Math.max(first, 1), first + (digit === '-' ? 99 : 9)];
}

function span(first: number, last: number, decades: boolean): Span | undefined {
  const from = yearCode(first, decades);
  const to = yearCode(last, decades);
  return from && to ? { from, to } : undefined;
}

/**
 * Reads one end of a period. A unit or era that it omits is taken from the `closing` end: in `19.-20.
 * století`, `19.` is a century too.
 */
function readTerm(term: string, closing: string): Span | undefined {
  const bc = BC.test(term) || (!AD.test(term) && BC.test(closing));
  const half = HALVES.findIndex((pattern) => pattern.test(term));
  const unit = [CENTURY, MILLENNIUM].find(
    (pattern) => pattern.test(term) || (pattern.test(closing) && !/\d{3}/.test(term)),
  );
  const bare = [...HALVES, BC, AD, CENTURY, MILLENNIUM, DECADE].reduce(
    (text, word) => text.replace(word, ' '),
    term,
  );
  const tokens = bare
    .replace(/(?<=\d)(st|nd|rd|th|'?s)\b|\./g, ' ')
    .trim()
    .split(/ +/);
  const numbers = tokens.map((token) => (/^\d{1,7}$/.test(token) ? Number(token) : ROMAN.indexOf(token) + 1));
  const [first = 0, second] = numbers;
  if (numbers.length > 2 || numbers.includes(0)) return undefined;
  if (DECADE.test(term) || (unit && DECADE.test(closing) && term !== closing && second === undefined)) {
    const century = second ?? Number(/(\d+)\D*$/.exec(closing.replace(/^\d+/, ''))?.[1]);
    const year = first >= 100 ? first : (century - 1) * 100 + first;
    return first % 10 === 0 && year > 0 ? span(bc ? -year : year, bc ? -year : year, true) : undefined;
  }
  if (second !== undefined) return undefined;
  if (!unit) return span(bc ? -first : first, bc ? -first : first, true);
  const length = unit === CENTURY ? 100 : 1000;
  const [low, high] = [(first - 1) * length, first * length - 1];
  const [start, end] = bc ? [-high, -Math.max(low, 1)] : [low, Math.min(high, Math.max(low, 2099))];
  if (half < 0) return span(start, end, false);
  return span(start + (half * length) / 2, end - ((1 - half) * length) / 2, unit === CENTURY);
}

/** Expands `1939-45` to `1939-1945`. */
function withFullYears(text: string): string {
  return text.replace(/^(\d\d)(\d\d)[-/](\d\d)$/, (all, century: string, from: string, to: string) =>
    to > from ? `${century}${from}-${century}${to}` : all,
  );
}

/** The 045 code of a period in Czech or English words: `1939-1945` gives `x3x4`. */
export function periodCode(text: string): string | undefined {
  if (text.length > 100) return undefined;
  // Most periods are plain years or centuries, which need none of the search for words.
  const plain = PLAIN_PERIOD.exec(text);
  if (!plain) return periodInWords(text);
  const [, firstYear, lastYear = firstYear, firstCentury, lastCentury = firstCentury] = plain;
  const [first, last] = firstYear
    ? [Number(firstYear), Number(lastYear)]
    : [(Number(firstCentury) - 1) * 100, Number(lastCentury) * 100 - 1];
  const period = span(first, last, firstYear !== undefined);
  return period && period.from <= period.to ? period.from + period.to : undefined;
}

/** Reads any period; `periodCode` gives the same, and sooner. */
export function periodInWords(text: string): string | undefined {
  const lower = text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}|[[\]()?,]/gu, '');
  const plain = lower
    .replace(/[\u2010-\u2015]/g, '-')
    .replace(FILLER, ' ')
    .replace(/\s+/g, ' ')
    .trim();
  const openStart = UNTIL.test(plain) || plain.startsWith('-');
  const openEnd = SINCE.test(plain) || plain.endsWith('-');
  const terms = withFullYears(
    plain
      .replace(UNTIL, '')
      .replace(SINCE, '')
      .replace(/^- ?| ?-$/g, ''),
  ).split(RANGE);
  const [opening = '', closing = opening] = terms;
  const first = readTerm(opening, closing);
  const last = readTerm(closing, closing);
  if (terms.length > 2 || !first || !last) return undefined;
  const from = openStart && terms.length === 1 ? EARLIEST : first.from;
  const to = openEnd && terms.length === 1 ? wording.present : last.to;
  return describePeriod(from + to) ? from + to : undefined;
}

/** A 045 code in words; undefined if it is no code, or ends before it starts. */
export function describePeriod(code: string): Label | undefined {
  const open = code.startsWith('--');
  const [first] = yearsOf(open ? EARLIEST : code.slice(0, 2)) ?? [];
  const [, last] = yearsOf(code.slice(2)) ?? [];
  if (first === undefined || last === undefined || first > last) return undefined;
  const [from, to] = [Math.abs(first), Math.abs(last)];
  const era = last < 0 ? { en: ' BC', cs: ' př. Kr.' } : { en: '', cs: '' };
  if (first === -Infinity) return { en: `up to ${to}${era.en}`, cs: `do roku ${to}${era.cs}` };
  if (first < 0 && last > 0) return { en: `${from} BC – AD ${to}`, cs: `${from} př. Kr. – ${to} po Kr.` };
  return { en: `${from}–${to}${era.en}`, cs: `${from}–${to}${era.cs}` };
}

/** Adds to 045 the codes of those 648 terms that it lacks; no edit if there is none. */
export function periodEdits(record: MarcRecord): Edit[] {
  const at = record.fields.findIndex((field) => field.tag === '045' && field.kind === 'data');
  const [field] = dataFields(record, '045');
  const present = field ? subfieldValues(field, 'a').map((code) => code.replace(/^--/, EARLIEST)) : [];
  const terms = dataFields(record, '648').flatMap((heading) => subfieldValues(heading, 'a'));
  const codes = new Set(terms.flatMap((term) => periodCode(term) ?? []));
  const added = [...codes].filter((code) => !present.includes(code)).map((value) => ({ code: 'a', value }));
  if (added.length === 0) return [];
  if (!field) return [addField(record, dataField('045', ' ', ' ', added))];
  const after = field.subfields.findLastIndex(({ code }) => code === 'a') + 1;
  return [
    {
      type: 'replaceField',
      at,
      field: { ...field, subfields: field.subfields.toSpliced(after, 0, ...added) },
    },
  ];
}
