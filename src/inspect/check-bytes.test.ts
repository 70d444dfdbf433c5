import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { createWriter, readAll } from '../formats/index.ts';
import { controlField, dataField } from '../record/index.ts';
import { loadSpecification } from '../spec/index.ts';
import { ContentFilter } from '../validate/engine/content-filter.ts';
import { checkRecords } from './check.ts';

const specification = await loadSpecification('marc21-bib', { profile: 'nkcr' });
const LEADER = '00000nam a2200000 i 4500';

function bytesOf(fields) {
  const writer = createWriter('mrc');
  writer.write({ record: { leader: LEADER, fields } });
  return writer.flush();
}

const note = (...values) =>
  dataField(
    '500',
    ' ',
    ' ',
    values.map((value) => ({ code: 'a', value })),
  );

const findings = (record, bytes?) => checkRecords([{ record, specification, bytes }], {})[0];

it('finds the same in a record with and without its bytes', async () => {
  const unit = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...'aZ7.řЖ–„', 'a b') },
    { weight: 1, arbitrary: fc.constantFrom(...' \t\xa0\x1b\x7f\u0301\ufffd\u2003\u3000$‡ǂ漢😀', 'Å™') },
  );
  const value = fc.string({ unit, maxLength: 5, minLength: 0 });
  const field = fc.oneof(
    value.map((text) => controlField('001', text)),
    fc.array(value, { maxLength: 3 }).map((values) => note(...values)),
  );
  const fired = new Set();
  for (const fields of fc.sample(fc.array(field, { minLength: 1, maxLength: 2 }), {
    seed: 1,
    numRuns: 3000,
  })) {
    const [{ record, verbatim, bytes }] = await readAll(bytesOf(fields));
    if (!verbatim) continue;
    expect(findings(record, bytes)).toEqual(findings(record));
    for (const { rule } of findings(record)) fired.add(rule);
  }
  expect([...fired]).toEqual(
    expect.arrayContaining([
      'stray-space',
      'empty-subfield',
      'empty-field',
      'control-character',
      'decomposed-letter',
      'lost-character',
    ]),
  );
});

it('does not search the values of a record whose bytes show ordinary text', () => {
  const searched = vi.spyOn(ContentFilter.prototype, 'bitsIn');
  const fields = [note('Žluťoučký kůň – „úpěl“', 'Преступление и наказание')];
  findings({ leader: LEADER, fields }, bytesOf(fields));
  expect(searched).not.toHaveBeenCalled();
  searched.mockRestore();
});

it('searches a value that holds a field terminator', () => {
  const bytes = bytesOf([note('a#b')]).map((byte) => (byte === 0x23 ? 0x1e : byte));
  const rules = findings({ leader: LEADER, fields: [note('a\x1eb')] }, bytes).map(({ rule }) => rule);
  expect(rules).toContain('control-character');
});
