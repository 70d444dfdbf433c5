import { expect, test } from './app.ts';

test('the preview shows the stamps that are exported, and Changes does not list them', async ({
  app,
  page,
}) => {
  await page.clock.setFixedTime(new Date(2025, 2, 7, 8, 9, 10));
  await app.paste('LDR 00000nam#a2200000#i#4500\n001 a\n040 ## $aBOA001$bcze\n245 00 $aPrvní\n');
  await expect(app.lines('245')).toBeVisible();
  await app.button('Settings').click();
  await page.getByLabel('Library’s sigla').fill('ABA001');
  await page.getByLabel('Add the sigla to 040 $d').check();
  await app.press('Escape');
  await expect(app.lines('005')).toHaveCount(0);

  await app.control('245 $a').fill('Druhý');
  await expect(app.lines('005')).toHaveText('005 20250307080910.0');
  await expect(app.lines('040')).toHaveText('040 ## $aBOA001$bcze$dABA001');
  await expect(app.lines('245')).toHaveAttribute('data-lit');
  await app.lines('040').locator('[data-code="b"]').click();
  await expect(app.control('040 $b')).toBeFocused();
  expect((await app.download()).bytes.toString()).toMatch(/20250307080910\.0.*dABA001/s);
  await page.getByRole('tab', { name: 'Changes' }).click();
  await expect(app.preview.locator('.change')).toHaveText([/^\s*245/]);
});
