import AxeBuilder from '@axe-core/playwright';
import { book, expect, file, test } from './app.ts';

const violations = async (page) => (await new AxeBuilder({ page }).setLegacyMode().analyze()).violations;

test('duplicates in two files are merged by keys, each in one undo step, and keep every 910', async ({
  app,
  page,
}) => {
  await app.open(
    file('ours.txt', book('a1', 'Řeka', '910 ## $aABA001$bK 1') + book('a2', 'Hory') + book('a3', 'Lesy')),
    file(
      'theirs.txt',
      book('b1', 'REKA.', '500 ## $aPoznámka', '910 ## $aABA001$bK 2', '910 ## $aBOA001$b7') +
        book('b2', 'Hory'),
    ),
  );
  await expect(app.records.getByText('theirs.txt')).toBeVisible();
  await app.command('Find duplicates');
  await expect(app.button('1. Same title, year and publisher')).toBeFocused();
  expect(await violations(page)).toEqual([]);
  await app.press('Enter');
  await expect(app.dialog.getByText('To be deleted: theirs.txt, record 1 (b1)')).toBeVisible();
  await app.button('Take all back').click();
  await app.press('Control+Enter');
  await expect(app.dialog.getByText('Stays: ours.txt, record 2 (a2)')).toBeVisible();
  await app.press('Control+Enter');
  await expect(app.dialog.getByText('No duplicates are left')).toBeVisible();
  await app.press('Control+z');
  await expect(app.dialog.getByText('Stays: ours.txt, record 2 (a2)')).toBeVisible();
  await app.press('Escape');
  await expect(app.dialog.getByText('1 group of duplicates')).toBeVisible();
  await app.press('Escape');
  await expect(app.titles).toHaveText(['Řeka', 'Hory', 'Lesy', 'Hory']);
  await app.titles.first().click();
  await expect(app.lines('910')).toHaveText([/ABA001.*K 1.*K 2/, /BOA001/]);
  await expect(app.lines('500')).toHaveCount(0);
  await app.press('Control+z');
  await expect(app.titles).toHaveCount(5);
  await expect(app.lines('910')).toHaveText([/K 1$/]);
});

test('a counted value and an expression narrow the list, and one that runs away is stopped', async ({
  app,
  page,
}) => {
  await app.paste(
    book('a', 'Řeka', '650 07 $ařeky$2czenas') +
      book('b', 'Hory', '650 07 $ahory$2czenas') +
      book('c', `${'a'.repeat(40)}!`, '650 07 $ahills$2eczenas'),
  );
  await app.command('Count values');
  await app.dialog.getByRole('textbox').fill('650$2');
  await app.press('Enter');
  await expect(app.dialog.getByRole('row')).toHaveText([/Value/, 'czenas22', 'eczenas11']);
  expect(await violations(page)).toEqual([]);
  await app.button('czenas').click();
  await expect(app.titles).toHaveText(['Řeka', 'Hory']);

  await app.press('Shift+F3');
  await app.button('Add a condition').click();
  await app.type('245$a');
  await app.dialog.getByRole('combobox').last().selectOption('matches');
  await app.dialog.getByRole('textbox').last().fill('^(a+)+$|^ř');
  await app.press('Enter');
  await expect(app.titles).toHaveText(['Řeka']);
  await app.button('Remove the condition 650$2 is exactly czenas').click();
  await expect(app.records.getByRole('alert')).toContainText('was stopped', { timeout: 15_000 });
  await expect(app.titles).toHaveCount(0);
});
