import { rmSync, utimesSync, writeFileSync } from 'node:fs';
import { test as base } from '@playwright/test';
import { App, BOOK, book, expect, file, test } from './app.ts';
import { chromiumPath } from './chromium.ts';

const TWO = book('a', 'První') + book('b', 'Druhá');
const exportedText = async (app: App) => (await app.download()).bytes.toString();

test('an encoding that reads nothing is refused, and the edits stay', async ({ app, page }) => {
  await app.open(file('one.txt', TWO));
  await app.control('245 $a').fill('Upravená');
  await page.getByLabel('Encoding of').selectOption('utf-16le');
  await expect(page.getByRole('alert')).toContainText('The encoding was not changed');
  await expect(page.getByLabel('Encoding of')).toHaveValue('');
  await page.reload();
  await expect(app.titles).toHaveText(['Upravená', 'Druhá']);
});

test('a corrected encoding reaches edited records, and undo saves no garbled text', async ({ app, page }) => {
  await app.open(file('one.txt', TWO));
  await page.getByLabel('Encoding of').selectOption('windows-1252');
  await expect(app.titles).toHaveText([/PrvnÃ/, /DruhÃ/]);
  await app.press('Control+h');
  await page.getByLabel('Find', { exact: true }).fill('Brno');
  await page.getByLabel('Replace with').fill('Praha');
  await app.button('Apply').click();
  await expect(app.lines('264')).toContainText('Praha');
  await page.getByLabel('Encoding of').selectOption('utf-8');
  await expect(app.titles).toHaveText(['První', 'Druhá']);
  await expect(app.lines('264')).toContainText('Praha :$bLípa');
  for (let step = 0; step < 3; step++) await app.button('Undo (Ctrl+Z)').click();
  await expect(app.lines('264')).toContainText('Brno :$bLípa');
  await expect(app.rows.getByRole('img', { name: 'Edited' })).toHaveCount(0);
});

// Playwright's browser contexts are private windows.
test('an opened file and an authority file outlive their originals', async ({ app, page }, testInfo) => {
  const [books, names] = [testInfo.outputPath('books.txt'), testInfo.outputPath('names.txt')];
  writeFileSync(books, TWO);
  writeFileSync(names, 'LDR 00000nz##a2200000n##4500\n001 t1\n150 ## $ařeky\n');
  await app.open(books);
  await app.control('245 $a').fill('Upravená');
  await app.settings('Authorities');
  await app.dialog.locator('input[type=file]').setInputFiles(names);
  await expect(app.dialog).toContainText('(1 heading)');
  await app.press('Escape');
  await app.saved();
  writeFileSync(books, 'Něco jiného');
  rmSync(names);
  expect(await exportedText(app)).toMatch(/Upravená.*Druhá/s);
  await page.reload();
  await expect(app.titles).toHaveText(['Upravená', 'Druhá']);
  await app.settings('Authorities');
  await expect(app.dialog).toContainText('(1 heading)');
});

for (const [mishap, happen, cause] of [
  ['removed', (path: string) => rmSync(path), 'Soubor už není na svém místě'],
  ['changed', (path: string) => utimesSync(path, 1, 1), 'Soubor nelze přečíst'],
] as const) {
  test(`a file that is ${mishap} before it is read is refused in the user’s language`, async ({
    app,
    page,
  }, testInfo) => {
    const path = testInfo.outputPath('books.txt');
    writeFileSync(path, TWO);
    await app.button('Česky').click();
    const input = await page.evaluateHandle(() =>
      document.body.appendChild(Object.assign(document.createElement('input'), { type: 'file' })),
    );
    await input.setInputFiles(path);
    const dataTransfer = await input.evaluateHandle(({ files }) => {
      const data = new DataTransfer();
      // The browser notes the state of a file when it is first asked for its size.
      if (files![0]!.size > 0) data.items.add(files![0]!);
      return data;
    });
    happen(path);
    await page.dispatchEvent('main', 'drop', { dataTransfer });
    await expect(page.getByRole('alert')).toContainText(`Soubor „books.txt“ nebyl otevřen. ${cause}`);
  });
}

test('after the site’s data is cleared, the banner says to export, and all of it exports', async ({
  app,
  page,
  context,
}) => {
  await page.addInitScript('navigator.storage.persist = async () => (window.persisted = true)');
  await app.open(file('one.txt', TWO));
  await app.control('245 $a').waitFor();
  await app.saved();
  await app.visit();
  const origin = new URL(page.url()).origin;
  await (
    await context.newCDPSession(page)
  ).send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' });
  await app.control('245 $a').fill('Upravená');
  await expect(page.getByRole('alert')).toContainText('Export it');
  expect(await exportedText(app)).toMatch(/Upravená.*Druhá/s);
  expect(await page.evaluate('window.persisted')).toBe(true);
});

test('edits in a part of a file that is not read are listed, exported and asked about', async ({
  app,
  page,
}, testInfo) => {
  const path = testInfo.outputPath('large.txt');
  // Over 16 MB, so that reading pauses after the first records.
  writeFileSync(
    path,
    book('a', 'Název', `500 ## $a${'x'.repeat(9000)}`).repeat(2000) + book('z', 'Poslední'),
  );
  await app.open(path);
  await expect(app.records.getByRole('heading')).toContainText('2,001');
  await app.records.getByRole('grid').press('End');
  await expect(app.control('245 $a')).toHaveValue('Poslední');
  await app.control('245 $a').fill('Upravená na konci');
  await app.records.getByRole('grid').press('Home');
  await expect(app.control('245 $a')).toHaveValue('Název');
  await app.saved();
  await page.reload();
  await page
    .locator('.job', { hasText: 'Reading' })
    .getByRole('button', { name: 'Cancel' })
    .dispatchEvent('click');
  await expect(app.records).toContainText('Reading was cancelled');
  expect(await exportedText(app)).toContain('Upravená na konci');
  await expect(page.getByRole('alert')).toContainText('not read to its end');
  await app.button('Close all').click();
  await expect(app.dialog).toContainText('Make sure that the browser has saved that file');
});

test('a record made while restoring waits replaces no stored file', async ({ app, page, context }) => {
  await app.open(file('one.txt', TWO));
  await app.control('245 $a').fill('Upravená');
  await app.saved();
  const other = await context.newPage();
  await other.goto(new URL('icon.svg', process.env.LISTEK_URL).href);
  await other.evaluate(`new Promise((holding) => (indexedDB.open('listek').onsuccess = ({ target }) => {
    const store = target.result.transaction('contents', 'readwrite').objectStore('contents');
    const hold = () => (store.count().onsuccess = () => (holding(), window.released || hold()));
    hold();
  }))`);
  await page.reload();
  await app.button('New record').click();
  await page.getByRole('menuitem').first().click();
  await other.evaluate('window.released = true');
  await expect(app.records.getByRole('listitem')).toHaveText([/All files 3/, /one.txt 2/, /New records 1/]);
  await app.saved();
  await page.reload();
  await app.records.getByRole('button', { name: /^one.txt/ }).click();
  await expect(app.titles).toHaveText(['Upravená', 'Druhá']);
});

test('keys typed while a new record loads go into that record', async ({ app, page }) => {
  await app.paste(BOOK);
  await app.control('250 $a').fill('Vydání');
  await page.route(/marc21-auth/, async (route) => {
    await new Promise((resume) => setTimeout(resume, 1000));
    await route.continue();
  });
  await app.command('New record: Person');
  await app.type('Čapek, Karel');
  await expect(app.preview).toContainText('Čapek, Karel');
  await expect(page.getByLabel('Format of the record')).toHaveValue('marc21-auth');
  await app.rows.first().click();
  await expect(app.control('250 $a')).toHaveValue('Vydání');
});

test('every Alt+PageDown counts, and keys typed after it land in the same tag', async ({ app }) => {
  await app.paste(['A', 'B', 'C', 'D', 'E'].map((title) => book(title, title)).join(''));
  await app.control('245 $a').click();
  await app.press('Alt+PageDown', 'Alt+PageDown', 'Alt+PageDown');
  await app.type('cd');
  await expect(app.titles).toHaveText(['A', 'B', 'C', 'Dcd', 'E']);
  await expect(app.lines('LDR')).toContainText('nam');
});

test('Ctrl+Z brings back the records after all were deleted', async ({ app, page }) => {
  await app.paste(TWO);
  await app.records.getByRole('grid').press('Control+a');
  await app.press('Delete');
  await expect(page.getByLabel('Paste a record')).toBeFocused();
  await app.press('Control+z');
  await expect(app.titles).toHaveText(['První', 'Druhá']);
});

base('on a plain-http host, copying a field and all the main job work', async ({ playwright }) => {
  const { port } = new URL(process.env.LISTEK_URL!);
  const browser = await playwright.chromium.launch({
    executablePath: chromiumPath(),
    args: ['--host-resolver-rules=MAP intranet.test 127.0.0.1'],
  });
  const page = await browser.newPage({ locale: 'en-GB', permissions: [] });
  // The files come from the test's own server, whatever it thinks of that host's name.
  await page.route('**', async (route) => {
    await route.fulfill({
      response: await route.fetch({ url: route.request().url().replace('intranet.test', '127.0.0.1') }),
    });
  });
  const app = new App(page);
  await app.visit(`http://intranet.test:${port}/`);
  expect(await page.evaluate('[isSecureContext, navigator.clipboard]')).toEqual([false, undefined]);
  await app.open(file('one.txt', book('a', 'První', '500 ## $aPoznámka')));
  await app.control('500 $a').selectText();
  await app.command('Copy field');
  await expect(app.control('500 $a')).toHaveValue('Poznámka');
  await app.press('Control+v');
  await expect(app.lines('500')).toHaveCount(2);
  expect((await exportedText(app)).match(/Poznámka/g)).toHaveLength(2);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await browser.close();
});
