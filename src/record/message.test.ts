import { expect, test } from 'vitest';
import { defineMessages, formatMessage } from './index.ts';

test('a slot takes a label in the same language, and a value is never read as a template', () => {
  const { wrong } = defineMessages({ wrong: { en: '{name}: {value}', cs: '{name} má {value}' } });
  const message = wrong({ name: { en: 'Title', cs: 'Název' }, value: '{name} $&' });
  expect(formatMessage(structuredClone(message), 'cs')).toBe('Název má {name} $&');
});

const { changed, from } = defineMessages({
  changed: {
    en: 'Line {line}: {#count} {count|record|records} changed',
    cs: 'Řádek {line}: {count|změnil|změnily|změnilo} se {#count} {count|záznam|záznamy|záznamů}',
  },
  from: { en: 'of {total}', cs: '{z:total} {total}' },
});

test.each([
  [0, 'změnilo se 0 záznamů', '0 records'],
  [1, 'změnil se 1 záznam', '1 record'],
  [4, 'změnily se 4 záznamy', '4 records'],
  [5, 'změnilo se 5 záznamů', '5 records'],
  [12_022, 'změnilo se 12\u00a0022 záznamů', '12,022 records'],
])('words agree with %i, and only a count is grouped', (count, cs, en) => {
  const message = changed({ count, line: 12345 });
  expect(formatMessage(message, 'cs')).toBe(`Řádek 12345: ${cs}`);
  expect(formatMessage(message, 'en')).toBe(`Line 12345: ${en} changed`);
});

test.each([
  ['z', [0, 1, 5, 8, 10, 11, 15, 19, 52, 505, 1000, 1200, 15_000, 1_000_000]],
  ['ze', [2, 3, 4, 6, 7, 12, 17, 20, 48, 100, 150, 212, 2000, 13_000, 100_000]],
])('"%s" follows how the number is spoken', (word, totals) => {
  for (const total of totals) expect(formatMessage(from({ total }), 'cs')).toBe(`${word} ${total}`);
});
