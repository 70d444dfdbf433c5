import { join } from 'node:path';
import type { App } from './app.ts';
import { book, expect, file, test } from './app.ts';
import { corpus } from './corpus.ts';

const authority = (id: string, ...lines: string[]) =>
  ['LDR 00000nz##a2200000n##4500', `001 ${id}`, ...lines, '\n'].join('\n');

const SAMPLE = file(
  'subjects.txt',
  [
    authority(
      't1',
      '072 #7 $a556$xHydrologie$2Konspekt$97',
      '080 ## $a556.53$2MRF_2003',
      '150 ## $ařeky',
      '550 ## $wh$apotoky$7t2',
      '680 ## $iPřirozené vodní toky.',
      '750 07 $arivers$2eczenas',
    ),
    authority('t2', '150 ## $apotoky', '550 ## $wg$ařeky$7t1'),
    authority(
      'g1',
      '043 ## $ae-xr---$be-xr-jc$2czenas',
      '080 ## $a(437.319)$2MRF_2014',
      '151 ## $aLhota (Česko)',
      '751 07 $aLhota (Czechia)$2eczenas',
    ),
  ].join(''),
);

async function startBook(app: App, authorities: string | typeof SAMPLE) {
  await app.command('New record: Book');
  await expect(app.control('020 $a')).toBeFocused();
  await app.settings('Authorities');
  await app.dialog.locator('input[type=file]').setInputFiles(authorities);
  await expect(app.dialog).toContainText(/\d headings/);
  await app.button('Close').click();
  await expect(app.dialog).toHaveCount(0);
  await app.control('650 $a').focus();
}

async function highlight(app: App, start: string, name: RegExp) {
  await app.type(start);
  await expect(app.page.getByRole('listbox').getByRole('option').first()).toHaveText(name);
  await app.press('ArrowDown');
}

async function addSubject(app: App) {
  await app.press('Enter');
  await app.type('650');
  await app.press('Enter');
  await expect(app.editor.locator('.stop[aria-label^="650 $a"]:focus')).toHaveValue('');
}

async function expectBlock(app: App, lines: string[]) {
  const tags = ['043', '072', '080', '650', '651'].map((tag) => `.line[data-tag="${tag}"]`);
  await expect(app.preview.locator(tags.join())).toHaveText(lines);
}

test('namesakes are offered for a heading without a number, and only a sole match is fixed in bulk', async ({
  app,
}) => {
  const people = [
    authority('p1', '100 1# $aVzor, Jan', '678 0# $aBásník.'),
    authority('p2', '100 1# $aVzor, Jan', '678 0# $aChemik.'),
    authority('p3', '100 1# $aVzorová, Eva,$d1971-'),
  ];
  await app.paste(book('a', 'Řeka', '700 1# $aVzor, Jan$4edt', '700 1# $aVzorová, Eva,$d1971-$4edt'));
  await app.settings('Authorities');
  await app.dialog.locator('input[type=file]').setInputFiles(file('people.txt', people.join('')));
  await expect(app.dialog).toContainText('3 headings');
  await app.button('Close').click();
  const findings = app.page.locator('.problem[data-rule="authority-link"]');
  const inRecord = app.page.getByRole('menuitem', { name: 'Fix all like this in the record' });
  await expect(findings).toHaveCount(2);
  await findings
    .first()
    .getByRole('button', { name: /^More for/ })
    .click();
  await expect(app.page.getByRole('menuitem')).toHaveCount(1);
  await app.press('Escape');
  await findings
    .last()
    .getByRole('button', { name: /^More for/ })
    .click();
  await inRecord.click();
  await expect(findings).toHaveCount(1);
  await findings.getByRole('button', { name: /Chemik/ }).click();
  await expect(app.lines('700')).toHaveText([/Vzor, Jan\$7p2/, /1971-\$7p3/]);
});

test('a cancelled load leaves the earlier authorities as they were', async ({ app }) => {
  await startBook(app, SAMPLE);
  const many = Array.from({ length: 200_000 }, (_, at) => authority(`n${at}`, `150 ## $ařeka ${at}`));
  await app.settings('Authorities');
  await app.dialog.locator('input[type=file]').setInputFiles(file('many.txt', many.join('')));
  await app.button('Cancel loading').click();
  await expect(app.button('Cancel loading')).toHaveCount(0);
  await app.page.reload();
  await app.settings('Authorities');
  await expect(app.dialog).toContainText('subjects.txt (3 headings)');
});

test('the starts of two headings give the whole subject block', async ({ app }) => {
  await startBook(app, SAMPLE);
  await highlight(app, 'rek', /řeky Přirozené vodní toky/);
  await app.press('Enter', 'Alt+Enter');
  await addSubject(app);
  await highlight(app, 'lho', /Lhota.*place/);
  await app.press('Tab');
  await expect(app.control('651 $a')).toBeFocused();
  await app.press('Alt+Enter');
  const block = [
    '043 ## $ae-xr---$be-xr-jc$2czenas',
    '072 #7 $a556$xHydrologie$2Konspekt$97',
    '080 ## $a556.53$2MRF',
    '080 ## $a(437.319)$2MRF',
    '650 07 $ařeky$7t1$2czenas',
    '650 09 $arivers$2eczenas',
    '651 #7 $aLhota (Česko)$7g1$2czenas',
    '651 #9 $aLhota (Czechia)$2eczenas',
  ];
  await expectBlock(app, block);
  await expect(app.control('651 $a')).toBeFocused();
  await app.press('Control+z');
  await expectBlock(
    app,
    block.filter((line) => !/^043|437|Czechia/.test(line)),
  );
});

test('terms are walked, ticks are changed and subdivisions complete', async ({ app, page }) => {
  await startBook(app, SAMPLE);
  const highlighted = page.getByRole('listbox').getByRole('option', { selected: true });
  await highlight(app, 'pot', /potoky/);
  await app.press('ArrowRight');
  await expect(highlighted).toHaveText(/řeky.*broader/);
  await expect(page.getByRole('listbox')).toContainText('← back to “potoky”');
  await app.press('ArrowLeft');
  await expect(highlighted).toHaveText(/potoky/);
  await app.press('ArrowRight');
  await expect(highlighted).toHaveText(/řeky/);
  await app.press('Enter');
  await page.getByRole('checkbox', { name: '650 rivers' }).click();
  await app.press('Alt+Shift+Enter', 'ArrowRight', 'Space', 'Enter');
  await expect(app.control('650 $a')).toBeFocused();
  await app.press('End');
  await app.type('$$z');
  await highlight(app, 'lho', /Lhota/);
  await app.press('Enter');
  await expectBlock(app, [
    '072 #7 $a556$xHydrologie$2Konspekt$97',
    '650 07 $ařeky$zLhota (Česko)$7t1$2czenas',
  ]);
});

test('typed text stays unless a heading is highlighted', async ({ app, page }) => {
  await startBook(app, SAMPLE);
  await app.type('pot');
  await expect(page.getByRole('option', { name: /potoky/ })).toBeVisible();
  await app.press('Tab');
  await expect(app.control('650 $a')).toHaveValue('pot');
});

test('a book gets its subject block from the national authorities', async ({ app }) => {
  test.skip(!corpus, 'LISTEK_CORPUS is not set');
  await startBook(app, join(corpus, 'czech-authority/nkcr-tables/wnew_m_43.xml'));
  await highlight(app, 'sita kr', /šitá krajka/);
  await app.press('Enter', 'Alt+Enter');
  await addSubject(app);
  await highlight(app, 'skot', /Skotnice/);
  await app.press('Enter', 'Alt+Enter');
  await expectBlock(app, [
    '043 ## $ae-xr---$be-xr-mo$2czenas',
    '072 #7 $a74$xKresba. Umělecká řemesla$2Konspekt$921',
    '080 ## $a746.22$2MRF',
    '080 ## $a(437.326)$2MRF',
    '650 07 $ašitá krajka$7ph1090865$2czenas',
    '650 09 $aneedle lace$2eczenas',
    '651 #7 $aSkotnice (Česko)$7ge1090731$2czenas',
    '651 #9 $aSkotnice (Czechia)$2eczenas',
  ]);
});
