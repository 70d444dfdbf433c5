import { expect, test } from 'vitest';
import { loadConverter } from '../../convert/index.ts';
import { parseRecord } from '../../record/index.ts';
import { book, lines } from '../../record/records.test-data.ts';
import { loadSpecification } from '../../spec/index.ts';
import { compareRecords, holdingChoices, merged } from './index.ts';

const specification = await loadSpecification('marc21-bib');
const convert = await loadConverter('unimarc-bib');

function kept(record, other) {
  const comparison = compareRecords({ record }, other, specification);
  const { holdings, copies } = holdingChoices(comparison);
  return lines(merged(comparison, new Set([...holdings, ...copies])).state.record);
}

test('every 910 and all data on copies come across, each once, and nothing else does', () => {
  const other = book(
    '500 ## $aPoznámka',
    '910 ## $aABA001',
    '910 ## $aBOA001$b7',
    '996 ## $b2',
    '998 ## $ax',
  );
  expect(kept(book('910 ## $aABA001', '996 ## $b1'), other)).toEqual([
    '910 ## $aABA001',
    '910 ## $aBOA001$b7',
    '996 ## $b1',
    '996 ## $b2',
  ]);
});

test.each(['nkcr', 'plain'])('the 910 of a UNIMARC duplicate comes across under %s', (profile) => {
  const unimarc = parseRecord(['LDR 00000nam##2200000###450#', '200 1# $aŘeka', '910 ## $aBOA001$b7']);
  expect(kept(book('910 ## $aABA001'), convert(unimarc, { profile }).record)).toEqual([
    '910 ## $aABA001',
    '910 ## $aBOA001$b7',
  ]);
});
