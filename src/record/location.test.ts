import { expect, test } from 'vitest';
import type { Location } from './index.ts';
import { formatLocation, overlaps } from './index.ts';

test.each<[Location, string]>([
  [{ tag: '650', indicator: 2 }, '650 ind2'],
  [{ tag: '008', start: 7, end: 10 }, '008/07-10'],
  [{ tag: '100', code: 'a', start: 8, end: 8 }, '100 $a/08'],
])('%j is written as %s', (location, text) => {
  expect(formatLocation(location)).toBe(text);
});

test.each<[Partial<Location>, Partial<Location>, boolean]>([
  [{ field: 1 }, { field: 1, subfield: 2 }, true],
  [{ field: 1 }, { field: 2 }, false],
  [{ field: 1, subfield: 1 }, { field: 1, subfield: 2 }, false],
  [{ field: 1, start: 7, end: 10 }, { field: 1, start: 10 }, true],
  [{ field: 1, start: 7, end: 10 }, { field: 1, start: 11 }, false],
  [{ tag: 'LDR' }, { tag: '245' }, false],
])('%j and %j overlap: %s', (a, b, expected) => {
  expect(overlaps({ tag: '100', ...a }, { tag: '100', ...b })).toBe(expected);
  expect(overlaps({ tag: '100', ...b }, { tag: '100', ...a })).toBe(expected);
});
