import { spawnSync } from 'node:child_process';
import AxeBuilder from '@axe-core/playwright';
import { test as base } from '@playwright/test';
import { App, UNIMARC, book, expect, test as withoutCatalogues } from './app.ts';
import { freePort, hasZebra, startZebra } from './catalogue-servers.ts';
import { LISTEK } from './listek.ts';
import { startServer } from './server.ts';

const RIVER = '978-3-16-148410-0';
const mrc = (text: string) =>
  spawnSync(process.execPath, [LISTEK, 'cat', '-', '--to', 'mrc'], { input: text }).stdout;

const UNION = [
  book('u1', 'Tichá řeka', `020 ## $a${RIVER}`, '910 ## $aXXB002$bA 1'),
  book('u2', 'Příliš žluťoučký kůň', '020 ## $a80-7106-000-3', '020 ## $a978-1-86197-876-9'),
  book('u3', 'Dvakrát', '020 ## $a978-0-306-40615-7'),
  book('u4', 'Dvakrát znovu', '020 ## $a978-0-306-40615-7'),
];
// The test's Zebra indexes every record as MARC 21, so the UNIMARC one is found by a 020.
const NATIONAL = [
  book('n1', 'Tichá řeka', `020 ## $a${RIVER}`, '650 07 $ařeky$2czenas'),
  `${UNIMARC}020 ## $a9780262033848\n`,
];

/** The app on a server with one catalogue over Z39.50, one over SRU, and one that is down. */
const test = base.extend<{ app: App }, { url: string }>({
  url: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures it needs from this pattern.
    async ({}, use) => {
      const [union, national] = [
        await startZebra(mrc(UNION.join(''))),
        await startZebra(mrc(NATIONAL.join(''))),
      ];
      const server = await startServer([
        { id: 'union', name: 'Union', url: `z3950://127.0.0.1:${union.port}/bib` },
        { id: 'national', name: 'National', url: `http://127.0.0.1:${national.port}/bib` },
        { id: 'down', name: 'Down', url: `z3950://127.0.0.1:${await freePort()}/bib` },
      ]);
      await use(server.url);
      for (const running of [server, union, national]) await running.stop();
    },
    { scope: 'worker' },
  ],
  app: async ({ page, url }, use) => {
    const app = new App(page);
    await app.visit(url);
    await use(app);
  },
});

const box = (app: App) => app.dialog.getByRole('combobox');

test.describe(() => {
  test.skip(!hasZebra, 'Zebra is not installed');

  test('a scanned ISBN is found, taken, merged with a second record and exported', async ({ app, page }) => {
    await app.button('Settings').click();
    await page.getByLabel('Library’s sigla').fill('XXA001');
    await app.press('Escape', 'Control+Shift+F');
    await page.getByLabel('Drop the source’s holdings').check();
    await box(app).pressSequentially('9783161484100\n');
    const hits = app.dialog.getByRole('option');
    await expect(hits).toHaveCount(2);
    await expect(app.dialog.getByRole('alert')).toContainText('Down: ');
    expect((await new AxeBuilder({ page }).include('.modal').analyze()).violations).toEqual([]);
    await hits.filter({ hasText: 'Union' }).click();
    await app.press('Enter');
    await expect(app.lines('001')).toContainText('u1');

    await app.press('Control+Shift+F');
    await expect(box(app)).toHaveValue(RIVER);
    await app.press('Enter');
    await hits.filter({ hasText: 'National' }).click();
    await app.press('Shift+Enter');
    await app.button('Take all that is missing').click();
    await app.dialog.getByRole('button', { name: /^Merge/ }).click();
    await expect(app.lines('650')).toContainText('řeky');
    const text = (await app.download()).bytes.toString();
    expect(text.match(/u1|n1|řeky|XXB002|\x1faXXA001\x1e/g)).toEqual(['u1', 'řeky', '\x1faXXA001\x1e']);
  });

  test('a title with diacritics is found, and a UNIMARC record is taken as MARC 21', async ({
    app,
    page,
  }) => {
    await app.button('Find').click();
    await box(app).pressSequentially('žluťoučký /\n');
    await expect(app.dialog.getByRole('option')).toHaveText([/Příliš žluťoučký kůň/]);
    await box(app).fill('9780262033848');
    await app.press('Enter');
    await expect(app.dialog.getByRole('option')).toHaveText([/UNIMARC/]);
    await app.press('Enter');
    await expect(page.getByLabel('Format of the record')).toHaveValue('marc21-bib');
  });

  test('a list of ISBNs is fetched in one go, each record once, and those left over are listed', async ({
    app,
    page,
  }) => {
    await app.press('Control+Shift+F');
    await page.getByLabel('Down').uncheck();
    await box(app).fill(`${RIVER} 9788071060000 9781861978769 9780306406157 9791090636071`);
    await app.press('Enter');
    await expect(app.dialog).toContainText('2 records were taken.');
    await expect(app.dialog).toContainText(/more than once: 9780306406157.*Not found: 9791090636071/);
    await app.button('9780306406157').click();
    await expect(app.dialog.getByRole('option')).toHaveCount(2);
    await app.press('Escape');
    await expect(app.titles).toHaveText(['Tichá řeka', 'Příliš žluťoučký kůň']);
    await expect(app.editor.locator(':focus')).toHaveCount(1);
  });
});

withoutCatalogues('on a static host the search says what it needs', async ({ app, page }) => {
  await page.route('**/api/**', (route) => route.fulfill({ status: 404, body: '<h1>Not found</h1>' }));
  await app.button('Find').click();
  await expect(app.dialog).toContainText('listek serve');
});
