import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  applyEdits,
  isSystemTag,
  placeForTag,
  sortFields,
  withSubfieldValue,
  withoutSubfield,
} from './index.ts';
import { SEEDED, anyRecord, book, field, line, lines } from './records.test-data.ts';

test('each edit counts in the record as the one before left it, and the old record stays', () => {
  const record = book('001 1', '245 10 $aŘeka', '500 ## $aA');
  const edited = applyEdits(record, [
    { type: 'removeField', at: 0 },
    { type: 'insertField', at: 2, field: field('650 07 $ařeky') },
    { type: 'moveField', at: 0, to: 2 },
    { type: 'replaceField', at: 0, field: field('500 ## $aB') },
    { type: 'setLeader', value: 'x' },
  ]);
  expect([edited.leader, ...lines(edited)]).toEqual(['x', '500 ## $aB', '650 07 $ařeky', '245 10 $aŘeka']);
  expect(lines(record)).toEqual(['001 1', '245 10 $aŘeka', '500 ## $aA']);
});

test.each([
  ['001', 1],
  ['245', 2],
  ['650', 4],
  ['999', 4],
  ['OWN', 5],
])('a new %s goes to place %i, among system fields too', (tag, place) => {
  const record = book('FMT BK', '100 1# $aA', '650 07 $aB', '650 07 $aC', 'SYS 1');
  expect(placeForTag(record, tag)).toBe(place);
});

test('a subfield that is given a value is no longer a draft', () => {
  expect(line(withSubfieldValue(field('650 07 $a?$2czenas?'), 0, 'řeky'))).toBe('650 07 $ařeky$2czenas?');
  expect(line(withoutSubfield(field('650 07 $aA$xB$xC'), 1))).toBe('650 07 $aA$xC');
});

test('sorting orders the tags, and keeps equal tags in order and system fields in place', () => {
  fc.assert(
    fc.property(anyRecord, (record) => {
      const numeric = record.fields.filter(({ tag }) => !isSystemTag(tag)).sort((a, b) => +a.tag - +b.tag);
      const expected = record.fields.map((one) => (isSystemTag(one.tag) ? one : numeric.shift()));
      const sorted = applyEdits(record, sortFields(record));
      expect(sorted.fields).toEqual(expected);
      expect(sortFields(sorted)).toEqual([]);
    }),
    SEEDED,
  );
});
