import { UNIMARC, expect, test } from './app.ts';

const OBSOLETE = UNIMARC.replace('d2024    m', 'h20242023m');

test('a source lights up what it became, and the other way round, down to positions', async ({
  app,
  page,
}) => {
  await app.paste(UNIMARC);
  await app.control('606 $y').focus();
  await expect(app.preview.locator('span[data-lit]')).toHaveText('$zČesko');
  await expect(page.getByRole('contentinfo')).toContainText('becomes 650 $z');
  await app.control('100/09-12').focus();
  await expect(app.lines('008').locator('[data-lit]')).toHaveText('2024');

  await app.lines('008').locator('[data-start="31"]').click();
  await expect(app.control('105/10')).toBeFocused();
  await app.lines('260').getByText('Lípa').click();
  await expect(app.control('210 $c')).toBeFocused();
  await expect(app.editor.locator('.box[data-traced]')).toHaveCount(1);
});

test('a problem in the result leads to the source field that caused it', async ({ app }) => {
  await app.paste(UNIMARC.replace('205 ## $a1. vyd.\n', '').replace('$d2024', '$d1999'));
  await app.problems.getByRole('button', { name: /→/ }).first().click();
  await expect(app.editor.locator('[data-tag="100"] :focus, [data-tag="210"] :focus')).toHaveCount(1);
});

test('what has no home is accounted for, in the record and over the file', async ({ app }) => {
  const record = `${UNIMARC}589 ## $aneznámé\n\n`;
  await app.paste(record + record.replace('vzor0002', 'vzor0009'));
  await expect(app.lines('886')).toContainText('neznámé');
  await app.tab('Conversion').click();
  await expect(app.problems.getByRole('button', { name: /^589 \$a/ })).toContainText('886');
  await app.problems.getByLabel('Sum over all records').check();
  await expect(app.problems.getByRole('row', { name: /^589 \$a/ }).getByRole('cell')).toHaveText([
    '',
    '',
    '2',
    '',
  ]);
});

test('“Continue in MARC 21” replaces one record or all, and is undone', async ({ app, page }) => {
  const flavour = page.getByLabel('Format of the record');
  await app.paste(`${UNIMARC}\n${UNIMARC}`);
  await app.command('Continue in MARC 21');
  await expect(app.control('245 $a')).toHaveValue('Tichá řeka :');
  await app.press('Control+z');
  await expect(flavour).toHaveValue('unimarc-bib');
  await app.command('Continue in MARC 21 with all');
  await expect(app.records.getByRole('img', { name: 'Edited' })).toHaveCount(2);
  await expect(flavour).toHaveValue('marc21-bib');
  await app.press('Control+z');
  await expect(app.records.getByRole('img', { name: 'Edited' })).toHaveCount(0);
  await expect(flavour).toHaveValue('unimarc-bib');
});

test('the fix for an obsolete type of date applies to a whole file', async ({ app }) => {
  await app.paste(`${OBSOLETE}\n${OBSOLETE}`);
  await expect(app.lines('008')).toContainText('240115c2024');
  await app.tab('All').click();
  await app.problems
    .locator('[data-rule*="date-type"][data-rule^="convert"]')
    .getByRole('button', { name: 'Fix all…' })
    .click();
  await expect(app.dialog).toContainText('2 of 2');
  await app.button('Apply').click();
  await expect(app.lines('008')).toContainText('240115t2024');
  expect((await app.download()).bytes.toString().match(/240115t2024/g)).toHaveLength(2);
});

test('UNIMARC can also be exported as it is', async ({ app }) => {
  await app.paste(UNIMARC);
  const { bytes } = await app.download(() => app.command('Unconverted UNIMARC'));
  expect(bytes.toString()).toContain('\x1faTichá řeka\x1fedvě století');
});
