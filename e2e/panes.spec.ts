import AxeBuilder from '@axe-core/playwright';
import { BOOK, book, expect, test } from './app.ts';

const TWO = `${book('a', 'Řeka', '500 ## $aDvě  mezery')}\n${BOOK}`;

test('panes resize by pointer and keys, fold away, and stay so after a reload', async ({ app, page }) => {
  await app.paste(TWO);
  await app.rows.first().waitFor();
  const width = async () => (await app.records.boundingBox())!.width;
  const divider = page.getByRole('separator', { name: 'Width of the list' });
  const [before, { x }] = [await width(), (await divider.boundingBox())!];
  await page.mouse.move(x, 400);
  await page.mouse.down();
  await page.mouse.move(x + 100, 400, { steps: 2 });
  await page.mouse.up();
  await divider.press('ArrowLeft');
  expect(await width()).toBeCloseTo(before + 76, -1);
  await app.button('Enlarge or shrink the problems').click();
  await app.saved();
  await page.reload();
  await app.rows.first().waitFor();
  expect(await width()).toBeCloseTo(before + 76, -1);
  await expect(app.preview).toBeHidden();

  await app.button('Show or hide the list').click();
  await app.button('Show or hide the problems').click();
  await app.button('Show or hide the editor').click();
  expect((await app.editor.boundingBox())!.width).toBe(1366);
  await app.press('F3');
  await expect(app.records.getByRole('searchbox')).toBeFocused();
});

test('on a phone the panes are tabs, and a record or a problem leads to the editor', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.paste(TWO);
  await expect(app.problems).toBeHidden();
  await page.getByRole('tab', { name: /^Problems/ }).click();
  await expect(app.editor).toBeHidden();
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
  await app.problem('stray-space').getByRole('button').first().click();
  await expect(app.control('500 $a')).toBeFocused();
  await app.tab('List').click();
  await app.titles.last().click();
  await expect(app.control('020 $a')).toBeVisible();
});
