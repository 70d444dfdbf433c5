import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { MarcRecord } from '../../record/index.ts';
import { applyEdits, sameRecord, settle } from '../../record/index.ts';
import { BOOK_LEADER, SEEDED, anyDraft, book, lines } from '../../record/records.test-data.ts';
import { strayFindings } from '../../inspect/notes.ts';
import type { RecordState } from '../../record/index.ts';
import { readText, textOf } from './text-edits.ts';

function typed(record: MarcRecord, ...text: string[]): RecordState {
  const { edits, strays } = readText(text.join('\n'), record);
  return { record: applyEdits(record, edits), strays };
}

test('showing a record as text changes nothing', () => {
  fc.assert(
    fc.property(anyDraft, (record) => {
      expect(readText(textOf({ record }), record)).toMatchObject({ edits: [], strays: [], problems: [] });
    }),
    SEEDED,
  );
});

test('the record becomes what the text says', () => {
  fc.assert(
    fc.property(anyDraft, anyDraft, (old, wanted) => {
      expect(sameRecord(typed(old, textOf({ record: wanted })).record, wanted)).toBe(true);
    }),
    SEEDED,
  );
});

test('half-typed lines come back in their places', () => {
  const strays = fc.array(
    fc.tuple(fc.nat(9), fc.constantFrom('6', '650 0', '245 10 Řeka', '500 ## $', BOOK_LEADER.slice(0, 2))),
  );
  fc.assert(
    fc.property(anyDraft, strays, (record, added) => {
      const text = textOf({ record }).split('\n');
      for (const [at, stray] of added) text.splice(at, 0, stray);
      const state = typed(record, ...text);
      expect(state.record).toEqual(record);
      expect(textOf(state)).toBe(text.join('\n'));
    }),
    SEEDED,
  );
});

test('one changed line is one edit', () => {
  const { edits } = readText(
    `${BOOK_LEADER}\n001 1\n245 10 $aŘeky\n500 ## $aA`,
    book('001 1', '245 10 $aŘeka', '500 ## $aA'),
  );
  expect(edits).toMatchObject([{ type: 'replaceField', at: 1 }]);
});

test('a field that stops being one keeps its text, and an error says that it is not exported', () => {
  const state = typed(book('245 10 $aŘeka'), BOOK_LEADER, '245 1 $aŘeka');
  expect(state.record.fields).toEqual([]);
  expect(strayFindings(state)).toMatchObject([
    { severity: 'error', message: { values: { line: 2, text: '245 1 $aŘeka' } } },
  ]);
});

test('deleting or spoiling the leader line leaves the leader', () => {
  const record = book('001 1');
  expect(typed(record, '001 1')).toEqual({ record, strays: [] });
  const spoilt = typed(record, 'LDR00000', '001 1');
  expect(spoilt.record).toEqual(record);
  expect(textOf(spoilt)).toBe('LDR00000\n001 1');
});

test.each([
  ['650 07 $a?$2czenas?', '650 07 $ařeky$2czenas', ['650 07 $ařeky$2czenas']],
  ['650 07 $a?$2czenas?', '650 04 $a$2czenas', []],
  ['650 07 $a?$2czenas?', '650 07 $ařeky$7$2czenas', ['650 07 $ařeky$2czenas']],
  ['041 0# $acze?', '041 1# $acze', ['041 1# $acze']],
  ['041 0# $acze?', '040 ## $acze$b', ['040 ## $acze']],
  ['500 ## $aA$b', '500 ## $aB$b', ['500 ## $aB$b']],
  ['001 1', '001 ', []],
])('%s typed over as “%s” exports %j', (old, text, exported) => {
  expect(lines(settle(typed(book(old), BOOK_LEADER, text).record).record)).toEqual(exported);
});
