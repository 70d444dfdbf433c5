import { expect, test } from 'vitest';
import { afterMerge, opened } from './review.ts';

const reason = { en: '', cs: '' };
const start = {
  groups: [
    [1, 2, 3],
    [4, 5],
  ].map((records) => ({ records, reason })),
  at: 0,
};

test('merging leads through a group, on to the next, and at last to the list', () => {
  const steps = [opened(start, 0)];
  while (steps.at(-1).pair) steps.push(afterMerge(steps.at(-1)));
  expect(steps.map(({ pair }) => pair)).toEqual([[1, 2], [1, 3], [4, 5], undefined]);
  expect(steps.at(-1)).toMatchObject({ groups: [], at: 0, merges: 3, before: { pair: [4, 5] } });
});

test('the record that was chosen to stay stays for the rest of its group', () => {
  expect(afterMerge({ ...start, pair: [2, 1] }).pair).toEqual([2, 3]);
});

test('a skipped group is still listed after the last one is merged', () => {
  expect(afterMerge(opened(start, 1))).toMatchObject({
    groups: [{ records: [1, 2, 3] }],
    at: 0,
    pair: undefined,
  });
});
