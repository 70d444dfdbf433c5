import { expect, test } from 'vitest';
import type { Finding, MarcRecord } from '../record/index.ts';
import { book, field } from '../record/records.test-data.ts';
import { readingNotes } from './notes.ts';

const message = { key: 'unsure', template: { cs: '', en: '' }, values: {} };
const swapped = field('100 #1 $aVzor');

function noteAt(at: number): Finding {
  const fix = { label: message, safe: false, edits: [{ type: 'replaceField', at, field: swapped } as const] };
  return { rule: 'unsure', severity: 'warning', location: { tag: '100', field: at }, message, fixes: [fix] };
}

function notesIn(record: MarcRecord, note: Finding): readonly Finding[] {
  return readingNotes({ record }, { state: { record: book('100 1# $aVzor') }, notes: [note] });
}

test('a note and its fix follow their field when another is added above it', () => {
  expect(notesIn(book('020 ## $a1', '100 1# $aVzor'), noteAt(0))).toEqual([noteAt(1)]);
});

test('a note on a changed field is history, and cannot undo the change', () => {
  expect(notesIn(book('100 1# $aVzorová'), noteAt(0))).toEqual([
    { ...noteAt(0), severity: 'notice', fixes: [] },
  ]);
});

test('a note on the leader stands until the leader changes', () => {
  const note = { ...noteAt(0), location: { tag: 'LDR' }, fixes: [] };
  expect(notesIn(book(), note)).toEqual([note]);
  expect(notesIn({ leader: '', fields: [] }, note)).toMatchObject([{ severity: 'notice' }]);
});
