import { test } from '@playwright/test';
import { App, expect } from './app.ts';
import { expectedExport, restoreVersion1 } from './version-1/restore.ts';

test('what release 1.0.0 stored opens whole, and exports as it did', async ({ page }) => {
  await restoreVersion1(page, 'workspace');
  const app = new App(page);
  for (let visit = 0; visit < 2; visit++) {
    await app.visit();
    await expect(page.locator('html')).toHaveAttribute('lang', 'cs');
    await app.visit(`${process.env.LISTEK_URL}?lang=en`);
    await expect(app.control('245 $a')).toHaveValue('Vložený 3');
    await expect(app.records.getByRole('heading')).toContainText('22');
    expect((await app.download()).bytes.toString()).toBe(expectedExport('workspace', 'mrc').toString());
    await expect(page.getByRole('alert')).not.toContainText('reads a stored file differently');
    await app.saved();
  }
  await app.button('Settings').click();
  await expect(page.getByLabel('Library’s sigla')).toHaveValue('XXB002');
  for (const [tab, loaded] of [
    [/Overlay|Local/, 'local.json'],
    [/Templates/, 'Dary'],
    [/Authorit/, '(1 heading)'],
  ] as const) {
    await page.getByRole('tab', { name: tab }).click();
    await expect(app.dialog).toContainText(loaded);
  }
});

test('in files that 1.0.0 misread, no edit is lost and none lands on another record', async ({ page }) => {
  await restoreVersion1(page, 'resplit');
  const app = new App(page);
  await app.visit();
  const text = (await app.download(() => app.command('Line text'))).bytes.toString();
  const edited = ['Osm návěští', 'Za návěštími 1', 'Malé návěští 2', 'Spolknutá pole 2', 'Isis', 'Dobrý 1'];
  const untouched = ['Za návěštími 3', 'Malé návěští 1', 'Spolknutá pole 3', 'Slitý 1', 'Slitý 2', 'Dobrý 3'];
  for (const title of edited) expect(text).toMatch(new RegExp(`${title}[^\\n]* upraveno`));
  for (const title of untouched) expect(text).toContain(title);
  expect(text).not.toMatch(/Dobrý 2|Spolknutá pole 1/);
});
