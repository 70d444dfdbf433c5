import { expect, test } from 'vitest';
import { field, line } from '../record/records.test-data.ts';
import type { Heading } from './source.ts';
import { withHeading } from './heading.ts';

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
