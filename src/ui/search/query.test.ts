import { expect, test } from 'vitest';
import { book } from '../../record/records.test-data.ts';
import { queryFor, readQuery } from './query.ts';

test.each([
  ['ISBN 978-3-16-148410-0', { isbn: '9783161484100' }],
  ['80 7106 000 x', { isbn: '807106000X' }],
  ['íýáš+ž+čáč+éé', { isbn: '9783161484100' }],
  ['978316148410090000', { isbn: '9783161484100' }],
  ['03785955', { issn: '0378-5955' }],
  ['9770378595002', { issn: '0378-5955' }],
  ['ČNB 001234567', { cnb: 'cnb001234567' }],
  ['Tichá řeka / Vzorová', { title: 'Tichá řeka', author: 'Vzorová' }],
  ['/ Vzorová', { author: 'Vzorová' }],
  ['AC/DC', { words: 'AC/DC' }],
  ['1984', { words: '1984' }],
])('“%s” is read as %j', (text, terms) => {
  expect(readQuery(text)).toEqual({ terms });
});

test('several ISBNs are a list, each once, and what is no ISBN is named', () => {
  expect(readQuery('9783161484100, 80-7106-000-3\n9783161484100 9,78807E+12')).toEqual({
    isbns: ['9783161484100', '8071060003'],
    unread: ['9', '78807E+12'],
  });
});

test('a record is looked for by its number, or else by title and author', () => {
  expect(queryFor(book('020 ## $a80-7106-000-3 (brož.)', '245 10 $aŘeka'), 'marc21-bib')).toBe(
    '80-7106-000-3',
  );
  expect(queryFor(book('100 1# $aVzorová, Alena,', '245 10 $aŘeka :$bromán'), 'marc21-bib')).toBe(
    'Řeka / Vzorová, Alena',
  );
});
