import { BOOK, book, expect, file, sample, test } from './app.ts';

const spaced = (id: string) => book(id, 'Název', '500 ## $aDvě  mezery', '500 ## $aZase  dvě');
const THREE = spaced('a') + book('b', 'Čistý') + spaced('c');

test('a fix shows what it will change, applies by a click, and is undone', async ({ app }) => {
  await app.paste(spaced('a'));
  const problem = app.problem('stray-space').first();
  await expect(problem.locator('del')).toHaveText('·');
  await problem.getByRole('button', { name: /^Fix/ }).click();
  await expect(app.control('500 $a')).toHaveValue('Dvě mezery');
  await expect(app.problem('stray-space')).toHaveCount(1);
  await app.press('Control+z');
  await expect(app.problem('stray-space')).toHaveCount(2);
});

test('all like this are fixed in a record, and a rule is switched off and on', async ({ app, page }) => {
  await app.paste(spaced('a'));
  await app.button('More for stray-space').first().click();
  await page.getByRole('menuitem', { name: 'Fix all like this in the record' }).click();
  await expect(app.control('500 $a')).toHaveValue('Dvě mezery');
  await expect(app.problem('stray-space')).toHaveCount(0);
  await app.press('Control+z');
  await app.button('More for stray-space').first().click();
  await page.getByRole('menuitem', { name: 'Switch off' }).click();
  await expect(app.problem('stray-space')).toHaveCount(0);
  await app.settings('Rules');
  await page.getByRole('checkbox', { name: 'stray-space' }).check();
  await app.press('Escape');
  await expect(app.problem('stray-space')).toHaveCount(2);
});

test('a file’s findings are grouped by rule, filter the list, download as CSV and are fixed together', async ({
  app,
}) => {
  await app.paste(THREE);
  await app.tab('All').click();
  const group = app.problem('stray-space');
  await group.getByRole('button', { name: '4×, records: 2' }).click();
  await expect(app.rows).toHaveCount(2);
  const { bytes } = await app.download(() => app.button('Download all findings as CSV').click());
  expect(bytes.toString()).toMatch(/^\ufeff/);
  expect(bytes.toString().match(/stray-space/g)).toHaveLength(4);
  await group.getByRole('button', { name: 'Fix all…' }).click();
  await expect(app.dialog).toContainText('2 of 3');
  await app.button('Apply').click();
  await expect(group).toHaveCount(0);
  await expect(app.editor.locator(':focus')).toHaveCount(1);
});

test('the union catalogue’s checklist follows the typing, and its export has the prescribed name', async ({
  app,
  page,
}) => {
  await app.paste(BOOK);
  await page.getByRole('combobox', { name: 'Profile' }).selectOption('skcr');
  await app.tab('Minimum').click();
  const item = app.problems.getByRole('listitem').filter({ hasText: '264 $b' }).first();
  await expect(item).toContainText('present');
  await app.control('264 $b').fill('');
  await expect(item).toContainText('missing');
  await app.command('For the union catalogue');
  await page.getByLabel('Library’s sigla').fill('xxa001');
  expect((await app.download(() => app.button('Export').click())).name).toBe('xxa001uc.mis');
});

test('a missing field leads to the place where it is added', async ({ app }) => {
  await app.paste(book('a', 'X').replace('245 00 $aX\n', ''));
  await app.problems.getByRole('button', { name: /^245/ }).first().click();
  await app.press('Enter');
  await expect(app.control('245 $a')).toBeFocused();
});

test('one command adds a 906 with the status, today’s date and the cataloguer', async ({ app, page }) => {
  await page.clock.setFixedTime(new Date(2025, 2, 7, 12));
  await app.paste(sample('marc21-authority'));
  await app.command('906');
  await page.getByLabel('Status code', { exact: false }).selectOption('op');
  await page.getByLabel('Cataloguer’s id').fill('abc01');
  await app.press('Enter');
  await expect(app.lines('906')).toHaveText('906 ## $aop20250307$babc01');
});

test('headings complete from loaded authorities, through references too, and are checked against them', async ({
  app,
  page,
}) => {
  await app.paste(book('a', 'Název', '700 1# $aVzorova, A.$7vzor0003$4edt', '600 14 $ax'));
  await app.settings('Authorities');
  await page
    .getByLabel('Load authority records')
    .setInputFiles(file('names.txt', sample('marc21-authority')));
  await expect(app.dialog).toContainText('(1 heading)');
  await app.button('Close').click();

  await app.problem('authority-heading').getByRole('button', { name: /^Fix/ }).click();
  await expect(app.lines('700')).toHaveText('700 1# $aVzorová, Alena,$d1971-$7vzor0003$4edt');
  await page.reload();
  await expect(async () => {
    await app.control('600 $a').fill('');
    await app.control('600 $a').fill('prikladova');
    await page.getByRole('option', { name: /Vzorová, Alena.*Příkladová/ }).click({ timeout: 1000 });
  }).toPass();
  await expect(app.lines('600')).toHaveText('600 17 $aVzorová, Alena,$d1971-$7vzor0003$2czenas');
});

test('a number that another record has too is reported as it is typed', async ({ app }) => {
  await app.paste(book('k1', 'První') + book('k2', 'Druhá'));
  await app.rows.last().click();
  await expect(app.control('001')).toHaveValue('k2');
  await app.control('001').fill('k1');
  await expect(app.problem('duplicate-number')).toContainText('Record 1');
  await app.control('001').fill('k3');
  await expect(app.problem('duplicate-number')).toHaveCount(0);
});

test('F8 after a fix goes to the very next problem', async ({ app }) => {
  await app.paste(book('a', 'Název', '500 ## $aPrvní  věta', '501 ## $aDruhá  věta', '502 ## $aTřetí  věta'));
  await app.problem('stray-space').first().getByRole('button').first().click();
  await app.press('Control+.', 'F8');
  await expect(app.control('500 $a')).toHaveValue('První věta');
  await expect(app.control('501 $a')).toBeFocused();
});

test('a group shows its tags, the filter names it in words, and safe fixes keep to the filter', async ({
  app,
}) => {
  await app.paste(spaced('a') + book('b', 'Jiný', '520 ## $aDvě  mezery'));
  await app.tab('All').click();
  const height = async () => (await app.problems.boundingBox())!.height;
  const small = await height();
  await app.button('Enlarge or shrink the problems').click();
  expect(await height()).toBeGreaterThan(small + 200);
  await app
    .problem('stray-space')
    .getByRole('button', { name: /^500 520 / })
    .click();
  await expect(app.records).toContainText(/Only with: [A-Z]\w+ /);
  await app.records.getByRole('searchbox').fill('jiny');
  await expect(app.titles).toHaveText(['Jiný']);
  await app.button('Safe fixes…').click();
  await expect(app.dialog).toContainText('1 of 1');
});
