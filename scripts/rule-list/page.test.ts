import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { RULES } from '../../src/validate/index.ts';
import { RULES_PAGE, ruleList, withPart } from './page.ts';

const page = readFileSync(RULES_PAGE, 'utf8');

it('is current; if not, run: node scripts/run.js scripts/rule-list.ts', async () => {
  expect(page.split('\n')).toEqual((await withPart(page, 'rules', ruleList())).split('\n'));
});

it('lists every rule with its severity', () => {
  expect(RULES.filter(({ id, severity }) => !page.includes(`- **\`${id}\`**, ${severity}: `))).toEqual([]);
});
