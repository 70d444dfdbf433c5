import AxeBuilder from '@axe-core/playwright';
import { BOOK, expect, test } from './app.ts';

test('F1 fetches the guide, follows its links, and opens it again where it was left', async ({
  app,
  page,
}) => {
  await app.paste(BOOK);
  await app.control('245 $a').focus();
  const fetched = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    );
  expect(await fetched()).not.toMatch(/Guide|webp/);
  await app.press('F1');
  const article = app.dialog.getByRole('article');
  await expect(article).toHaveAccessibleName('First steps');
  await expect(article.getByRole('img')).toHaveJSProperty('naturalWidth', 1280);
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);

  await app.dialog.getByRole('navigation').getByRole('link', { name: 'Keys' }).click();
  await article.getByRole('link', { name: 'offer' }).click();
  const heading = article.getByRole('heading', { name: 'What Lístek offers' });
  await expect(heading).toBeFocused();
  await app.press('Escape');
  await expect(app.control('245 $a')).toBeFocused();
  await app.press('F1');
  await expect(heading).toBeInViewport();
});

test('F1 in a dialog shows its page in the language of the app, and keeps what was typed', async ({
  app,
  page,
}) => {
  await app.button('Česky').click();
  await app.button('Vložit').click();
  await app.dialog.getByRole('textbox').fill('245 10 $aRozepsané');
  await app.press('F1');
  await expect(page.getByRole('article', { name: 'Otevření a vložení záznamů' })).toBeFocused();
  await app.press('Escape');
  await expect(app.dialog.getByRole('textbox')).toBeFocused();
  await expect(app.dialog.getByRole('textbox')).toHaveValue('245 10 $aRozepsané');
});
