import AxeBuilder from '@axe-core/playwright';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { book, expect, file, test } from './app.ts';
import { LISTEK } from './listek.ts';

const BOOKS = [
  book('a', 'Řeka$cA. V.', '490 1# $aEdice', '655 #7 $apublikace pro děti$2czenas', '856 40 $uhttp://a.cz'),
  book('b', 'Les', '910 ## $aABA001'),
  book('c', 'Hora', '500 ## $aDar', '910 ## $aXXB002'),
].join('');

const FIVE_STEPS = JSON.parse(readFileSync(new URL('bench/five-steps.json', import.meta.url), 'utf8'));
const EXAMPLE = { name: 'Převzetí záznamu', steps: [...FIVE_STEPS.steps, { fix: 'isbd-punctuation' }] };

const listek = (input: string | Buffer, ...args: string[]) =>
  spawnSync(process.execPath, [LISTEK, ...args, '-', '--to', 'mrc'], { input }).stdout;

test('a recipe is loaded, extended, kept and shared, and gives the bytes that the command line gives', async ({
  app,
  page,
}, testInfo) => {
  const original = listek(BOOKS, 'cat');
  await app.open(file('books.mrc', original));
  await expect(app.rows).toHaveCount(3);
  // The time in 005 is the one thing that the app adds to a changed record.
  await app.button('Settings').click();
  await page.getByLabel(/005/).uncheck();
  await app.press('Escape', 'Control+h');

  const load = async (content: string) => {
    await app.button('Recipes').click();
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('menuitem', { name: 'Load a recipe’s file' }).click();
    await (await chooser).setFiles(file('recipe.json', content));
  };
  await load('{ "steps": [{ "delete": "65" }] }');
  await expect(app.dialog.getByRole('alert')).toContainText('recipe.json: Step 1, “delete”');
  await load(JSON.stringify(EXAMPLE));
  await app.button('Add a step').click();
  const last = page.getByRole('group', { name: 'Step 7' });
  await last.getByRole('combobox').selectOption('delete');
  await last.getByLabel('Fields or subfields').fill('500');
  await app.button('Add a condition to the last step').click();
  await last.getByLabel('Field or subfield', { exact: true }).fill('500$a');
  await last.getByLabel('Value sought').fill('dar');
  await expect(app.dialog).toContainText('2 of 3 records');
  await expect(page.locator('.step-count')).toHaveText([/^2/, /^3/, /^1/, /^1/, /^1/, /^1/, /^1/]);
  await app.button('Save').click();
  expect((await new AxeBuilder({ page }).include('.modal').analyze()).violations).toEqual([]);
  const shared = testInfo.outputPath('recipe.json');
  writeFileSync(shared, (await app.download(() => app.button('Download').click())).bytes);

  await app.saved();
  await page.reload();
  await expect(app.rows).toHaveCount(3);
  await app.press('Control+h');
  await app.button('Recipes').click();
  await page.getByRole('menuitem', { name: 'Převzetí záznamu' }).click();
  await app.button('Apply').click();
  await expect(app.lines('830')).toContainText('Edice');
  expect((await app.download()).bytes).toEqual(listek(original, 'apply', shared));
  await app.button('Undo (Ctrl+Z)').click();
  await expect(app.lines('830')).toHaveCount(0);
  expect((await app.download()).bytes).toEqual(original);
});

test('the sigla that a recipe asks for is not asked for again', async ({ app, page }) => {
  await app.paste(BOOKS);
  await app.press('Control+h');
  await app.button('Recipes').click();
  await page.getByRole('menuitem', { name: 'Prepare a delivery' }).click();
  await page.getByLabel('Library’s sigla').fill('abc001');
  await app.button('Apply').click();
  await app.command('For the union catalogue');
  await expect(app.dialog).toContainText('abc001uc.mis');
});
