import { book, expect, file, test } from './app.ts';

test('a long file is checked in further workers too, and not again after a reload', async ({ app, page }) => {
  test.skip((await page.evaluate(() => navigator.hardwareConcurrency)) < 2, 'There is no further core.');
  let started = 0;
  page.context().on('request', (request) => (started += Number(request.url().includes('check.worker'))));
  const records = Array.from({ length: 2500 }, (_, at) =>
    book(`n${at}`, 'Řeka', ...(at % 100 === 0 ? ['020 ## $a978-80-00-00000-1'] : [])),
  );
  const expectChecked = async () => {
    await app.problems.locator('[data-key=file]').click();
    await expect(app.problems).toContainText('Checked: 2,500 of 2,500');
    await expect(app.problems.getByText('25×, records: 25')).toBeVisible();
  };
  await app.open(file('long.txt', records.join('')));
  await expectChecked();
  expect(started).toBeGreaterThan(0);
  await app.saved();
  started = 0;
  await page.reload();
  await expectChecked();
  expect(started).toBe(0);
});
