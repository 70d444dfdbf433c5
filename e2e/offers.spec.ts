import { book, expect, test } from './app.ts';

test('offers are taken with one key, and never by passing through', async ({ app, page }) => {
  await app.command('New record: Book');
  await expect(app.control('020 $a')).toBeFocused();
  await app.press('Tab');
  await expect(page.getByRole('option', { name: 'brožováno' })).toBeVisible();
  await app.type('váz');
  await app.press('Enter');
  await expect(app.control('020 $q')).toHaveValue(/vázáno/);

  await app.control('100 $a').fill('Lee, Ann');
  await app.control('245 $c').focus();
  await expect(page.getByRole('option', { name: 'Ann Lee' })).toBeVisible();
  await app.press('Tab');
  await expect(app.control('245 $c')).toHaveValue('');
  await app.control('245 $c').focus();
  await app.press('Enter');
  await expect(app.control('245 $c')).toHaveValue(/^Ann Lee/);

  await app.control('250 $a').focus();
  await app.press('ArrowDown', 'Enter');
  await expect(app.control('250 $a')).toHaveValue(/^Vydání první/);
  await app.control('655 $a').focus();
  await app.type('povídky');
  await app.press('Tab');
  await expect(app.control('655 $a')).toHaveValue('povídky');

  await app.control('490 $a').fill('Proud');
  await expect(app.button('Add the series entry 830: Proud')).toBeVisible();
  await app.press('Alt+Enter', 'Alt+Enter');
  await expect(app.lines('830')).toHaveText([/^830 #0 \$aProud/]);
  await app.press('Control+z');
  await expect(app.lines('830')).toHaveCount(0);
  await expect(app.lines('490')).toHaveText('490 0# $aProud');
});

test('the first new record asks for the sigla without taking the focus', async ({ app, page }) => {
  await app.command('New record: Book');
  const input = page.getByLabel('Sigla for your new records');
  await expect(input).toBeVisible();
  await expect(app.control('020 $a')).toBeFocused();
  await input.fill('xx');
  await app.press('Enter');
  await expect(app.editor.getByRole('alert')).toContainText('three letters');
  await input.fill('xxa 001');
  await app.press('Enter');
  for (const tag of ['003', '040', '900', '910']) await expect(app.lines(tag)).toContainText('XXA001');
  await expect(app.control('020 $a')).toBeFocused();
});

test('a derived record has no number of its original, and the sigla is asked for once', async ({
  app,
  page,
}) => {
  await app.paste(book('old1', 'Řeka', '910 ## $aXXB002$bA 1'));
  await app.command('Derive a new record');
  await expect(app.rows).toHaveCount(2);
  await expect(app.lines('001')).not.toContainText('old1');
  await expect(app.lines('245')).toContainText('Řeka');
  await expect(app.lines('910')).toHaveCount(0);
  await app.button('No, thanks').click();
  await app.saved();
  await app.visit();
  await app.command('New record: Book');
  await expect(app.rows).toHaveCount(3);
  await expect(app.control('020 $a')).toBeFocused();
  await expect(page.getByLabel('Sigla for your new records')).toHaveCount(0);
});
