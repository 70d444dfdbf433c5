import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../limits.ts';
import type { Input } from '../../input.ts';
import { DATE_STYLE, PADDED_STYLE, workbook } from '../workbook.test-data.ts';
import { readSheets } from './index.ts';

async function rowsOf(input: Input) {
  const rows = [];
  for (const sheet of await readSheets(input)) for await (const batch of sheet.rows) rows.push(...batch);
  return rows;
}
const cellsOf = async (input: Input) => (await rowsOf(input)).map(({ cells }) => cells);

const TABLE = [
  ['Autor', 'Název'],
  ['Černý, Jiří', 'Příliš žluťoučký kůň; úpěl'],
];
const WINDOWS_1250: Record<string, number> = {
  á: 0xe1,
  Č: 0xc8,
  ý: 0xfd,
  ř: 0xf8,
  í: 0xed,
  š: 0x9a,
  ž: 0x9e,
  ť: 0x9d,
  č: 0xe8,
  ů: 0xf9,
  ň: 0xf2,
  ú: 0xfa,
  ě: 0xec,
};
const SEMICOLONS = 'Autor;Název\r\nČerný, Jiří;"Příliš žluťoučký kůň; úpěl"\r\n';
const TABS = TABLE.map((row) => row.join('\t')).join('\r\n');

describe('CSV', () => {
  test.each<[string, Input]>([
    ['semicolons', SEMICOLONS],
    ['commas and a byte order mark', '\ufeffAutor,Název\n"Černý, Jiří",Příliš žluťoučký kůň; úpěl'],
    ['tabs', TABS],
    ['Excel’s line that names the separator', `sep=;\r\n${SEMICOLONS}`],
    ['carriage returns alone', SEMICOLONS.replaceAll('\n', '')],
    ['empty rows', SEMICOLONS.replace('\r\n', '\r\n;\r\n\r\n')],
    ['Windows-1250', Uint8Array.from(SEMICOLONS, (letter) => WINDOWS_1250[letter] ?? letter.charCodeAt(0))],
    ['UTF-16', Buffer.from(`\ufeff${TABS}`, 'utf16le')],
  ])('is read with %s', async (_, input) => {
    expect(await cellsOf(input)).toEqual(TABLE);
  });

  test('gives the same rows wherever its chunks are cut', async () => {
    const bytes = Buffer.from(`Autor;Název\r\n${'"Černý ""J.""";"dva\r\nřádky"\r\n'.repeat(3000)}`);
    const chunks = Array.from({ length: Math.ceil(bytes.length / 101) }, (_, at) =>
      bytes.subarray(101 * at, 101 * (at + 1)),
    );
    const rows = await rowsOf(chunks);
    expect(rows.at(-1)?.number).toBe(3001);
    expect(rows.slice(1).map(({ cells }) => cells)).toEqual(Array(3000).fill(['Černý "J."', 'dva\nřádky']));
  });

  test('loses no row to a quotation mark that is not closed, and doubts its row', async () => {
    const rows = await rowsOf('Název;Rok\n"Řeka;1998\nHora;2001\n"Les";2002\n');
    expect(rows.map(({ cells, doubt }) => [...cells, doubt?.key])).toEqual([
      ['Název', 'Rok', undefined],
      ['"Řeka', '1998', 'quotes'],
      ['Hora', '2001', undefined],
      ['Les', '2002', undefined],
    ]);
  });

  test('takes a copied cell that starts with a quotation as it is', async () => {
    expect((await rowsOf('Název\tRok\n"Válka" a jiné\t1998'))[1]).toEqual({
      number: 2,
      cells: ['"Válka" a jiné', '1998'],
    });
  });

  test('does not split a single column at its commas', async () => {
    expect(await cellsOf('Název\nVoda, vzduch\nOheň, země\n')).toEqual([
      ['Název'],
      ['Voda, vzduch'],
      ['Oheň, země'],
    ]);
  });
});

describe('XLSX', () => {
  test('cells are read as they are shown', async () => {
    const row = [
      9788070504277,
      0.1 + 0.2,
      [`s="${DATE_STYLE}"`, '<v>45306</v>'],
      [`s="${PADDED_STYLE}"`, '<v>12</v>'],
      ['t="e"', '<f>1/0</f><v>#DIV/0!</v>'],
      ['t="n"', '<f>A1</f>'],
      ['t="str"', '<f>"a"</f><v>a</v>'],
      ['t="n"', '<v>4.2000001234567891E+17</v>'],
    ] as const;
    expect(await cellsOf(workbook({ List: [row] }))).toEqual([
      ['9788070504277', '0.3', '2024-01-15', '00012', '#DIV/0!', '#N/A', 'a', '4.20000012345679E+17'],
    ]);
  });

  test.each(['1', 'true'])('dates count from 1904 where date1904 is %s', async (flag) => {
    const bytes = workbook({ List: [[[`s="${DATE_STYLE}"`, '<v>43844</v>']]] }, `date1904="${flag}"`);
    expect(await cellsOf(bytes)).toEqual([['2024-01-15']]);
  });

  test('empty sheets are left out, and rows keep their numbers', async () => {
    const sheets = await readSheets(workbook({ A: [], B: [[], [''], ['x']] }));
    expect(sheets.map(({ name, top }) => [name, top])).toEqual([['B', [{ number: 3, cells: ['x'] }]]]);
  });

  test('a cell in the far corner is refused before the sheet is filled up to it', async () => {
    const bytes = workbook({ List: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' });
    await expect(readSheets(bytes)).rejects.toThrow('reaches to the cell XFD1048576');
  });

  test('a workbook that unpacks past the limit is refused', async () => {
    const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(100) }));
    bytes.writeUInt32LE(LIMITS.workbookBytes + 1, 22);
    await expect(readSheets(bytes)).rejects.toThrow('over the limit of 256 MB');
  });

  test('a cut workbook is refused, not read in part', async () => {
    const bytes = workbook({ List: Array.from({ length: 2000 }, (_, at) => [at, `název ${at}`]) });
    await expect(readSheets(bytes.subarray(0, bytes.length / 2))).rejects.toThrow('cut off');
  });
});
