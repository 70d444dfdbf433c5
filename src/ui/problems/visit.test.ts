import { expect, test } from 'vitest';
import type { Finding } from '../../record/index.ts';
import { neighbourIndex, visitedIndex } from './visit.ts';

const at = (field: number, rule = 'a') =>
  ({ rule, location: { tag: '500', field }, message: { key: 'k' } }) as Finding;
const visit = { problems: [at(1, 'x'), at(2), at(3), at(4, 'y')], index: 1 };

test.each([
  ['is still there', [at(1, 'x'), at(2), at(3), at(4, 'y')], 1, 2, 0],
  ['is mended', [at(1, 'x'), at(3), at(4, 'y')], -1, 1, 0],
  ['is mended together with an earlier one', [at(3), at(4, 'y')], -1, 0, 1],
  ['went with its field', [at(1, 'x'), at(2), at(3, 'y')], -1, 1, 0],
  ['was the last one left after the first', [at(1, 'x')], -1, 0, 0],
])('no problem is skipped when the visited one %s', (_, now, visited, next, previous) => {
  expect([visitedIndex(visit, now), neighbourIndex(visit, now, 1), neighbourIndex(visit, now, -1)]).toEqual([
    visited,
    next,
    previous,
  ]);
});
