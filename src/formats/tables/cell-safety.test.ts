import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvCell, marked, unmarked } from './cell-safety.ts';

test.each([
  ...['=1+1', '+420', '-1', '@A1', ' =1', '＝1'],
  ...['0012', '9788070504277', '07-10', '1/2', '1.5', '199,50', '1E5', '12:30', '(12)', '50%', '20 Kč'],
  ...['1. ledna 2020', 'May 5', 'TRUE', 'pravda', '#N/A'],
])('“%s” is marked, as a spreadsheet would run or change it', (text) => {
  expect(csvCell(text)).toBe(`"'${text}"`);
});

test.each(['Tichá řeka', '2024', '978-80-7050-427-7', '240 stran', 'B 7', "'s-Gravenhage"])(
  '“%s” needs no mark',
  (text) => {
    expect(csvCell(text)).toBe(`"${text}"`);
  },
);

test('no formula comes of a cell that is split at the other separator or at a line break', () => {
  expect(csvCell('a;=b, "@c"\n=d')).toBe(`"a;'=b, ""'@c"" =d"`);
});

test('a mark can always be told from an apostrophe of the text', () => {
  const text = fc.string({ unit: fc.constantFrom(...`'=-+@;, "01aE.`), maxLength: 8 });
  fc.assert(
    fc.property(text, (value) => unmarked(marked(value)) === value),
    { seed: 17, numRuns: 20_000 },
  );
});
