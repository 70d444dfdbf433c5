import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ENGLISH, UNIMARC_BOOK, workFolder } from '../../e2e/command.ts';

const lockfile = JSON.parse(readFileSync('package-lock.json', 'utf8'));
const packages = Object.entries(lockfile.packages).filter(([folder]) => folder !== '');

/** The source of a built module and of all that it imports at its start. */
function loadedWith(path, seen = new Set()) {
  if (seen.has(path)) return '';
  seen.add(path);
  const text = readFileSync(path, 'utf8');
  const imports = [...text.matchAll(/^import [^;]*?"(\.[^"]+)";/gm)];
  return text + imports.map(([, name]) => loadedWith(join(dirname(path), name), seen)).join('');
}

describe('the package', () => {
  it.each([
    ['cat', false, false],
    ['convert', false, true],
    ['validate', true, false],
    ['fix', true, false],
  ])('loads for %s the rules (%s) and the converter (%s)', (command, rules, converter) => {
    const chunks = readdirSync('dist/lib')
      .filter((name) => name.endsWith('.js'))
      .map((name) => join('dist/lib', name));
    const code = loadedWith(
      chunks.find((path) => readFileSync(path, 'utf8').includes(`// src/cli/commands/${command}.ts`)),
    );
    expect([code.includes('"isbn-hyphens"'), code.includes('function loadCrosswalk')]).toEqual([
      rules,
      converter,
    ]);
  });

  it('ties its lockfile to no registry', () => {
    expect(packages.filter(([, { resolved, integrity }]) => resolved || !integrity)).toEqual([]);
  });

  it('runs outside the checkout, with no development dependency', () => {
    const { cwd } = workFolder({ book: UNIMARC_BOOK, overlay: '{"fields": {}}', none: '[]' });
    const needed = packages.filter(([, { dev }]) => !dev).map(([folder]) => folder);
    for (const path of ['package.json', 'dist/cli', 'dist/lib', ...needed]) {
      cpSync(path, join(cwd, path), { recursive: true });
    }
    const run = (line) =>
      spawnSync(process.execPath, ['dist/cli/listek.js', ...line.split(' ')], {
        cwd,
        env: ENGLISH,
        encoding: 'utf8',
      });
    expect(run('convert book -o book.xml').stderr).toContain('Records written: 1.');
    expect(run('validate book.xml --overlay overlay').stderr).toContain('Records checked: 1.');
    expect(run('fix book.xml').stderr).toContain('Fixes applied: ');
    for (const line of [
      'cat book.xml -o book.xlsx',
      'cat book.xlsx -o book.csv',
      'apply aacr2-to-rda book.csv',
      'duplicates book book.xml',
      'spec marc21-auth -o spec.json',
    ])
      expect(run(line).status, line).toBe(0);
    // The app is left behind, so that the server ends once its code is loaded.
    expect(run('serve --catalogues none').stderr).toMatch(/^The app is not built/);
  });
});
