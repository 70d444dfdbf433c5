import { expect, test } from 'vitest';
import { book } from '../record/records.test-data.ts';
import { loadSpecification } from './index.ts';
import { specAt } from './spec-at.ts';

test('a place in a coded value has its position and the text there', async () => {
  const specification = await loadSpecification('marc21-bib');
  const record = book('008 240115s2024####xr', '245 14 $aThe river');
  expect(specAt(specification, record, { tag: '008', field: 0, start: 9 })).toMatchObject({
    position: { start: 7, end: 10 },
    text: '2024',
  });
  expect(specAt(specification, record, { tag: 'LDR', start: 7 }).text).toBe('m');
  expect(specAt(specification, record, { tag: '245', field: 1, indicator: 2 }).text).toBe('4');
});

test('a subfield after $1 is defined by the embedded field', async () => {
  const specification = await loadSpecification('unimarc-bib');
  const { subfield } = specAt(specification, book('461 #1 $12001 $aŘada'), {
    tag: '461',
    field: 0,
    subfield: 1,
  });
  expect(subfield).toBe(specification.fields.get('200')!.subfields!.get('a'));
});
