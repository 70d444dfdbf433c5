import type { Page } from '@playwright/test';
import { BOOK, book, expect, test } from './app.ts';

async function toEndOfText(page: Page) {
  await page.getByRole('tab', { name: 'Text' }).click();
  await page.locator('.cm-line').first().click();
  await page.keyboard.press('Control+End');
}

test('text and form share one record and one undo history', async ({ app, page }) => {
  await app.paste(BOOK);
  await app.control('250 $a').fill('Druhé vydání');
  await app.press('F2');
  await expect(page.locator('.cm-content')).toBeFocused();
  await app.type(', opravené');
  await expect(app.lines('250')).toHaveText('250 ## $aDruhé vydání, opravené');
  await app.press('Control+z');
  await expect(app.lines('250')).toHaveText('250 ## $aDruhé vydání');
  await app.press('Control+z');
  await expect(page.locator('.cm-content')).toContainText('$aPrvní vydání');
  await app.press('Control+y', 'F2');
  await expect(app.control('250 $a')).toHaveValue('Druhé vydání');
  await expect(app.control('250 $a')).toBeFocused();
});

test('half-typed text survives a switch of view and a reload', async ({ app, page }) => {
  await app.paste(BOOK);
  await toEndOfText(page);
  await app.type('\n520 8');
  await app.tab('Form').click();
  await expect(app.problem('unfinished-line')).toContainText('520 8');
  await app.saved();
  await page.reload();
  await app.problem('unfinished-line').getByRole('button').first().click();
  await expect(page.locator('.cm-content')).toBeFocused();
  await app.type('# $aShrnutí');
  await expect(app.lines('520')).toHaveText('520 8# $aShrnutí');
  await expect(app.problem('unfinished-line')).toHaveCount(0);
});

test('the text view completes fields and subfields from the specification', async ({ app, page }) => {
  await app.paste(book('a', 'Název'));
  await toEndOfText(page);
  await app.type('\n546');
  await page.getByRole('option', { name: /546.*Language note/i }).click();
  await app.type('Česky$');
  await page.getByRole('option', { name: /^\$b/ }).click();
  await app.type('latinka');
  await expect(app.lines('546')).toHaveText('546 ## $aČesky$blatinka');
});

test('the text view underlines a finding and offers its fix', async ({ app, page }) => {
  await app.paste(book('a', 'Název', '500 ## $aDvě  mezery'));
  await app.tab('Text').click();
  await page.locator('.cm-lintRange', { hasText: 'mezery' }).last().hover();
  await page.locator('.cm-diagnosticAction').click();
  await expect.poll(() => page.locator('.cm-line').last().textContent()).toBe('500 ## $aDvě mezery');
});

test('the card is ISBD, and is all that prints', async ({ app, page }) => {
  await app.paste(BOOK);
  await app.tab('Card').click();
  await expect(page.locator('.card')).toContainText(
    '/ Alena Vzorová. — První vydání. — Brno : Lípa, 2024. — 214 stran',
  );
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('body').innerText()).toBe(await page.locator('.card').innerText());
});

test('each change since opening is listed and can be reverted alone', async ({ app }) => {
  await app.paste(BOOK);
  await app.control('250 $a').fill('Druhé vydání');
  await app.control('500 $a').focus();
  await app.press('Alt+Delete');
  await app.tab('Changes').click();
  await expect(app.preview.locator('.change')).toHaveCount(2);
  await app.button('Revert 500').click();
  await expect(app.control('500 $a')).toHaveValue('Obsahuje rejstřík');
  await expect(app.preview.locator('.change ins')).toHaveText('Druhé');
});

test('typing over several selected lines replaces those fields', async ({ app, page }) => {
  await app.paste(book('a', 'Název', '500 ## $aJedna', '504 ## $aDvě'));
  await toEndOfText(page);
  await app.press('Shift+ArrowUp');
  await app.type('x');
  await expect(app.lines('500')).toHaveText('500 ## $aJedx');
  await expect(app.lines('504')).toHaveCount(0);
});

test('rows left unpainted during typing are painted when they come into view', async ({ app, page }) => {
  const notes = Array.from({ length: 40 }, (_, at) => `500 ## $aPoznámka ${at}`);
  const lines = [...BOOK.trim().split('\n'), ...notes];
  await app.paste(lines.join('\n'));
  // The form is drawn in steps, and a row that comes after the key has all rows painted again.
  await expect(page.locator('.row')).toHaveCount(lines.length);
  const last = page.locator('.row').last();
  await app.control('245 $a').focus();
  await app.type('x');
  await expect(last).toHaveCSS('clip-path', 'inset(50%)');
  await expect(page.locator('.row[data-tag="245"]')).toHaveCSS('clip-path', 'none');
  await last.scrollIntoViewIfNeeded();
  await expect(last).toHaveCSS('clip-path', 'none');
});
