import { expect, test } from 'vitest';
import { applyEdits } from '../record/index.ts';
import { book, field, line, lines } from '../record/records.test-data.ts';
import type { Heading } from './source.ts';
import { subjectBlock, subjectBlockEdits } from './subject-block.ts';

function heading(text: string, ...carried: string[]): Heading {
  return { id: 'x1', ...field(text), carried: carried.map(field) };
}

const RIVERS = heading(
  '150 ## $ařeky',
  '072 #7 $a556$xHydrologie$2Konspekt$97',
  '080 ## $a556.53$cřeky$2MRF_2003',
  '089 ## $a556',
  '750 07 $arivers$2eczenas',
  '750 #0 $aStreams',
);
const TOWN = heading('151 ## $aLhota', '043 ## $ae-xr---$be-xr-jc$2czenas', '751 07 $aLhota$2eczenas');

/** The heading stands in the last field. A doubtful field is marked with `?`. */
function offered(chosen: Heading, ...fields: string[]): string[] {
  const block = subjectBlock(book(...fields), fields.length - 1, chosen);
  return block.map((one) => (one.sure ? '' : '? ') + line(one.field));
}

function completed(chosen: Heading, at: number, ...fields: string[]): string[] {
  const record = book(...fields);
  const block = subjectBlock(record, at, chosen).map((one) => one.field);
  const after = applyEdits(record, subjectBlockEdits(record, [...block, ...block]));
  return lines(after);
}

test('a topic brings its group, its number and its twin', () => {
  expect(offered(RIVERS, '650 07 $ařeky')).toEqual([
    '072 #7 $a556$xHydrologie$2Konspekt$97',
    '080 ## $a556.53$2MRF',
    '650 09 $arivers$2eczenas',
  ]);
});

test('what the record has is not offered, and a second group or a twin without its subdivision is in doubt', () => {
  expect(offered(RIVERS, '072 #7 $a91', '080 ## $a556.53', '650 07 $ařeky$zČesko')).toEqual([
    '? 072 #7 $a556$xHydrologie$2Konspekt$97',
    '? 650 09 $arivers$2eczenas',
  ]);
});

test.each([
  [
    ['080 ## $a(81)', '080 ## $a(87)'],
    ['? 080 ## $a(81)$2MRF', '? 080 ## $a(87)$2MRF'],
  ],
  [['080 ## $a(81)$2MRF_2003', '080 ## $a(81)$2MRF_2014'], ['080 ## $a(81)$2MRF']],
  [['080 ## $a59MRF'], ['? 080 ## $a59MRF$2MRF']],
  [['089 ## $a59'], ['080 ## $a59$2MRF']],
])('%j gives %j', (carried, expected) => {
  expect(offered(heading('151 ## $aX', ...carried), '651 #7 $aX')).toEqual(expected);
});

test('a place that is an author brings nothing', () => {
  expect(offered(TOWN, '710 1# $aLhota')).toEqual([]);
});

test('empty codes are filled, and an empty subject field is left for the next heading', () => {
  const fields = [
    '072 #7 $a$x$2Konspekt$9',
    '080 ## $a$2MRF',
    '650 07 $ařeky',
    '650 07 $a$2czenas',
    '700 1# $aX',
  ];
  expect(completed(RIVERS, 2, ...fields)).toEqual([
    '072 #7 $a556$xHydrologie$2Konspekt$97',
    '080 ## $a556.53$2MRF',
    '650 07 $ařeky',
    '650 07 $a$2czenas',
    '650 09 $arivers$2eczenas',
    '700 1# $aX',
  ]);
});

test('area and period codes join the field that is there', () => {
  expect(completed(TOWN, 1, '043 ## $ae-pl---$ae-xr---$be-xr-us$2czenas', '651 #7 $aLhota')).toEqual([
    '043 ## $ae-pl---$ae-xr---$be-xr-us$be-xr-jc$2czenas',
    '651 #7 $aLhota',
    '651 #9 $aLhota$2eczenas',
  ]);
  const century = heading('148 ## $a20. století', '045 ## $ax-x-');
  expect(completed(century, 1, '045 ## $aw-w-', '648 #7 $a20. století')[0]).toBe('045 ## $aw-w-$ax-x-');
});
