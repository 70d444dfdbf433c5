import { describe, expect, it } from 'vitest';
import { applyEdits, formatRecord } from '../../record/index.ts';
import { describePeriod, periodCode, periodEdits } from '../index.ts';
import { sampleRecord } from '../samples.test-data.ts';
import { periodInWords } from './period.ts';

describe('periodCode', () => {
  it.each([
    ['1939-1945', 'x3x4'],
    ['1939–45', 'x3x4'],
    ['1848', 'w4w4'],
    ['19.-20. století', 'w-x-'],
    ['20. století', 'x-x-'],
    ['14. stol.', 'r-r-'],
    ['XIX. století', 'w-w-'],
    ['21st century', 'y-y-'],
    ['60. léta 20. století', 'x6x6'],
    ['1. polovina 19. století', 'w0w4'],
    ['do 1800', 'a0w0'],
    ['od 1989', 'x8y-'],
    ['1989-', 'x8y-'],
    ['863-885', 'm6m8'],
    ['423-390 př. Kr.', 'd5d6'],
    ['5. století př. n. l.', 'd5d5'],
    ['1. stol. př. Kr.-4. stol. po Kr.', 'd9h-'],
    ['27 př. Kr.-14 po Kr.', 'd9e1'],
    ['2500 BC', 'b4b4'],
    ['4. tisíciletí př. Kr.', 'a0a0'],
  ])('reads %s as %s', (text, code) => {
    expect(periodCode(text)).toBe(code);
  });

  it.each(['', 'středověk', '1945-1939', '2300', '1-2-3'])('gives no code for "%s"', (text) => {
    expect(periodCode(text)).toBeUndefined();
  });
});

describe('describePeriod', () => {
  it.each([
    ['x3x4', '1930–1949', '1930–1949'],
    ['w-x-', '1800–1999', '1800–1999'],
    ['d5d6', '499–300 př. Kr.', '499–300 BC'],
    ['d9e1', '99 př. Kr. – 19 po Kr.', '99 BC – AD 19'],
    ['--v9', 'do roku 1799', 'up to 1799'],
  ])('puts %s in words', (code, cs, en) => {
    expect(describePeriod(code)).toEqual({ cs, en });
  });

  it.each(['x4x3', 'x3', 'z1z1', 'd-d-'])('has no words for %s', (code) => {
    expect(describePeriod(code)).toBeUndefined();
  });
});

describe('periodEdits', () => {
  const periods = (...lines) => {
    const record = sampleRecord('marc21-bib', lines);
    return formatRecord(applyEdits(record, periodEdits(record))).filter((line) => line.startsWith('045'));
  };

  it('makes a 045 from the terms in 648, each code once', () => {
    expect(periods('648 #7 $a1939-1945', '648 #9 $a1939-1945', '648 #7 $a20. století')).toEqual([
      '045 ## $ax3x4$ax-x-',
    ]);
  });

  it('adds to a 045 only what it lacks', () => {
    expect(periods('045 0# $ax3x4$bd1939', '648 #7 $a1939-1945', '648 #7 $a1848')).toEqual([
      '045 0# $ax3x4$aw4w4$bd1939',
    ]);
  });

  it('adds nothing for a term without dates', () => {
    expect(periods('648 #7 $astředověk')).toEqual([]);
  });
});

it('reads plain years and centuries as the search for words does', () => {
  const years = [999, 1000, 1066, 1899, 1900, 1905, 1909, 1999, 2000, 2099, 2100, 2999];
  const centuries = Array.from({ length: 23 }, (_, century) => `${century}.`);
  const periods = (ends) => ends.flatMap((from) => [`${from}`, ...ends.map((to) => `${from}-${to}`)]);
  const terms = [...periods(years), ...periods(centuries).map((period) => `${period} století`)];
  expect(terms.map(periodCode)).toEqual(terms.map(periodInWords));
});
