import { expect, test } from 'vitest';
import { controlField } from '../../record/index.ts';
import { book } from '../../record/records.test-data.ts';
import { mrcOf } from '../../record/samples.test-data.ts';
import { createWriter, readAll } from '../index.ts';

const rules = (item: Parameters<ReturnType<typeof createWriter>['write']>[0], dropSystemFields = false) =>
  createWriter('xml', { dropSystemFields })
    .write(item)
    .findings.map(({ rule, location }) => `${rule} ${location.tag}`);

test.each([
  [['001 x', '245 00 $aA', 'CAT ## $aB'], []],
  [['CAT ## $aB', '001 x'], ['xml-system-field CAT']],
  [['245 00 $aA', '001 x'], ['xml-field-order 001']],
])('%j is held to the MARC21slim schema, parsed or copied', async (lines, expected) => {
  const [entry] = await readAll(mrcOf([book(...lines)]));
  expect([rules({ record: book(...lines) }), rules(entry!)]).toEqual([expected, expected]);
});

test('FMT breaks the schema until system fields are left out', () => {
  const record = { ...book(), fields: [controlField('FMT', 'BK'), controlField('001', 'x')] };
  expect([rules({ record }), rules({ record }, true)]).toEqual([['xml-system-field FMT'], []]);
});
