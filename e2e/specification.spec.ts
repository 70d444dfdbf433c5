import { BOOK, UNIMARC, book, expect, file, sample, test } from './app.ts';

const OVERLAY = {
  fields: {
    '977': {
      label: { en: 'Binding of the copy', cs: 'Vazba výtisku' },
      repeatable: true,
      indicator1: { label: 'State', codes: { '0': 'Intact', '1': 'Damaged' } },
      subfields: { m: { label: 'Material', repeatable: false } },
    },
  },
};

test('a library’s overlay gives its field a form, and outlasts a reload', async ({ app, page }) => {
  await app.paste(BOOK);
  await app.settings('Overlays');
  await page.getByLabel('Load an overlay').setInputFiles(file('local.json', JSON.stringify(OVERLAY)));
  await expect(app.dialog).toContainText('is loaded');
  await page.reload();
  await page.getByRole('combobox', { name: 'Add field' }).fill('binding of the copy');
  await app.press('Enter');
  await app.control('977 $m Material').fill('kůže');
  await app.control('977 indicator 1 State').selectOption({ label: '1\u2002Damaged' });
  await expect(app.lines('977')).toHaveText('977 1# $mkůže');
});

test('a faulty overlay is refused with the place of the fault', async ({ app, page }) => {
  await app.settings('Overlays');
  await page
    .getByLabel('Load an overlay')
    .setInputFiles(file('bad.json', '{"fields":{"977":{"repeatable":"ano"}}}'));
  await expect(app.dialog.getByRole('alert')).toContainText(/bad\.json.*977.*repeatable/);
  await expect(app.dialog.getByRole('listitem')).toHaveCount(0);
});

test('code lists are searched by name without diacritics, and one choice fills all that belongs together', async ({
  app,
}) => {
  await app.paste(BOOK);
  await app.control('008/35-37').focus();
  await app.type('nemcina');
  await app.press('Enter');
  await expect(app.lines('008')).toContainText('ger##');
  await app.control('338 $a').fill('online');
  await app.press('Enter');
  await expect(app.lines('338')).toHaveText('338 ## $aonline zdroj$bcr$2rdacarrier');
  await app.control('100 $4').fill('ilustrator');
  await app.press('Enter');
  await expect(app.lines('100')).toContainText('$4ill');
});

test('a period typed in words becomes its 045 code, shown back in words', async ({ app }) => {
  await app.paste(BOOK);
  await app.control('045 $a').fill('1939-1945');
  await app.press('Enter');
  await expect(app.lines('045')).toHaveText('045 ## $ax3x4');
  await expect(app.editor.locator('[data-tag="045"]')).toContainText('1930–1949');
  await app.command('Fill 045 from 648');
  await expect(app.lines('045')).toHaveText('045 ## $ax3x4$aw-x-');
});

test('the status bar gives help with an example at the cursor', async ({ app, page }) => {
  await app.paste(BOOK);
  await app.control('650 $z').focus();
  await expect(page.getByRole('contentinfo')).toContainText(
    /650 \$z Geographic subdivision · repeatable · Subject added entry - topical term · 650 /,
  );
});

test('an embedded field is edited with its own labels and indicators', async ({ app }) => {
  await app.paste(`${UNIMARC}461 #0 $12001 $aKrajiny\n`);
  await app.control('461 $a Title proper').focus();
  await app.press('F7', '1');
  await app.type('700');
  await app.press('Enter');
  await app.type('Vzor');
  await expect(app.editor.locator('[data-tag="461"] [aria-label^="700 indicator 2"]')).toBeVisible();
  await expect(app.lines('773')).toContainText('$aVzor');
});

test('a template takes the sigla, and can be saved, exported and imported', async ({ app, page }) => {
  await app.button('Settings').click();
  await page.getByLabel('Library’s sigla').pressSequentially('xxb002');
  await app.press('Escape');
  await app.button('Book').click();
  await expect(app.lines('910')).toHaveText('910 ## $aXXB002');
  await app.control('500 $a').fill('Dar knihovně');
  await app.command('Save as a template');
  await page.getByLabel('Name of the template').fill('Dary');
  await app.press('Enter');

  await app.button('Settings').click();
  const { bytes } = await app.download(() => app.button('Export settings').click());
  await app.tab('Templates').click();
  await app.button('Remove Dary').click();
  await app.tab('General').click();
  await page.getByLabel('Import settings').setInputFiles(file('settings.json', bytes));
  await expect(app.dialog).toContainText('is loaded');
  await app.button('Close').click();
  await app.button('New record').click();
  await page.getByRole('menuitem', { name: 'Dary' }).click();
  await expect(app.rows).toHaveCount(2);
  await expect(app.rows.last()).toHaveAttribute('aria-current', 'true');
  await expect(app.lines('500')).toHaveText('500 ## $aDar knihovně');
});

test('a record catalogued abroad brings the suggestion of the plain profile', async ({ app, page }) => {
  await app.paste(book('a', 'Quiet river').replace('$aXXA001$bcze', '$aDLC$beng'));
  await app.button('Use the plain profile').click();
  await expect(page.getByRole('combobox', { name: 'Profile' })).toHaveValue('plain');
  await expect(app.button('Use the plain profile')).toHaveCount(0);
});

test('a format’s data is fetched only when a record needs it', async ({ app, page }) => {
  const fetched: string[] = [];
  page.on('response', async (response) => fetched.push(await response.text().catch(() => '')));
  const hasUnimarc = () => fetched.some((text) => /General processing data[^]{0,600}positions/i.test(text));
  await app.paste(sample('marc21-authority'));
  expect(hasUnimarc()).toBe(false);
  await app.paste(UNIMARC);
  await expect.poll(hasUnimarc).toBe(true);
});
