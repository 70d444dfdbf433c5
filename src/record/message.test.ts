import { expect, test } from 'vitest';
import { defineMessages, formatMessage } from './index.ts';

test('a slot takes a label in the same language, and a value is never read as a template', () => {
  const { wrong } = defineMessages({ wrong: { en: '{name}: {value}', cs: '{name} má {value}' } });
  const message = wrong({ name: { en: 'Title', cs: 'Název' }, value: '{name} $&' });
  expect(formatMessage(structuredClone(message), 'cs')).toBe('Název má {name} $&');
});
