import type { App } from './app.ts';
import { book, expect, file, test } from './app.ts';

const files = (app: App) => app.records.getByRole('list', { name: 'Files' }).getByRole('listitem');

test('files are listed, chosen, renamed and closed, and records move between them', async ({ app, page }) => {
  await app.paste(book('a', 'Vložený'));
  await app.open(file('one.txt', book('b', 'První') + book('c', 'Druhý', '245 00 $aZnovu')));
  await expect(files(app)).toHaveText([/All files 3/, /New records 1/, /one.txt 2/]);
  await expect(files(app).last().getByRole('img', { name: 'Error' })).toBeVisible();
  await expect(app.titles).toHaveText(['První', 'Druhý']);

  await app.command('Move records to another file');
  await app.button('Move').click();
  await expect(app.titles).toHaveText(['Druhý']);
  await app.button('Actions for New records').click();
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await app.type('Dary');
  await app.press('Enter');
  await files(app).getByRole('button', { name: /^Dary/ }).click();
  await expect(app.titles).toHaveText(['Vložený', 'První']);
  const { name, bytes } = await app.download();
  expect([name, bytes.toString().match(/Vložený|První|Druhý/g)]).toEqual(['Dary.mrc', ['Vložený', 'První']]);

  await app.saved();
  await page.reload();
  await expect(app.titles).toHaveText(['Vložený', 'První']);
  await app.button('Undo (Ctrl+Z)').click();
  await app.button('Undo (Ctrl+Z)').click();
  await expect(files(app)).toHaveText([/All files 3/, /New records 1/, /one.txt 2/]);
  await app.button('Actions for one.txt').click();
  await page.getByRole('menuitem', { name: 'Close the file' }).click();
  await expect(app.control('245 $a')).toHaveValue('Vložený');
  await expect(app.records).toHaveCount(0);
});

test('the list filters by state, and exports what it lists', async ({ app, page }) => {
  await app.open(file('one.txt', book('a', 'První') + book('b', 'Druhý')));
  await app.control('245 $a').fill('Upravený');
  await page.getByLabel('List by state').selectOption('changed');
  await expect(app.titles).toHaveText(['Upravený']);
  const { bytes } = await app.download(() => app.button('Export the listed (1)').click());
  expect(bytes.toString().match(/Upravený|Druhý/g)).toEqual(['Upravený']);
  await page.getByLabel('List by state').selectOption('');
  await expect(app.rows.first().getByRole('img', { name: 'Exported' })).toBeVisible();
});

test('opening the same file again offers the one that is open', async ({ app, page }) => {
  const one = file('one.txt', book('a', 'První'));
  await app.open(one);
  await app.control('245 $a').fill('Upravený');
  await app.open(one);
  await expect(page.getByRole('alert')).toContainText('is open already');
  await expect(app.control('245 $a')).toHaveValue('Upravený');
  await app.button('Open a second copy').click();
  await expect(app.control('245 $a')).toHaveValue('První');
});

test('“Save to the file” writes over the original, and is a download where the browser cannot', async ({
  app,
  page,
}) => {
  await page.evaluate(
    async (text) => {
      const handle = await (
        await navigator.storage.getDirectory()
      ).getFileHandle('one.txt', { create: true });
      await new Blob([text]).stream().pipeTo(await handle.createWritable());
      Object.assign(window, { handle, showOpenFilePicker: async () => [handle] });
    },
    book('a', 'První'),
  );
  await app.button('Open').click();
  await app.control('245 $a').fill('Upravený');
  await app.command('Save to the file');
  await expect(page.getByRole('contentinfo')).toContainText('saved to one.txt');
  expect(await page.evaluate('handle.getFile().then((file) => file.text())')).toContain('245 00 $aUpravený');

  await page.addInitScript('window.showSaveFilePicker = undefined');
  await app.visit();
  const { name, bytes } = await app.download(() => app.command('Save to the file'));
  expect([name, bytes.includes('Upravený')]).toEqual(['one.txt', true]);
});
