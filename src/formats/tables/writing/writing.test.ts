import { spawnSync } from 'node:child_process';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { workFolder } from '../../../../e2e/command.ts';
import type { MarcRecord } from '../../../record/index.ts';
import { dataField } from '../../../record/index.ts';
import { book } from '../../../record/records.test-data.ts';
import { createTableWriter } from './index.ts';

const RECORD = book(
  '001 000123',
  '008 240115s2024####xr############000#0#cze#d',
  '020 ## $a9788070504277',
  '245 00 $a=1+1 <řeka> & "hora" _x0041_',
  '650 07 $ařeky',
  '650 07 $ahory$zČesko$zPolsko',
);
const COLUMNS = ['001', '020$a', '245$a', '650$a', '650$z', '008/15-17'];

async function written(format: 'csv' | 'xlsx', records: MarcRecord[], options = {}) {
  const writer = await createTableWriter(format, { columns: COLUMNS, ...options });
  const rules = records.flatMap((record) => writer.write({ record }).findings.map(({ rule }) => rule));
  return { bytes: Buffer.from(writer.finish()), rules };
}

test('CSV has a header of paths, marked cells and the separator of the language', async () => {
  expect((await written('csv', [RECORD], { language: 'cs' })).bytes.toString()).toBe(
    '\ufeff001;020$a;245$a;650$a;650$z;008/15-17\r\n' +
      `"'000123";"'9788070504277";"'=1+1 <řeka> & ""hora"" _x0041_";"řeky | hory";"| Česko ¦ Polsko";"xr"\r\n`,
  );
});

test('every cell of XLSX is text', async () => {
  const sheet = strFromU8(unzipSync((await written('xlsx', [RECORD])).bytes)['xl/worksheets/sheet1.xml']!);
  expect(sheet.match(/<c [^>]*>/g)!.map((cell) => /t="(\w+)"/.exec(cell)?.[1])).toEqual(
    Array(12).fill('inlineStr'),
  );
});

test('what a row cannot hold is told', async () => {
  const titled = (value: string) => ({
    ...RECORD,
    fields: [dataField('245', '0', '0', [{ code: 'a', value }])],
  });
  const { rules } = await written('xlsx', [titled('a\nb'), titled('a'.repeat(40_000)), book('500 ## $aa')], {
    columns: ['245$a'],
  });
  expect(rules).toEqual(['table-cell-changed', 'table-limit', 'table-columns-unfit']);
});

test.each(['245$', 'Název', '008/37-35', '001$a', '245/01'])('the column “%s” is refused', async (path) => {
  await expect(createTableWriter('csv', { columns: [path] })).rejects.toThrow(`“${path}” names no field`);
});

// It takes LibreOffice several seconds to start, so this runs only with the corpus tests.
const hasOffice = !!process.env.LISTEK_CORPUS && spawnSync('soffice', ['--version']).error === undefined;

test.skipIf(!hasOffice)('LibreOffice shows the values of XLSX', { timeout: 120_000 }, async () => {
  const { cwd, read } = workFolder({ 'a.xlsx': (await written('xlsx', [RECORD])).bytes });
  const asTabs = 'csv:Text - txt - csv (StarCalc):9,34,76';
  spawnSync(
    'soffice',
    [`-env:UserInstallation=file://${cwd}/profile`, '--headless', '--convert-to', asTabs, 'a.xlsx'],
    { cwd },
  );
  expect(
    read('a.csv')
      .trimEnd()
      .split('\n')
      .map((line) => line.split('\t').map((cell) => cell.replace(/^"|"$/g, ''))),
  ).toEqual([
    COLUMNS,
    ['000123', '9788070504277', '=1+1 <řeka> & ""hora"" _x0041_', 'řeky | hory', '| Česko ¦ Polsko', 'xr'],
  ]);
});
