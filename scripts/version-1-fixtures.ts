// Works in release 1.0.0 as a cataloguer would, and saves what it stored and exported in e2e/version-1/.
// Usage: node scripts/run.js scripts/version-1-fixtures.ts [folder in which that release is built]
import { chromium, expect } from '@playwright/test';
import { deepStrictEqual } from 'node:assert';
import { execFileSync, execSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { preview } from 'vite';
import { chromiumPath } from '../e2e/chromium.ts';
import { MERGED, PASTED, UNIMARC } from '../e2e/version-1/inputs.ts';
import { Release } from '../e2e/version-1/release.ts';
import type { FixtureName } from '../e2e/version-1/restore.ts';
import { expectedExport, restoreVersion1 } from '../e2e/version-1/restore.ts';

const COMMIT = 'bde1221';
const FOLDER = 'e2e/version-1';
const EXPORTS = ['txt', 'mrc'] as const;

async function workspace(app: Release): Promise<void> {
  const { page } = app;
  await app.click('Settings');
  await page.getByLabel('Library’s sigla').fill('XXB002');
  await app.click('Overlays', 'tab');
  await app.load('Load an overlay', 'local.json', 'is loaded');
  await app.click('Authorities', 'tab');
  await app.load('Load authority records', 'authorities.txt', 'headings: 1');
  await app.click('Close');

  await app.open('clean.mrc', 4);
  await app.edit('Čistý 2');
  await app.delete('Čistý 3');
  await app.open('damaged.mrc', 5);
  await app.edit('Poškozený 3');
  await app.delete('Poškozený 4');
  await app.open('windows-1250.txt', 3);
  await app.delete('Šťastná žena 1');
  await app.edit('Šťastná žena 2');
  await app.open('overridden.txt', 2);
  await page.getByLabel('Encoding of overridden.txt').selectOption('windows-1252');
  await app.settled();
  await app.edit('Père 2');
  await app.open('one-line.xml', 4);
  await app.delete('Jednořádkový 2');
  await app.edit('Jednořádkový 3');

  await app.paste(PASTED, 4);
  await app.click('More for stray-space');
  await page.getByRole('menuitem', { name: 'Switch off' }).click();
  await app.delete('Vložený 2');
  await app.show('Vložený 1');
  await app.click('Text', 'tab');
  await page.locator('.cm-line').first().click();
  await page.keyboard.press('Control+End');
  await page.keyboard.type('\n520 8');
  await app.click('Form', 'tab');

  await app.paste(UNIMARC, 2);
  await page
    .locator('[data-rule^="convert"][data-rule*="date-type"]')
    .getByRole('button', { name: /^Fix/ })
    .click();
  await app.show('unimarc2');
  await page.getByLabel('Format of the record').selectOption('marc21-bib');

  const create = async (template: string): Promise<void> => {
    await app.click('New record');
    await app.adding(1, () => app.click(template, 'menuitem'));
  };
  await create('Book');
  await app.fill('245 $a', 'Nová kniha');
  await app.fill('500 $a', 'Dar knihovně');
  await app.command('Save as a template');
  await page.getByLabel('Name of the template').fill('Dary');
  await page.keyboard.press('Enter');
  await create('Dary');
  await create('Book');
  await app.delete(-1);
  await app.show('Čistý 4');
  await app.adding(1, () => app.command('Duplicate records'));

  await app.show('Vložený 3');
  await page.keyboard.press('Control+h');
  await page.getByLabel('Find', { exact: true }).fill('řeky');
  await page.getByLabel('Replace with').fill('potoky');
  await expect(page.getByRole('dialog')).toContainText(/\b2 of \d\d/);
  await app.click('Apply');
  await app.settled();
  await app.command('Columns');
  await page.getByRole('dialog').getByRole('textbox').fill('650$a');
  await page.keyboard.press('Enter');
  await app.settled();
  await app.click('Česky');
}

async function resplit(app: Release): Promise<void> {
  await app.open('several-leaders.xml', 11);
  await app.delete(0);
  await app.edit('Osm návěští');
  await app.edit('Za návěštími 1');
  await app.delete('Za návěštími 2');
  await app.open('lower-case-leader.txt', 3);
  await app.edit('Malé návěští 2', '200 $a');
  await app.delete('Malé návěští 3');
  await app.open('fields-swallowed.txt', 3);
  await app.delete('Spolknutá pole 1');
  await app.edit('Spolknutá pole 2');
  await app.open('isis.iso', 1);
  await app.fill('994 $a', 'Isis upraveno');
  await app.paste(MERGED, 4);
  await app.edit('Dobrý 1');
  await app.delete('Dobrý 2');
}

function buildRelease(): string {
  const folder = mkdtempSync(join(tmpdir(), 'listek-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  execFileSync('tar', ['-xC', folder], {
    input: execFileSync('git', ['archive', COMMIT], { maxBuffer: Infinity }),
  });
  execSync('npm ci && npm run build', { cwd: folder, stdio: 'inherit' });
  return folder;
}

const server = await preview({
  configFile: false,
  root: process.argv[2] ?? buildRelease(),
  build: { outDir: 'dist/app' },
  preview: { host: '127.0.0.1', port: 0 },
});
const address = server.resolvedUrls?.local[0] ?? '';
const browser = await chromium.launch({ executablePath: chromiumPath() });

async function visit(restored?: FixtureName): Promise<Release> {
  const page = await browser.newPage({
    // Tall enough for the list to draw every row.
    viewport: { width: 1600, height: 2000 },
    locale: 'en-GB',
    serviceWorkers: 'block',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  page.setDefaultTimeout(15_000);
  if (restored) await restoreVersion1(page, restored, address);
  await page.goto(address);
  await page.locator('.welcome, .workbench').waitFor();
  return new Release(page);
}

async function record(name: FixtureName, work: (app: Release) => Promise<void>): Promise<void> {
  const app = await visit();
  await work(app);
  await app.settled();
  const [dump, count, filepath] = [await app.dump(), await app.rows.count(), `${FOLDER}/${name}.json`];
  writeFileSync(
    filepath,
    await format(JSON.stringify(dump), { ...(await resolveConfig(filepath)), filepath }),
  );
  for (const type of EXPORTS) writeFileSync(`${FOLDER}/${name}.expected.${type}`, await app.export(type));
  await app.page.close();

  const again = await visit(name);
  await expect(again.rows).toHaveCount(count);
  await again.settled();
  deepStrictEqual(JSON.stringify(await again.dump()), JSON.stringify(dump));
  for (const type of EXPORTS) deepStrictEqual(await again.export(type), expectedExport(name, type));
  await again.page.close();
  console.log(`${name}: ${count} records; restored, the release exports the same bytes.`);
}

try {
  await record('workspace', workspace);
  await record('resplit', resplit);
} finally {
  await browser.close();
  await server.close();
}
