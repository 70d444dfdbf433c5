import { truncateSync, writeFileSync } from 'node:fs';
import { App, BOOK, UNIMARC, book, expect, file, sample, test } from './app.ts';
import { corpus, hasYaz, yazDump } from './corpus.ts';

test('pasted UNIMARC is edited, previewed as MARC 21, and exported so that yaz reads it', async ({ app }) => {
  test.skip(!hasYaz, 'yaz-marcdump is not installed');
  await app.paste(UNIMARC);
  await expect(app.lines('245')).toHaveText(
    '245 10 $aTichá řeka :$bdvě století života na Sázavě /$cAlena Vzorová',
  );
  await app.control('200 $a').fill('Žlutá řeka');
  await app.control('100/17-19').selectOption('b');
  await expect(app.lines('245')).toContainText('$aŽlutá řeka :');
  await expect(app.lines('008').locator('[data-start="22"]')).toHaveText('a');

  const { name, bytes } = await app.download();
  const lines = yazDump(bytes).split('\n');
  expect(name).toBe('listek.mrc');
  expect(Number(lines[0].slice(0, 5))).toBe(bytes.length);
  expect(lines).toContain('245 10 $a Žlutá řeka : $b dvě století života na Sázavě / $c Alena Vzorová');
  expect(lines).toContain('650 17 $a řeky $z Česko $2 czenas');
  expect(lines.find((line) => line.startsWith('008'))).toMatch(/^008 240115s2024 {4}xr ab {2}a/);
});

for (const name of ['marc21-book', 'unimarc-book', 'marc21-authority']) {
  test(`the sample ${name} has no problem`, async ({ app }) => {
    await app.paste(sample(name));
    await expect(app.problems).toContainText('Nothing to correct');
  });
}

test('text that is no record stays in the paste area, with the line at fault', async ({ app, page }) => {
  await app.pasteText('Milá kolegyně,\nposílám záznam.');
  await expect(page.getByRole('alert')).toContainText(/line 1/i);
  await expect(page.getByRole('textbox')).toHaveValue('Milá kolegyně,\nposílám záznam.');
  await page.getByRole('textbox').fill('245 10 $aOpraveno');
  await app.button('Read the text').click();
  await expect(app.control('245 $a')).toHaveValue('Opraveno');
});

test('the layout of 008 follows the leader, and a change of type discards nothing', async ({ app }) => {
  await app.paste(BOOK);
  await app.button('All positions of 008').click();
  const before = await app.lines('008').textContent();
  const layouts = [
    ['a', 's', '008/18 Frequency'],
    ['e', 'm', '008/22-23 Projection'],
    ['c', 'm', '008/18-19 Form of composition'],
    ['g', 'm', '008/33 Type of visual material'],
    ['m', 'm', '008/26 Type of computer file'],
    ['p', 'c', '008/23 Form of item'],
    ['a', 'm', '008/33 Literary form'],
  ];
  for (const [type, level, position] of layouts) {
    await app.control('LDR/06').selectOption(type);
    await app.control('LDR/07').selectOption(level);
    await expect(app.control(position)).toBeAttached();
    await expect(app.lines('008')).toHaveText(before!);
  }
});

test('a problem follows the typing, and a click on it goes to its place', async ({ app }) => {
  await app.paste(BOOK);
  await app.control('650 indicator 2').press('4');
  await app.control('245 $a').focus();
  await app.problems
    .getByRole('button', { name: /^650 ind2/ })
    .first()
    .click();
  await expect(app.control('650 indicator 2')).toBeFocused();
  await app.press('7');
  await expect(app.problems).toContainText('Nothing to correct');
});

test('the subfield menu offers only what may still be added', async ({ app, page }) => {
  await app.paste(BOOK);
  await app.button('Add subfield to 245').click();
  const offered = await page.getByRole('listbox').locator('code').allTextContents();
  expect(offered).toContain('$n');
  expect(offered).not.toContain('$a');
  await page.getByRole('option', { name: /^\$n/ }).click();
  await app.type('Díl 1');
  await expect(app.lines('245')).toContainText('Vzorová$nDíl 1');
});

test('an unknown field is edited and kept, and the menu duplicates, moves and removes it', async ({
  app,
  page,
}) => {
  const choose = async (name: string) => {
    await app.button('Actions for 987').last().click();
    await page.getByRole('menuitem', { name }).click();
  };
  await app.paste(book('a', 'Název', '987 4# $xprvní'));
  await choose('Duplicate field');
  await app.type(' kopie');
  await choose('Move field up');
  await expect(app.lines('987')).toHaveText(['987 4# $xprvní kopie', '987 4# $xprvní']);
  await choose('Remove field');
  await expect(app.lines('987')).toHaveText(['987 4# $xprvní kopie']);
});

test('a record that ISO 2709 cannot hold is refused by name, and the others are written', async ({
  app,
  page,
}) => {
  await app.paste(book('a', 'Krátký') + book('b', 'Dlouhý', `520 ## $a${'ř'.repeat(6000)}`));
  const { bytes } = await app.download();
  expect(bytes.toString()).toContain('Krátký');
  expect(bytes.toString()).not.toContain('Dlouhý');
  await expect(page.getByRole('alert')).toContainText(/Record 2 Dlouhý was not written: 520/);
});

test('a dropped file opens, whatever its name', async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const data = new DataTransfer();
      data.items.add(new File([text], 'records.xml'));
      return data;
    },
    book('a', 'První') + book('b', 'Druhý'),
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(app.rows).toHaveText([/První/, /Druhý/]);
});

test('the guessed encoding is shown, and another can be chosen', async ({ app, page }) => {
  const [before, after] = book('a', '@').replaceAll('í', 'i').split('@');
  // Šťastná žena, in Windows-1250
  const title = Buffer.from('8a9d6173746ee1209e656e61', 'hex');
  await app.open(file('old.txt', Buffer.concat([Buffer.from(before), title, Buffer.from(after)])));
  const encoding = page.getByLabel('Encoding of old.txt');
  await expect(app.control('245 $a')).toHaveValue('Šťastná žena');
  await expect(encoding.locator('option:checked')).toHaveText('Windows-1250 (detected)');
  await encoding.selectOption('windows-1251');
  await expect(app.control('245 $a')).toHaveValue('Љќastnб ћena');
});

test('an unreadable record stays in the list with its reason and bytes', async ({ app }) => {
  const good = '{"leader":"00000nam a2200000 i 4500","fields":[{"001":"a"}]}\n';
  await app.open(file('three.json', `${good}{"leader":"zkažený","fields":7}\n${good}`));
  await app.rows.filter({ hasText: 'Unreadable record' }).click();
  await expect(app.rows).toHaveCount(3);
  await expect(app.editor).toContainText('could not be read');
  await expect(app.editor).toContainText('zkažený');
});

test('system fields can be left out of the export', async ({ app }) => {
  await app.paste(book('a', 'Název', 'CAT ## $aKATALOGIZATOR'));
  expect((await app.download()).bytes.toString()).toContain('KATALOGIZATOR');
  await app.command('Leave out system fields');
  await expect(app.lines('CAT')).toHaveCount(0);
  expect((await app.download()).bytes.toString()).not.toContain('KATALOGIZATOR');
});

test('markup in a record stays text in every view', async ({ app, page }) => {
  const markup = '<img src=x onerror=alert(1)><b>tučně</b>';
  await app.paste(book('a', markup) + book('b', 'Jiný'));
  for (const tab of ['Lines', 'Card']) {
    await app.tab(tab).click();
    await expect(app.preview).toContainText(markup);
  }
  await app.tab('XML').click();
  await expect(app.preview).toContainText('&lt;img src=x');
  await app.tab('Text').click();
  await expect(page.locator('.cm-content')).toContainText(markup);
  await expect(app.rows.first()).toContainText(markup);
  await expect(page.locator('main img')).toHaveCount(0);
});

test('the language follows the browser, the address and the switch', async ({ browser }) => {
  const page = await browser.newPage({ locale: 'cs-CZ' });
  const app = new App(page);
  await app.visit();
  await app.button('Kniha v MARC 21').click();
  await expect(page.getByRole('region', { name: 'Editor záznamu' })).toContainText('Údaje o názvu');
  await app.visit(`${process.env.LISTEK_URL}?lang=en`);
  await expect(app.editor).toContainText(/Title statement/i);
  await app.button('Česky').click();
  await expect(page.locator('html')).toHaveAttribute('lang', 'cs');
  await expect(app.button('Exportovat .mrc')).toBeVisible();
  await page.close();
});

test('a real UNIMARC file converts whole', async ({ app }) => {
  test.skip(!corpus || !hasYaz, 'needs LISTEK_CORPUS and yaz-marcdump');
  await app.open(`${corpus}/unimarc/sciencespo/periouni.mrc`);
  await expect(app.records.getByRole('heading')).toContainText('3,064');
  expect(yazDump((await app.download()).bytes).match(/^245 /gm)).toHaveLength(3064);
});

test('a table copied from a web page opens with its indicators', async ({ app, page, context }) => {
  const catalogue = await context.newPage();
  const rows = [
    ['100', '1', '&nbsp;', '|a Vzorová, Alena'],
    ['245', '1', '0', '|a Tichá řeka / |c Alena Vzorová'],
    ['264', '&nbsp;', '1', '|a Brno : |b Lípa'],
  ];
  await catalogue.setContent(
    `<h1>Úplné zobrazení</h1><table>${rows.map((cells) => `<tr><td>${cells.join('<td>')}`).join('')}</table>`,
  );
  await catalogue.keyboard.press('Control+a');
  await catalogue.keyboard.press('Control+c');
  await page.bringToFront();
  await app.press('Control+v');
  await expect(app.lines('100')).toHaveText('100 1# $aVzorová, Alena');
  await expect(app.lines('264')).toHaveText('264 #1 $aBrno :$bLípa');
});

test('a paste or a file past its limit is refused by name, and what is open stays', async ({
  app,
  page,
}, testInfo) => {
  await app.paste(BOOK);
  await app.control('245 $a').focus();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '500 ## $aPoznámka\n'.repeat(600_000));
    document.activeElement!.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  });
  await expect(page.getByRole('alert')).toContainText('10 MB');
  const path = testInfo.outputPath('huge.mrc');
  writeFileSync(path, '');
  truncateSync(path, 2.2e9);
  await app.open(path);
  await expect(page.getByRole('alert')).toContainText(/huge\.mrc.*2 GB/);
  truncateSync(path, 0);
  await expect(app.control('245 $a')).toHaveValue('Tichá řeka :');
});
