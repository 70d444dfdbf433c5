import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { corpus, corpusFiles } from '../../../e2e/corpus.ts';
import { TABLE_FORMATS, readAll } from '../../formats/index.ts';
import { onOneLine } from '../../formats/tables/cell-safety.ts';
import { cellOf, parseColumns, splitCell } from '../../formats/tables/columns.ts';
import { defaultColumns } from '../../formats/tables/writing/index.ts';
import type { MarcRecord } from '../../record/index.ts';
import {
  FLAVOURS,
  controlField,
  dataField,
  dataFields,
  detectFlavour,
  subfieldValues,
} from '../../record/index.ts';
import { readTable, writeTable } from './tables.test-data.ts';

const PIECES = [
  ...`'"=+-@;,|¦\\$#<&_ 0179aEř中😀`,
  ' | ',
  '_x0041_',
  'constructor',
  '0012',
  '1.5',
  '9788070504277',
];
const value = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
  .map((pieces) => pieces.join('').trim())
  .filter(Boolean);
const values = (code: string, minLength: number) =>
  fc.array(
    value.map((text) => ({ code, value: text })),
    { minLength, maxLength: 2 },
  );
const subject = fc
  .tuple(values('a', 0), values('z', 0))
  .map((parts) => parts.flat())
  .filter(({ length }) => length > 0);
const indicator = fc.constantFrom(...' 017');
const record = fc
  .record({
    id: value,
    language: fc.string({ unit: fc.constantFrom(...'abz| '), minLength: 3, maxLength: 3 }),
    title: value,
    subjects: fc.array(subject, { maxLength: 3 }),
    links: fc.array(fc.tuple(indicator, indicator, values('u', 1)), { maxLength: 2 }),
  })
  .map(({ id, language, title, subjects, links }): MarcRecord => ({
    leader: '00000nam a2200000 i 4500',
    fields: [
      controlField('001', id),
      controlField('008', `240115s2024    xr            000 0 ${language} d`),
      dataField('245', '0', '0', [{ code: 'a', value: title }]),
      ...subjects.map((subfields) => dataField('650', '0', '7', subfields)),
      ...links.map(([ind1, ind2, subfields]) => dataField('856', ind1, ind2, subfields)),
    ],
  }));

const COLUMNS = ['001', '008/35-37', '245$a', '650$a', '650$z', '856'];

function valuesOf(one: MarcRecord) {
  const control = (tag: string) =>
    one.fields.flatMap((field) => (field.tag === tag && field.kind === 'control' ? field.value : []));
  const subfields = (tag: string, code: string) =>
    dataFields(one, tag).map((field) => subfieldValues(field, code));
  return [
    control('001'),
    control('008')[0]?.slice(35, 38),
    subfields('245', 'a'),
    subfields('650', 'a'),
    subfields('650', 'z'),
    dataFields(one, '856'),
  ];
}

test.each(TABLE_FORMATS)(
  '%s that is exported and imported again gives the same values',
  { timeout: 120_000 },
  async (format) => {
    await fc.assert(
      fc.asyncProperty(fc.array(record, { minLength: 1, maxLength: 5 }), async (records) => {
        const entries = await readTable(await writeTable(records, format, COLUMNS));
        expect(entries.map((entry) => valuesOf(entry.record!))).toEqual(records.map(valuesOf));
      }),
      { seed: 17, numRuns: 100 },
    );
  },
);

test.skipIf(!corpus)(
  'no file of the corpus is read differently for the sake of tables',
  { timeout: 300_000 },
  async () => {
    for (const { name, path } of corpusFiles()) {
      const bytes = readFileSync(path);
      const outcome = (reading: ReturnType<typeof readAll>) =>
        reading.then(
          (entries) => JSON.stringify(entries.map(({ record, findings }) => [record, findings])),
          String,
        );
      expect((await outcome(readTable(bytes))) === (await outcome(readAll(bytes))), name).toBe(true);
    }
  },
);

/** A field that has nothing in any column is not made again, so it leaves no gap among the others. */
const filled = (cell: string) => JSON.stringify(splitCell(cell).filter(({ length }) => length > 0));

/** Keeps the test short. */
const RECORDS_OF_A_FILE = 40;

const MORE_COLUMNS = [
  'LDR/06',
  '008/07-10',
  '008/15-17',
  '040',
  '500',
  '650$a',
  '650$z',
  '650$2',
  '606$a',
  '700$4',
  '856$u',
];

test.skipIf(!corpus).each(TABLE_FORMATS)(
  'the corpus has the same values after a trip through %s',
  { timeout: 300_000 },
  async (format) => {
    const all: MarcRecord[] = [];
    for (const { path } of corpusFiles()) {
      const entries = await readAll(readFileSync(path)).catch(() => []);
      all.push(...entries.slice(0, RECORDS_OF_A_FILE).flatMap((entry) => entry.record ?? []));
    }
    const changed: string[][] = [];
    let cells = 0;
    for (const flavour of FLAVOURS) {
      const paths = [...defaultColumns(flavour), ...MORE_COLUMNS];
      const columns = parseColumns(paths);
      const records = all.filter(
        (one) => detectFlavour(one) === flavour && columns.some((column) => cellOf(one, column)),
      );
      const entries = await readTable(await writeTable(records, format, paths));
      expect(entries).toHaveLength(records.length);
      records.forEach((one, at) => {
        for (const column of columns) {
          const [before, after] = [
            onOneLine(cellOf(one, column)).trim(),
            cellOf(entries[at]!.record!, column),
          ];
          // An empty cell leaves what the template has.
          if (before && filled(before) !== filled(after)) changed.push([column.path, before, after]);
          if (before) cells += 1;
        }
      });
    }
    console.info(`${format}: ${cells} cells of ${all.length} records, ${changed.length} changed`);
    expect(changed).toEqual([]);
  },
);
