import { expect, it } from 'vitest';
import { formatLocation } from '../../record/index.ts';
import { minimalRecordChecklist } from '../index.ts';
import { sampleRecord, specificationFor } from '../samples.test-data.ts';

async function states(lines, flavour = 'marc21-bib') {
  const items = minimalRecordChecklist(sampleRecord(flavour, lines), await specificationFor(flavour, 'skcr'));
  return Object.fromEntries(items.map(({ location, state }) => [formatLocation(location), state]));
}

it('tells what a book has, lacks, and needs only where it applies', async () => {
  expect(await states(['264 #1 $aBrno', '264 #4 $c©2024'])).toMatchObject({
    '245 $a': 'met',
    '264 $a': 'met',
    '264 $b': 'missing',
    '264 $c': 'missing',
    '020': 'if-applicable',
  });
});

it('takes either 072 or 080', async () => {
  expect((await states([]))['072 $a']).toBe('missing');
  const withUdc = await states(['080 ## $a556$2MRF']);
  expect([withUdc['072 $a'], withUdc['080 $a']]).toEqual([undefined, 'met']);
});

it('asks no RDA fields of an older record', async () => {
  const older = await states(['LDR 00000nam#a2200000#a#4500', '260 ## $aBrno']);
  expect([older['260 $a'], older['336 $a']]).toEqual(['met', undefined]);
});

it('is empty for an authority record', async () => {
  expect(await states([], 'marc21-auth')).toEqual({});
});
