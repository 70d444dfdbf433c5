import { writeFileSync } from 'node:fs';
import { book, expect, file, test } from './app.ts';

const TITLES = ['Chata', 'Čaj', 'Hory', 'Cesta', 'Ilustrace'];
const FIVE = TITLES.map((title, at) => book(`id${at}`, title, `650 07 $atéma ${at}$2czenas`)).join('');

test('the table sorts in Czech order, and searches without case and diacritics', async ({ app }) => {
  await app.paste(FIVE);
  await app.records.getByRole('button', { name: 'Title' }).click();
  await expect(app.titles).toHaveText(['Cesta', 'Čaj', 'Hory', 'Chata', 'Ilustrace']);
  await app.press('F3');
  await app.type('CAJ');
  await expect(app.titles).toHaveText(['Čaj']);
  await app.press('Enter', 'ArrowDown');
  await expect(app.control('245 $a')).toHaveValue('Čaj');
});

test('any subfield can be a column', async ({ app }) => {
  await app.paste(FIVE);
  await app.command('Columns');
  await app.dialog.getByRole('textbox').fill('650$a');
  await app.press('Enter');
  await expect(app.records.getByRole('columnheader')).toHaveText([
    'No.',
    'Title',
    'Author',
    'Year',
    'Identifier',
    '650$a',
    'Problems',
    'State',
  ]);
  await expect(app.rows.nth(3)).toContainText('téma 3');
});

test('a selection is exported, duplicated and deleted, and undo brings it back', async ({ app }) => {
  await app.paste(FIVE);
  await app.rows.nth(1).click();
  await expect(app.control('245 $a')).toHaveValue('Čaj');
  await app.press('Shift+ArrowDown');
  await expect(app.records).toContainText('Selected: 2');
  const { bytes } = await app.download(() => app.command('The selection only'));
  expect(bytes.toString().match(/id\d/g)).toEqual(['id1', 'id2']);
  await app.command('Duplicate records');
  await expect(app.titles).toHaveText([...TITLES, 'Čaj', 'Hory']);
  await app.command('Delete records');
  await expect(app.titles).toHaveText(['Chata', 'Cesta', 'Ilustrace', 'Čaj', 'Hory']);
  await app.press('Control+z');
  await expect(app.rows).toHaveCount(7);
});

test('opening adds to what is open, and closing unexported work asks first', async ({ app, page }) => {
  await app.paste(book('a', 'Vložený'));
  await app.open(file('one.txt', book('b', 'První soubor')), file('two.txt', book('c', 'Druhý soubor')));
  await expect(app.titles).toHaveText(['Vložený', 'První soubor', 'Druhý soubor']);
  await expect(app.control('245 $a')).toHaveValue('První soubor');
  await app.button('Close all').click();
  await app.button('Cancel').click();
  await expect(app.rows).toHaveCount(3);
  await app.button('Close all').click();
  await app.button('Close without exporting').click();
  await expect(page.getByLabel('Paste a record')).toBeVisible();
});

test('a batch change shows its count and preview, keeps to the filtered list, and is one undo step', async ({
  app,
  page,
}) => {
  await app.paste(FIVE);
  await app.records.getByRole('searchbox').fill('ta');
  await expect(app.titles).toHaveText(['Chata', 'Cesta']);
  await app.press('Control+h');
  await page.getByLabel('Find', { exact: true }).fill('téma (\\d)');
  await page.getByLabel('Replace with').fill('$1. námět');
  await page.getByLabel('Regular expression').check();
  await expect(app.dialog).toContainText('2 of 2');
  await expect(app.dialog.locator('ins')).toHaveText(['0. námět', '3. námět']);
  await app.button('Apply').click();
  await expect(app.lines('650')).toContainText('0. námět');
  expect((await app.download()).bytes.toString().match(/námět/g)).toHaveLength(2);
  await app.button('Undo (Ctrl+Z)').click();
  await expect(app.lines('650')).toContainText('téma 0');
  expect((await app.download()).bytes.toString()).not.toContain('námět');
});

test('a batch sets a coded position', async ({ app, page }) => {
  await app.paste(FIVE);
  await app.press('Control+h');
  await app.dialog.getByRole('combobox', { name: /^Change/ }).selectOption('set');
  await page.getByLabel('Subfield, position or indicator').fill('008/22');
  await page.getByLabel('Value', { exact: true }).fill('j');
  await expect(app.dialog).toContainText('5 of 5');
  await app.button('Apply').click();
  await expect(app.lines('008').locator('[data-start="22"]')).toHaveText('j');
});

test('a runaway expression can be stopped or ends by itself, and the next one works', async ({
  app,
  page,
}) => {
  await app.paste(book('a', `${'a'.repeat(60)}!`));
  await app.command('Batch change');
  await page.getByLabel('Regular expression').check();
  await page.getByLabel('Find', { exact: true }).fill('^(a+)+$');
  await expect(page.locator('.status progress')).toBeAttached();
  await app.button('Stop').click();
  await expect(app.dialog).toContainText('Stopped. Nothing was changed.');
  await page.getByLabel('Find', { exact: true }).fill('^(a+)+b');
  await expect(app.dialog.getByRole('alert')).toContainText('was stopped after 3 seconds', {
    timeout: 15_000,
  });
  await page.getByLabel('Find', { exact: true }).fill('a+!');
  await expect(app.dialog).toContainText('1 of 1');
});

test('a large file is editable while it is read, shows progress, and can be cancelled', async ({
  app,
  page,
}, testInfo) => {
  const path = testInfo.outputPath('large.txt');
  writeFileSync(path, book('a', 'Název').repeat(300_000));
  await app.open(path);
  await app.control('245 $a').fill('Upraveno při načítání');
  await expect(app.lines('245')).toContainText('Upraveno při načítání');
  await page
    .locator('.job', { hasText: /Reading|Checking/ })
    .getByRole('button', { name: 'Cancel' })
    .click();
  await expect(page.locator('.job', { hasText: 'Reading' })).toHaveCount(0);
  await expect(app.rows.first()).toContainText('Upraveno při načítání');
  expect(await app.rows.count()).toBeLessThan(40);
});

test('an untouched .mrc goes out byte for byte', async ({ app }) => {
  await app.paste(FIVE);
  const { bytes } = await app.download();
  // Its directory is not in the order of its data, which a writer would change.
  const odd = Buffer.concat([
    bytes.subarray(0, 24),
    bytes.subarray(36, 48),
    bytes.subarray(24, 36),
    bytes.subarray(48),
  ]);
  await app.button('Close all').click();
  await app.open(file('odd.mrc', odd));
  await expect(app.rows).toHaveCount(5);
  expect((await app.download()).bytes.equals(odd)).toBe(true);
});
