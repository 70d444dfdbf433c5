import AxeBuilder from '@axe-core/playwright';
import { book, expect, test } from './app.ts';

test('two records are merged by keys and clicks, and that is one undo step', async ({ app, page }) => {
  await app.paste(book('a1', 'Řeka') + book('b2', 'Řeka :$bromán', '500 ## $aPoznámka', '910 ## $aXXB001'));
  await app.command('Select all listed records');
  await expect(app.rows.last().getByRole('checkbox')).toBeChecked();
  await app.command('Compare two records');
  await app.dialog.getByRole('table').waitFor();
  await app.press('ArrowDown', 'ArrowRight', 'ArrowRight', 'Space');
  await expect(app.dialog.getByRole('button', { name: '245 $b' })).toHaveAttribute('aria-pressed', 'true');
  await app.button('Take all that is missing').click();
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
  await app.press('Control+Enter');
  await expect(app.lines('245')).toContainText(/Řeka :.*román/);
  await expect(app.lines('500')).toHaveCount(1);
  await expect(app.lines('910')).toHaveCount(0);
  await app.press('Control+z');
  await expect(app.lines('500')).toHaveCount(0);
  await expect(app.lines('245')).not.toContainText('román');
});
