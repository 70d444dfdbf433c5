import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { book, expect, file, test } from './app.ts';

test('a zip opens as a file for each member, and a gzip file as what it holds', async ({ app, page }) => {
  const files = app.records.getByRole('list', { name: 'Files' }).getByRole('listitem');
  const zip = zipSync({
    'první.txt': Buffer.from(book('a', 'První')),
    'dopis.txt': Buffer.from('Dear colleague,\nhere are the books.'),
    'druhý.txt': Buffer.from(book('b', 'Druhý')),
  });
  await app.open(file('dar.zip', zip), file('třetí.txt.gz', gzipSync(book('c', 'Třetí'))));
  await expect(files).toHaveText([/All files 3/, /první.txt 1/, /druhý.txt 1/, /třetí.txt 1/]);
  await expect(page.getByText('“dopis.txt” was not opened.').first()).toBeVisible();

  await app.saved();
  await page.reload();
  await expect(app.titles).toHaveText(['První', 'Druhý', 'Třetí']);
});
