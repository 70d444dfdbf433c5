import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { workbook } from '../src/formats/tables/workbook.test-data.ts';
import { expect, file, test } from './app.ts';

async function violations(page: Page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include('[role=dialog]').analyze();
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`);
}

/** As Excel copies: the cells as text, and a picture of them. */
function pasteCells(page: Page, text: string) {
  return page.evaluate((cells) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', cells);
    clipboardData.items.add(new File(['\x89PNG'], 'image.png', { type: 'image/png' }));
    document.activeElement!.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

test('pasted cells are mapped with a preview, and the mapping is kept', async ({ app, page }) => {
  await pasteCells(page, 'Author\tTitle\tBox\r\nNovák, Jan\tŘeka\tB 7\r\nMalá, Eva\tHora\tB 8\r\n');
  const preview = app.dialog.getByRole('region', { name: 'Preview of the record' });
  await expect(preview).toContainText('245 10 $aŘeka');
  await expect(app.dialog.getByRole('status')).toContainText('Not read: Box');
  await app.dialog.getByRole('combobox', { name: 'Box' }).selectOption('910$b');
  await expect(preview).toContainText('910 ## $bB 7');
  expect(await violations(page)).toEqual([]);
  await app.dialog.getByRole('checkbox').check();
  await app.button('Read 2 rows').click();
  await expect(app.titles).toHaveText(['Řeka', 'Hora']);

  await app.saved();
  await page.reload();
  await expect(app.titles).toHaveText(['Řeka', 'Hora']);
  await app.open(file('dar.csv', 'Author;Title;Box\n;Les;B 9'), file('jiný.csv', 'Název;Rok\nPole;1998'));
  await expect(preview).toContainText('910 ## $bB 9');
  await app.button('Cancel').click();
  await expect(preview).toContainText('$aPole');
});

test('a workbook goes in, and out again with the chosen columns', async ({ app, page }) => {
  // Large enough that a zip library would hand it to a worker of its own, which the security policy forbids.
  const rows = Array.from({ length: 80 }, (_, at) => [`00${at}`, `Řeka ${at}`, 'voda '.repeat(1500).trim()]);
  await app.open(file('fond.xlsx', workbook({ List: [['001', '245$a', '520$a'], ...rows] })));
  await expect(app.titles.first()).toHaveText('Řeka 0');

  await app.command('Export: Spreadsheet');
  await app.dialog.getByRole('textbox').fill('001, 245$a, 520$a');
  await expect(app.dialog.getByRole('row', { name: /245\$a/ })).toContainText('Řeka 0');
  expect(await violations(page)).toEqual([]);
  const { name, bytes } = await app.download(() => app.button('Export').click());
  expect(name).toBe('fond.xlsx');

  await app.open(file('znovu.xlsx', bytes));
  await expect(app.records.getByRole('list', { name: 'Files' }).getByRole('listitem').last()).toContainText(
    'znovu 80',
  );
  await expect(app.lines('001')).toHaveText(/000$/);
  await app.command('Export: Spreadsheet');
  await expect(app.dialog.getByRole('textbox')).toHaveValue('001, 245$a, 520$a');
});
