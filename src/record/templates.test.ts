import ts from 'typescript';
import { expect, test } from 'vitest';
import type { Label } from './index.ts';
import { formatMessage, LANGUAGES } from './index.ts';

const sources = import.meta.glob<string>(['../**/*.{ts,tsx}', '!../**/*.test.*'], {
  eager: true,
  query: '?raw',
  import: 'default',
});

/** Texts are mostly private to the code that shows them, so they are read from its source. */
function labelsIn(path: string, source: string): Label[] {
  const labels: Label[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isObjectLiteralExpression(node)) {
      const texts = new Map<string, string>();
      for (const { name, initializer } of node.properties.filter(ts.isPropertyAssignment))
        if (ts.isIdentifier(name) && ts.isStringLiteralLike(initializer))
          texts.set(name.text, initializer.text);
      const [cs, en] = [texts.get('cs'), texts.get('en')];
      if (cs !== undefined && en !== undefined) labels.push({ cs, en });
    }
    ts.forEachChild(node, visit);
  };
  if (source.includes('cs:')) visit(ts.createSourceFile(path, source, ts.ScriptTarget.Latest));
  return labels;
}

const labels = Object.entries(sources).flatMap(([path, source]) => labelsIn(path, source));

const slotsOf = (text: string): string[] =>
  [...new Set(Array.from(text.matchAll(/\{(?:#|z:)?(\w+)/g), ([, name = '']) => name))].sort();

test('both languages of a text use the same values', () => {
  expect(labels.length).toBeGreaterThan(500);
  expect(labels.filter(({ cs, en }) => slotsOf(cs).join() !== slotsOf(en).join())).toEqual([]);
});

test.each([
  ['cs', 3],
  ['en', 2],
] as const)('a word that agrees with a count has, in %s, %i forms', (language, forms) => {
  const words = labels.flatMap((label) => label[language].match(/\{[^{}]*\|[^{}]*\}/g) ?? []);
  expect(words.length).toBeGreaterThan(10);
  expect(words.filter((word) => word.split('|').length !== forms + 1)).toEqual([]);
});

test('no slot is left in a text that was given its values', () => {
  const texts = labels.flatMap((template) => {
    const values = Object.fromEntries(slotsOf(template.en).map((name) => [name, 2]));
    return LANGUAGES.map((language) => formatMessage({ template, values }, language));
  });
  expect(texts.filter((text) => /[{}]/.test(text))).toEqual([]);
});
