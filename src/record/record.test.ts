import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { applyEdits, embeddedFields, firstValue, overwrite, sameRecord, searchWords } from './index.ts';
import { SEEDED, anyEdits, anyRecord, book, field, line } from './records.test-data.ts';

test('records are the same only when every part is', () => {
  fc.assert(
    fc.property(anyRecord, anyEdits, (record, editsFor) => {
      const other = structuredClone(applyEdits(record, editsFor(record)));
      expect(sameRecord(record, other)).toBe(isDeepStrictEqual(record, other));
    }),
    SEEDED,
  );
});

test('the first value may stand in a later field', () => {
  expect(firstValue(book('264 #1 $aBrno', '264 #4 $c2024'), '264', 'c')).toBe('2024');
});

test('overwriting keeps the other positions, and pads a short value', () => {
  expect([overwrite('abcde', 1, 'XY'), overwrite('ab', 4, 'X')]).toEqual(['aXYde', 'ab  X']);
});

test('search words have neither case nor diacritics', () => {
  expect(searchWords(' Žluťoučký  ŁÓDŹ c\u030c ')).toEqual(['zlutoucky', 'lodz', 'c']);
});

test('each $1 opens an embedded field, or none if it has no tag', () => {
  const embedded = embeddedFields(field('461 #1 $xA$1001cpk1$12001#$aŘeka$v2$1x'));
  expect(embedded.map(({ at, field: inner }) => [at, inner && line(inner)])).toEqual([
    [1, '001 cpk1'],
    [2, '200 1# $aŘeka$v2'],
    [5, undefined],
  ]);
});
