import { expect, test } from 'vitest';
import { formatField, settle } from '../record/index.ts';
import { book, field } from '../record/records.test-data.ts';
import { loadSpecification } from '../spec/index.ts';
import { validateRecord } from '../validate/index.ts';
import { proposalFor, proposedHeading } from './proposal.ts';

const BOOK = book('100 1# $aVzorová, Alena,$d1950-', '245 10 $aTichá řeka :$bromán', '264 #1 $c[2024]');
const MADE = { today: new Date(2026, 2, 7), sigla: 'XXA001', cataloguer: 'abc' };
const proposed = (line: string, czech = true) =>
  settle(proposalFor(BOOK, proposedHeading(field(line))!, MADE, czech)!).record;

test.each([
  ['700 1# $aVzor, Jan,$d1970-$4trl', '100 1# $aVzor, Jan,$d1970-', 'J'],
  ['700 12 $aVzor, J.$tSpisy$n2', '100 1# $aVzor, J.', 'J'],
  ['711 2# $aDny řek$d(2020 :$cBrno)', '111 2# $aDny řek$d(2020 :$cBrno)', 'K'],
  ['650 07 $apeřeje$zČesko$2czenas', '150 ## $apeřeje', 'V'],
  ['651 #7 $aVzorov (Česko)$2czenas', '151 ## $aVzorov (Česko)', 'G'],
])('%s gives a proposal with no finding', async (line, heading, type) => {
  const record = proposed(line);
  expect(record.fields.filter(({ tag }) => tag >= '100').map(formatField)).toEqual([
    heading,
    '670 ## $aVzorová, Alena: Tichá řeka, 2024',
    `900 ## $a*${type}-NÁVRH`,
    '906 ## $aza20260307$babc',
  ]);
  expect(validateRecord(record, await loadSpecification('marc21-auth')).map(({ rule }) => rule)).toEqual([]);
});

test('outside Czech practice it has no national fields', () => {
  expect(proposed('700 1# $aVzor, Jan', false).fields.at(-1)?.tag).toBe('670');
});

test('a note or an empty heading proposes nothing', () => {
  expect([proposedHeading(field('500 ## $aText')), proposedHeading(field('700 1# $a?$4aut'))]).toEqual([
    undefined,
    undefined,
  ]);
});
