import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED, book } from '../record/records.test-data.ts';
import { DUPLICATE_RULE, SharedNumbers, numberPrints, numbersOf } from './index.ts';

const SETTINGS = { profile: 'nkcr', disabledRules: [], overlays: [] };

test('a stream and stored prints both find the first earlier owner of each number', () => {
  const lines = fc.subarray(['001 n1', '003 A', '035 ## $an1', '035 ## $an2', '035 ## $an2', '035 ## $an3']);
  const property = fc.property(fc.array(lines), (file) => {
    const records = file.map((fields) => book(...fields));
    const keys = records.map((record) => numbersOf(record).map(({ key }) => key));
    const [stream, stored] = [new SharedNumbers(SETTINGS), new SharedNumbers(SETTINGS)];
    const counts = records.map((record, at) => stored.add(numberPrints(record), at + 1));
    records.forEach((record, at) => {
      const owners = keys[at]!.map((key) => keys.findIndex((other) => other.includes(key)) + 1);
      const expected = [...new Set(owners.filter((owner) => owner <= at))];
      const found = stream.check(numbersOf(record), at + 1);
      expect(found.map(({ message }) => message.values.other)).toEqual(expected);
      expect(stored.findings(record, at + 1)).toEqual(found);
      expect(counts[at]).toBe(expected.length);
    });
  });
  fc.assert(property, SEEDED);
});

test('asking for findings does not note the record', () => {
  const numbers = new SharedNumbers(SETTINGS);
  numbers.findings(book('001 n1'), 1);
  expect(numbers.check(numbersOf(book('001 n1')), 2)).toEqual([]);
});

test('no number is lost as the table grows, and past its cap only earlier numbers are compared', () => {
  const numbers = new SharedNumbers(SETTINGS);
  const prints = Array.from({ length: 750_001 }, (_, at) => (at + 1) * 2_654_435_761);
  const shared = (offset: number): number =>
    prints.reduce((sum, print, at) => sum + numbers.add([print], offset + at + 1), 0);
  expect([shared(0), shared(prints.length)]).toEqual([0, 750_000]);
});

test('nothing is found while the rule is off', () => {
  const numbers = new SharedNumbers({ ...SETTINGS, disabledRules: [DUPLICATE_RULE] });
  numbers.check(numbersOf(book('001 n1')), 1);
  expect([numbers.severity, numbers.check(numbersOf(book('001 n1')), 2)]).toEqual([undefined, []]);
});
