import { expect, test } from 'vitest';
import { passTrials } from './expression.ts';

async function tried(expression: RegExp, value: string): Promise<boolean> {
  let isTried = false;
  await passTrials([{ expression, values: [value] }], () => (isTried = true));
  return isTried;
}

test.each([/(a+)+$/, /(a|a)*$/, /(a|aa){40}$/, /a*a*a*b/, /a?a?a?a?a?a?b/, /(a+)\1b/])(
  '%s is tried before it is used',
  async (expression) => expect(await tried(expression, 'aaa')).toBe(true),
);

test.each([/^http:/, /(\d+) s\./])('%s is tried only on a long value', async (expression) => {
  expect([await tried(expression, '1'), await tried(expression, '1'.repeat(9000))]).toEqual([false, true]);
});
