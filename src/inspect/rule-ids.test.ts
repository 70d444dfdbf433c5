import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { RULE_IDS } from './index.ts';

function idsIn(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.test|\.test-data)\.ts$/.test(name))
    .flatMap((name) => [...readFileSync(`${folder}/${name}`, 'utf8').matchAll(pattern)].map(([, id]) => id!));
}

test.each([
  [
    'src/formats',
    /(?:\b(?:notice|warning|error|report|reportField)\(|\brule:)\s*'([a-z\d-]+)'/g,
    'field-too-long',
  ],
  ['src/convert', /'(convert-[a-z\d-]+)'/g, 'convert-omitted'],
])('every rule that %s reports is known', (folder, pattern, sample) => {
  const ids = idsIn(folder, pattern);
  expect(ids).toContain(sample);
  expect(ids.filter((id) => !RULE_IDS.has(id))).toEqual([]);
});

test('every known rule is named where findings are made', () => {
  const folders = ['src/formats', 'src/convert', 'src/validate', 'src/authority', 'src/inspect/tables'];
  const named = new Set(folders.flatMap((folder) => idsIn(folder, /'([a-z\d-]+)'/g)));
  expect([...RULE_IDS].filter((id) => !named.has(id))).toEqual(['unfinished-line']);
});
