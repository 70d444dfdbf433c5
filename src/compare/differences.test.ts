import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { MarcRecord } from '../record/index.ts';
import { applyEdits, controlField, dataField, sameRecord } from '../record/index.ts';
import { SEEDED, anyEdits, anyRecord, book, field } from '../record/records.test-data.ts';
import { differences, effectsOf } from './differences.ts';

function shown(before: MarcRecord, after: MarcRecord): (string | undefined)[][] {
  return differences(before, after).map((one) => [one.before, one.after]);
}

test('a changed field is paired with the one it was, not with a deleted neighbour', () => {
  expect(shown(book('650 07 $ahory', '650 07 $ařeky'), book('650 07 $ařeky$zČesko'))).toEqual([
    ['650 07 $ahory', undefined],
    ['650 07 $ařeky', '650 07 $ařeky$zČesko'],
  ]);
});

test('a retagged field is one difference', () => {
  expect(shown(book('440 #0 $aŘada'), book('490 #0 $aŘada'))).toEqual([['440 #0 $aŘada', '490 #0 $aŘada']]);
});

test('a # that became a blank is a difference, and shows as one', () => {
  const [[before, after] = []] = shown({ ...book(), fields: [controlField('008', 'a#')] }, book('008 a#'));
  expect(after).toBe('008 a#');
  expect(before).toMatch(/^008 a\{.+\}$/);
});

test('three hundred changed fields are three hundred differences', () => {
  const notes = (text: string): MarcRecord =>
    book(...Array.from({ length: 300 }, (_, at) => `500 ## $a${text}${at}`));
  expect(shown(notes('a'), notes('b'))).toEqual(
    Array.from({ length: 300 }, (_, at) => [`500 ## $aa${at}`, `500 ## $ab${at}`]),
  );
});

const anyPair = fc.oneof(
  fc.tuple(anyRecord, anyRecord),
  fc.tuple(anyRecord, anyEdits).map(([record, editsFor]) => [record, applyEdits(record, editsFor(record))]),
);

test('reverting all the differences, from the last, gives the earlier record', () => {
  fc.assert(
    fc.property(anyPair, ([before, after]) => {
      const found = differences(before!, after!);
      expect(found.length === 0).toBe(sameRecord(before!, after!));
      expect(applyEdits(after!, found.map(({ revert }) => revert).reverse())).toEqual(before);
    }),
    SEEDED,
  );
});

test('reverting them one at a time, in any order, gives the earlier record and does what each shows', () => {
  fc.assert(
    fc.property(anyPair, fc.nat(), ([before, after], choice) => {
      let record = after!;
      for (let turn = 0; turn < 20; turn += 1) {
        const found = differences(before!, record);
        const one = found[choice % found.length];
        if (!one) break;
        expect(effectsOf(record, [one.revert])).toEqual([{ before: one.after, after: one.before }]);
        record = applyEdits(record, [one.revert]);
      }
      expect(record).toEqual(before);
    }),
    SEEDED,
  );
});

test('the effect of each edit is told of the record as the one before left it', () => {
  const effects = effectsOf(book('001 1', '500 ## $aA'), [
    { type: 'removeField', at: 0 },
    { type: 'replaceField', at: 0, field: field('500 ## $aB') },
  ]);
  expect(effects).toEqual([{ before: '001 1' }, { before: '500 ## $aA', after: '500 ## $aB' }]);
});

test('the effect of an edit leaves out the subfields that are only offered', () => {
  const offered = { code: 'd', value: '', draft: true } as const;
  const named = (value: string) => dataField('100', '1', ' ', [{ code: 'a', value }, offered]);
  const record = { leader: '', fields: [named('Vzor ')] };
  expect(effectsOf(record, [{ type: 'replaceField', at: 0, field: named('Vzor') }])).toEqual([
    { before: '100 1# $aVzor ', after: '100 1# $aVzor' },
  ]);
});
