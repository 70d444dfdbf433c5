import { expect, test } from 'vitest';
import { readRecords, writeRecords } from '../index.ts';

test('the library reads a list on a template and writes chosen columns', async () => {
  const entries = readRecords('Řeka;x;1998\n', {
    format: 'csv',
    columns: ['245$a', '', '264$c'],
    template: 'map',
    sigla: 'XXA001',
  });
  const workbook = await writeRecords(entries, {
    format: 'xlsx',
    columns: ['LDR/06', '245$a', '008/07-10', '910$a'],
  }).bytes();
  const csv = writeRecords(readRecords(workbook), {
    format: 'csv',
    columns: ['LDR/06', '245$a', '008/07-10', '910$a'],
    language: 'cs',
  });
  expect(await csv.text()).toBe('LDR/06;245$a;008/07-10;910$a\r\n"e";"Řeka";"1998";"XXA001"\r\n');
});
