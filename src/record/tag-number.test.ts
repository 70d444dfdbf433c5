import { expect, it } from 'vitest';
import { OTHER_TAG, tagNumber } from './tag-number.ts';

it('numbers a tag of three digits', () => {
  expect(['000', '008', '245', '999'].map(tagNumber)).toEqual([0, 8, 245, 999]);
});

it.each(['LDR', '', '24', '2450', '/45', '2 5', '24:', 'Z30'])(
  'gives “%s” the number of all other tags',
  (tag) => {
    expect(tagNumber(tag)).toBe(OTHER_TAG);
  },
);
