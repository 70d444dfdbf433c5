import { spawnSync } from 'node:child_process';
import { test } from '@playwright/test';
import { App, book, expect, sample } from './app.ts';
import { hasZebra, startZebra } from './catalogue-servers.ts';
import { LISTEK } from './listek.ts';
import { startServer } from './server.ts';

const mrc = (text: string) =>
  spawnSync(process.execPath, [LISTEK, 'cat', '-', '--to', 'mrc'], { input: text }).stdout;

test('headings come from a catalogue once that is turned on, and it is asked once', async ({ page }) => {
  test.skip(!hasZebra, 'Zebra is not installed');
  const zebra = await startZebra(mrc(book('a', 'Řeka')), mrc(sample('marc21-authority')));
  const server = await startServer([
    { id: 'names', name: 'Names', kind: 'authority', url: `z3950://127.0.0.1:${zebra.port}/aut` },
  ]);
  try {
    const [app, asked] = [new App(page), [] as string[]];
    page.on(
      'request',
      (request) => request.url().endsWith('api/search') && asked.push(request.postDataJSON().terms.heading),
    );
    await app.visit(server.url);
    await app.paste(book('a', 'Řeka', '700 1# $aX$4edt'));
    await app.control('700 $a').fill('Tajné');
    await app.settings('Authorities');
    await page.getByLabel('Also suggest headings online').selectOption('names');
    await app.button('Close').click();
    await app.control('700 $a').fill('vzoro');
    await page.getByRole('option', { name: /Vzorová, Alena/ }).waitFor();
    await app.type('va');
    await page.getByRole('option', { name: /Vzorová, Alena/ }).click();
    await expect(app.lines('700')).toHaveText('700 1# $aVzorová, Alena,$d1971-$7vzor0003$4edt');
    expect(asked).toEqual(['vzoro']);
  } finally {
    server.stop();
    await zebra.stop();
  }
});

test('one command proposes an authority for the heading at the cursor', async ({ page }) => {
  const app = new App(page);
  await app.visit();
  await app.paste(book('a', 'Řeka', '700 1# $aVzor, Jan$4edt'));
  await app.control('700 $a').focus();
  await app.command('Propose an authority');
  await expect(app.control('100 $a')).toBeFocused();
  await expect(app.preview).toContainText(/100 1# \$aVzor, Jan.*670 ## \$aŘeka, 2024.*900 ## \$a\*J-NÁVRH/);
});
