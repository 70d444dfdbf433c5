import { BOOK, book, expect, test } from './app.ts';

test('Tab stops once in each of 336-338, both ways, and the arrows reach the rest', async ({ app }) => {
  await app.paste(BOOK);
  await app.control('336 $a').focus();
  await app.press('Tab');
  await expect(app.control('337 $a')).toBeFocused();
  await app.press('Tab');
  await expect(app.control('338 $a')).toBeFocused();
  await app.press('Shift+Tab');
  await expect(app.control('337 $a')).toBeFocused();
  await app.press('End', 'ArrowRight');
  await expect(app.control('337 $b')).toBeFocused();
});

test('Tab accepts a suggestion and moves on, but leaves an untouched list alone', async ({ app, page }) => {
  await app.command('New record: Book');
  await app.control('072 $a').focus();
  await app.type('hydrolog');
  await app.press('Tab');
  await expect(app.lines('072')).toHaveText('072 #7 $a556$xHydrologie$2Konspekt$97');
  await expect(app.editor.locator('[data-tag="080"] :focus')).toHaveCount(1);
  await app.control('336 $a').click();
  await expect(page.getByRole('listbox')).toBeVisible();
  await app.press('Tab');
  await expect(app.lines('336')).toHaveText('336 ## $atext$btxt$2rdacontent');
  await app.press('Enter');
  await app.type('546');
  await app.press('Tab');
  await expect(app.control('546 $a')).toBeFocused();
});

test('Tab accepts a suggestion in the text view', async ({ app, page }) => {
  await app.paste(book('a', 'Řeka', '700 1# $aVzor, Jan'));
  await app.control('700 $a').focus();
  await app.press('F2');
  await expect(page.getByRole('textbox', { name: 'The record as text' })).toBeFocused();
  await app.press('End');
  await app.type('$4translat');
  await expect(page.getByRole('listbox').getByRole('option', { selected: true })).toContainText('trl');
  await app.press('Tab');
  await expect(app.lines('700')).toContainText('$4trl');
});

test('a new record starts past the sigla that is not set', async ({ app }) => {
  await app.command('New record: Article');
  await expect(app.control('072 $a')).toBeFocused();
});

test('one key applies the safe fixes', async ({ app }) => {
  await app.paste(book('a', 'Řeka', '500 ## $aDvě  mezery'));
  await expect(app.problem('stray-space')).toHaveCount(1);
  await app.press('Control+Shift+Period');
  await expect(app.problem('stray-space')).toHaveCount(0);
});
