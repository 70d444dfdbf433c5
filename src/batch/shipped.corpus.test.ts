import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { corpus, corpusFiles } from '../../e2e/corpus.ts';
import { readAll } from '../formats/index.ts';
import { checkRecord } from '../inspect/index.ts';
import type { MarcRecord } from '../record/index.ts';
import { detectFlavour, formatField, isSystemTag } from '../record/index.ts';
import { RULES, validateRecord } from '../validate/index.ts';
import { inspector } from './recipes.test-data.ts';
import { RecipeRun } from './run.ts';
import { SHIPPED_RECIPES } from './shipped.ts';

async function czechRecords(): Promise<MarcRecord[]> {
  const records: MarcRecord[] = [];
  for (const { path } of corpusFiles('czech-marc21/'))
    for (const { record } of await readAll(readFileSync(path))) if (record) records.push(record);
  for (const flavour of new Set(records.map(detectFlavour))) await inspector.prepare(flavour);
  return records;
}

const specificationOf = (record: MarcRecord) => inspector.specification(detectFlavour(record));

function faults(record: MarcRecord): string[] {
  return checkRecord(record, specificationOf(record))
    .filter(({ severity }) => severity !== 'notice')
    .map(({ rule }) => rule);
}

/** The fields that a recipe has no business with. */
function content(record: MarcRecord, own: RegExp): string[] {
  const others = record.fields.filter(({ tag }) => !own.test(tag) && !isSystemTag(tag));
  return others.map((field) => formatField(field));
}

describe.skipIf(!corpus)('on the corpus', { timeout: 120_000 }, () => {
  test.each([
    ['take-over', /^(8[4-7]|9)/],
    ['aacr2-to-rda', /^(040|245|26[04]|300|33[678])/],
    // Safe fixes may touch any field.
    ['union-delivery', /^/],
  ])('%s adds no error or warning, spares other fields, and is done after one run', async (name, own) => {
    const records = await czechRecords();
    const run = new RecipeRun(SHIPPED_RECIPES.get(name)!, { inspector, sigla: 'XXA001' });
    const results = await run.apply(records.map((record) => ({ record })));
    const harmed = results.flatMap((result, at) => {
      if (!result) return [];
      const [before, after] = [records[at]!, result.state.record];
      expect(content(after, own)).toEqual(content(before, own));
      const known = faults(before);
      return faults(after)
        .filter((rule) => !known.includes(rule))
        .map((rule) => `${rule} in ${formatField(after.fields[0]!)}`);
    });
    expect(harmed).toEqual([]);
    expect(results.filter(Boolean).length).toBeGreaterThan(100);
    expect((await run.apply(results.map((result) => result?.state))).filter(Boolean)).toEqual([]);
  });

  test('a rule that runs alone for a fix finds what it finds among the others', async () => {
    for (const record of await czechRecords()) {
      const all = validateRecord(record, specificationOf(record));
      for (const { id } of RULES.filter(({ id }) => all.some(({ rule }) => rule === id)))
        expect(validateRecord(record, specificationOf(record), { only: id })).toEqual(
          all.filter(({ rule }) => rule === id),
        );
    }
  });
});
