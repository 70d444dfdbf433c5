import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits, dataField, settle } from './index.ts';
import { SEEDED, anyDraft, anyEdits, book, field, lines } from './records.test-data.ts';

const form = book(
  '020 ## $a?',
  '245 10 $b?$aŘeka$c?',
  '500 ## $a',
  '650 07 $a?$2czenas?',
  '651 #7 $aBrno$2czenas?',
);

test('what was only offered is left out, and an empty subfield of the record stays', () => {
  expect(lines(settle(form).record)).toEqual(['245 10 $aŘeka', '500 ## $a', '651 #7 $aBrno$2czenas']);
});

test('a record without drafts is its own settled form', () => {
  const record = book('245 10 $aŘeka');
  expect(settle(record).record).toBe(record);
});

test('a missing field or subfield points at the draft that offers it', () => {
  const { toDraft } = settle(form);
  expect(toDraft({ tag: '650' })).toEqual({ tag: '650', field: 3 });
  expect(toDraft({ tag: '245', field: 0, code: 'c' })).toEqual({
    tag: '245',
    field: 1,
    subfield: 2,
    code: 'c',
  });
  expect(toDraft({ tag: '300' })).toEqual({ tag: '300' });
});

test('an unused draft has no place in the settled record', () => {
  const { fromDraft } = settle(form);
  expect(fromDraft({ tag: '020', field: 0 })).toBeUndefined();
  expect(fromDraft({ tag: '245', field: 1, subfield: 0, code: 'b' })).toEqual({ tag: '245', field: 0 });
});

test('a fix keeps the drafts of its field, and a new field goes between drafts by its tag', () => {
  const edits = settle(form).editsToDraft([
    { type: 'replaceField', at: 0, field: field('245 00 $aŘeka$cVzorová') },
    { type: 'insertField', at: 2, field: field('504 ## $aRejstřík') },
  ]);
  expect(lines(applyEdits(form, edits)).slice(1, 5)).toEqual([
    '245 00 $b?$aŘeka$cVzorová',
    '500 ## $a',
    '504 ## $aRejstřík',
    '650 07 $a?$2czenas?',
  ]);
});

test('a field with no subfields is no draft', () => {
  const record = { ...form, fields: [...form.fields, dataField('700', '1', ' ', [])] };
  expect(settle(record).record.fields.at(-1)?.tag).toBe('700');
});

test('editing the form does to the export what editing the settled record would', () => {
  fc.assert(
    fc.property(anyDraft, anyEdits, (draft, editsFor) => {
      const { record, editsToDraft } = settle(draft);
      const edits = editsFor(record);
      expect(settle(applyEdits(draft, editsToDraft(edits))).record).toEqual(applyEdits(record, edits));
    }),
    SEEDED,
  );
});

test('every settled subfield leads to its text in the form, and back', () => {
  fc.assert(
    fc.property(anyDraft, (draft) => {
      const { record, toDraft, fromDraft } = settle(draft);
      record.fields.forEach((one, at) => {
        if (one.kind === 'control') return;
        one.subfields.forEach(({ code, value }, subfield) => {
          const place = { tag: one.tag, field: at, subfield, code };
          const inForm = toDraft(place);
          expect(draft.fields[inForm.field!]).toHaveProperty(['subfields', inForm.subfield!, 'value'], value);
          expect(fromDraft(inForm)).toEqual(place);
        });
      });
    }),
    SEEDED,
  );
});
