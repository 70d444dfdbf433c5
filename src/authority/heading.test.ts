import { expect, test } from 'vitest';
import { applyEdits } from '../record/index.ts';
import { book, field, line, lines } from '../record/records.test-data.ts';
import type { Heading } from './source.ts';
import { headingFindings, linkedNumbers, withHeading } from './heading.ts';

function heading(id: string, text: string): Heading {
  const { tag, ind1, subfields } = field(text);
  return { id, tag, ind1, subfields };
}

const HEADINGS = [
  heading('p1', '100 1# $aVzorová, Alena,$d1950-'),
  heading('t1', '150 ## $ařeky'),
  heading('g1', '151 ## $aČesko'),
];
const lookup = (id: string): Heading | undefined => HEADINGS.find((one) => one.id === id);

test.each([
  ['100 0# $aVzor$d1900$7old$4aut', 'p1', '100 1# $aVzorová, Alena,$d1950-$7p1$4aut'],
  [
    '700 12 $iObsahuje:$aVzor$tŘeka$d2020',
    'p1',
    '700 12 $iObsahuje:$aVzorová, Alena,$d1950-$7p1$tŘeka$d2020',
  ],
  ['650 04 $3mapa$ařek$zČesko', 't1', '650 07 $3mapa$ařeky$7t1$zČesko$2czenas'],
  ['650 07 $ařek$7?$2czenas?', 't1', '650 07 $ařeky$7t1$2czenas'],
  ['650 07 $aČes$xdějiny', 'g1', '651 #7 $aČesko$7g1$xdějiny$2czenas'],
  ['650 07 $aVzor', 'p1', '600 17 $aVzorová, Alena,$d1950-$7p1$2czenas'],
  ['710 2# $aČes$bSenát', 'g1', '710 1# $aČesko$7g1$bSenát'],
])('%s with the heading %s is %s', (start, id, result) => {
  expect(line(withHeading(field(start), lookup(id)!, true))).toBe(result);
});

test('the addresses of the same authority stay, and those of another go', () => {
  const linked = (number: string): string =>
    line(withHeading(field(`650 #4 $ařeka$0${number}$0http://example.org/1`), lookup('t1')!, false));
  expect(linked('(CZ)t1')).toBe('650 #4 $ařeky$0(CZ)t1$0http://example.org/1');
  expect(linked('(CZ)t2')).toBe('650 #4 $ařeky$0t1');
});

test.each([
  '100 1# $aVzorová, Alena$d1950-.$7p1$4aut',
  '650 07 $ar\u030ceky$7t1$zČesko$2czenas',
  '650 09 $arivers$7t1$2eczenas',
  '650 07 $ahory$7unknown',
  '500 ## $aX$7t1',
])('%s agrees with the authorities', (text) => {
  expect(headingFindings(book(text), lookup, true)).toEqual([]);
});

test('a heading that differs gets a finding, which its fix answers', () => {
  const record = book('245 10 $aŘeka', '700 1# $aVzorová, Alena$7p1$4ill');
  const findings = headingFindings(record, lookup, true);
  expect(findings).toMatchObject([{ location: { field: 1 }, fixes: [{ safe: false }] }]);
  const fixed = applyEdits(record, findings[0]!.fixes[0]!.edits);
  expect(lines(fixed)[1]).toBe('700 1# $aVzorová, Alena,$d1950-$7p1$4ill');
  expect(headingFindings(fixed, lookup, true)).toEqual([]);
  expect(linkedNumbers(fixed, true)).toEqual(['p1']);
});

test('the number of another kind of heading is reported without a fix', () => {
  expect(headingFindings(book('650 07 $ařeky$7p1'), lookup, true)).toMatchObject([{ fixes: [] }]);
});
