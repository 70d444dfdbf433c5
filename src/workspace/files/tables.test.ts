import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { workbook } from '../../formats/tables/workbook.test-data.ts';
import { loadTableImport } from '../../inspect/index.ts';
import { TestBrowser } from '../browser.test-data.ts';

const LIST = 'Autor;Název;ISBN\nNovák, Jan;Řeka;9,78807E+12\nMalá, Eva;Hora;\n';

async function confirm(browser: TestBrowser) {
  const table = browser.state.tables[0]!;
  const plan = await (await loadTableImport()).guessPlan(table.sheets[table.firstSheet]!.top);
  browser.workspace.dismissTable();
  await browser.workspace.importTable(table, table.firstSheet, plan);
}

test('a header of paths opens without a question', async () => {
  const browser = await TestBrowser.with(new File(['001,245$a\nx1,Řeka\nx2,Hora\n'], 'knihy.csv'));
  expect(browser.state.tables).toEqual([]);
  expect(browser.state.files).toMatchObject([{ name: 'knihy', kind: 'own' }]);
  expect(await browser.titles()).toEqual(['Řeka', 'Hora']);
});

test('a column with values but no path is asked about', async () => {
  const browser = await TestBrowser.with(new File(['001,,245$a\nx1,půjčeno,Řeka\n'], 'knihy.csv'));
  expect(browser.state.tables).toHaveLength(1);
});

test('a list waits for its mapping, and its records and their notes survive a reload', async () => {
  const browser = await TestBrowser.with(new File([LIST], 'knihy.csv'));
  expect(browser.state.files).toEqual([]);
  await confirm(browser);
  const before = await browser.exported();
  await browser.reload();
  expect(await browser.titles()).toEqual(['Řeka', 'Hora']);
  expect(await browser.exported()).toEqual(before);
  await browser.show(0);
  expect(browser.state.current?.inspection?.problems.map(({ rule }) => rule)).toContain(
    'table-number-rounded',
  );
});

test('pasted cells are added as one undo step', async () => {
  const browser = await TestBrowser.with();
  await browser.workspace.openText('245 00 $aLes');
  expect(await browser.workspace.openText(LIST.replaceAll(';', '\t'))).toBe(true);
  await confirm(browser);
  expect(await browser.titles()).toEqual(['Les', 'Řeka', 'Hora']);
  await browser.workspace.undo();
  expect(await browser.titles()).toEqual(['Les']);
});

test('a workbook starts at its sheet with known columns, and offers the next', async () => {
  const bytes = workbook({
    Pokyny: [['Vyplňte']],
    Knihy: [
      ['Název', 'Rok'],
      ['Řeka', 1998],
    ],
  });
  const browser = await TestBrowser.with(new File([bytes as BlobPart], 'fond.xlsx'));
  await confirm(browser);
  expect(browser.state.files).toMatchObject([{ name: 'fond – Knihy' }]);
  browser.state.notice?.offer?.take();
  expect(browser.state.tables).toMatchObject([{ firstSheet: 0 }]);
});

test('MARC in a file named .csv stays MARC', async () => {
  const browser = await TestBrowser.with(new File(['245 00 $aLes'], 'les.csv'));
  expect(browser.state.files).toMatchObject([{ kind: 'opened' }]);
});

test('an exported table has UNIMARC converted, and does not count as an export of the work', async () => {
  const browser = await TestBrowser.with();
  await browser.workspace.openText('LDR 00000nam##2200000###450#\n101 0# $acze\n200 1# $aŘeka');
  await browser.workspace.exportRecords({ format: 'csv', columns: ['245$a', '008/35-37'] });
  expect(await browser.downloads[0]!.content.text()).toMatch(/^245\$a,008\/35-37\r\n"Řeka\.?","cze"\r\n$/);
  expect(await browser.workspace.lossOnClosing(browser.state.files.map(({ id }) => id))).toBe('unexported');
});
