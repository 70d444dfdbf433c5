import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';

const APP = 'dist/app';
const read = (path) => readFileSync(join(APP, path), 'utf8');

/** Minifying renames code but leaves its texts, so they tell what a script holds. */
function sentencesIn(script) {
  return new Set(script.match(/[A-Za-zÀ-ž ,.]{50,}/g));
}

test('no script of the built app repeats most of another', () => {
  const scripts = readdirSync(join(APP, 'assets'))
    .filter((name) => name.endsWith('.js'))
    .map((name) => ({ name, sentences: sentencesIn(read(`assets/${name}`)) }))
    .filter(({ sentences }) => sentences.size >= 4);
  expect(scripts.length).toBeGreaterThan(10);
  // Formats share some labels, so a few sentences in common prove nothing.
  const repeats = scripts.flatMap(({ name, sentences }) =>
    scripts
      .filter((other) => other.name !== name)
      .filter(
        (other) => [...sentences].filter((one) => other.sentences.has(one)).length > 0.75 * sentences.size,
      )
      .map((other) => `${name} in ${other.name}`),
  );
  expect(repeats).toEqual([]);
});

test('the first visit takes at most 200 KB of gzipped script', () => {
  const scripts = read('index.html').match(/assets\/[^"]+\.js/g);
  const bytes = scripts.reduce((sum, path) => sum + gzipSync(read(path)).length, 0);
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThanOrEqual(200_000);
});
