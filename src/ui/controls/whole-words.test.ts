import { expect, test } from 'vitest';
import { firstWords, lastWords } from './whole-words.ts';

test('a quotation starts and ends with a whole word', () => {
  expect([lastWords('300 ## $axii, 115 s.', 4), firstWords('ilustrace ; 21 cm', 3)]).toEqual([
    '115 s.',
    'ilustrace',
  ]);
});

test('a coded value is cut', () => {
  expect([lastWords('x'.repeat(40), 4), firstWords('x'.repeat(40), 4)]).toEqual(['xxxx', 'xxxx']);
});
