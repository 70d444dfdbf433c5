import { expect, test } from 'vitest';
import { book } from './records.test-data.ts';
import { cellText, sortText } from './paths.ts';

const record = book(
  '008 240115suuuu####xr',
  '020 ## $a8000000008 :$cKč 20',
  '245 14 $aThe river :$ba novel /$cA. V.',
  '264 #1 $c[2024]',
  '650 07 $ařeky$zČesko',
  '650 07 $ahory',
  '700 1# $aVzorová, Alena,$d1950-',
);

test.each([
  ['title', 'The river : a novel'],
  ['author', 'Vzorová, Alena'],
  ['year', '2024'],
  ['identifier', '8000000008'],
  ['650', 'řeky Česko | hory'],
  ['650$z', 'Česko'],
  ['008/15-17', 'xr'],
  ['LDR/06', 'a'],
  ['no column', ''],
])('the column %s shows “%s”', (column, text) => {
  expect(cellText(record, 'marc21-bib', column)).toBe(text);
});

test('a UNIMARC record has its own places', () => {
  const unimarc = book('100 ## $a20240115d2023', '200 1# $a<<Le >>fleuve$eroman');
  expect(cellText(unimarc, 'unimarc-bib', 'year')).toBe('2023');
  expect(sortText(unimarc, 'unimarc-bib', 'title')).toBe('fleuve roman');
});

test('filing skips an article and leading punctuation', () => {
  expect(sortText(record, 'marc21-bib', 'title')).toBe('river : a novel');
  expect(sortText(book('245 00 $a„Řeka“'), 'marc21-bib', 'title')).toBe('Řeka“');
});
