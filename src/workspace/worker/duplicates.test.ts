import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { MarcRecord } from '../../record/index.ts';
import { formatMessage, reportRow } from '../../record/index.ts';
import { SEEDED, book } from '../../record/records.test-data.ts';
import { DUPLICATE_RULE, SharedNumbers, readingNotes } from '../../inspect/index.ts';
import { DELETED, pack } from '../storage/packing.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { deskOf, nth } from './desk.test-data.ts';
import { Desk } from './desk.ts';

const numbered = (...numbers: number[]): MarcRecord[] => numbers.map((number) => book(`001 n${number}`));

function total(desk: Desk): number {
  return desk.overview().rules.find(({ rule }) => rule === DUPLICATE_RULE)?.findings ?? 0;
}

async function told(desk: Desk, id: number): Promise<string[]> {
  const { state, original } = (await desk.fetch(id))!;
  return readingNotes(state!, original).map(({ message }) => formatMessage(message, 'en').split('.')[0]!);
}

test('a shared number is in the totals, the row, the filter, the CSV and the record', async () => {
  const desk = await deskOf(numbered(1, 2, 1));
  expect(total(desk)).toBe(1);
  const [first, , third] = await desk.rows(0, 3, []);
  expect(third?.counts).toEqual({ ...first?.counts, warning: first!.counts!.warning + 1 });
  await desk.query({ search: '', rule: DUPLICATE_RULE });
  expect([...desk.listedIds()]).toEqual([nth(3)]);
  expect(await (await desk.findingsCsv('cs'))!.text()).toContain('Číslo n1 má i záznam 1.');
  expect(await told(desk, nth(3))).toEqual(['Record 1 has the number n1 too']);
});

test('the note follows the deletion of the other record, its undo and its new place', async () => {
  const desk = await deskOf(numbered(2, 1, 1));
  desk.put(nth(2), DELETED);
  expect([await told(desk, nth(3)), total(desk)]).toEqual([[], 0]);
  desk.put(nth(2), undefined);
  expect(await told(desk, nth(3))).toEqual(['Record 2 has the number n1 too']);
  desk.put(nth(1), DELETED);
  expect(await told(desk, nth(3))).toEqual(['Record 1 has the number n1 too']);
});

test('while typing, the note stays with its number and goes when that changes', async () => {
  const { original } = (await (await deskOf(numbered(1, 1))).fetch(nth(2)))!;
  const notes = (...fields: string[]): unknown => readingNotes({ record: book(...fields) }, original);
  expect(notes('FMT BK', '001 n1')).toMatchObject([{ severity: 'warning', location: { field: 1 } }]);
  expect(notes('001 n12')).toEqual([]);
  expect(notes('001 n1', '003 CZ-BrMZK')).toEqual([]);
});

test('a copy in another source is found, until the rule is switched off', async () => {
  const desk = await deskOf(numbered(1));
  await desk.open({ id: 2, kind: 'made', name: '', blob: (await desk.copies('all'))! });
  await desk.check();
  expect(total(desk)).toBe(1);
  desk.configure({ ...DEFAULT_SETTINGS, disabledRules: [DUPLICATE_RULE] });
  await desk.check();
  expect(total(desk)).toBe(0);
});

test('after any edits the findings are those of validating the exported file', async () => {
  const fields = fc.subarray(['001 n1', '003 A', '035 ## $an1', '035 ## $an2', '035 ## $an3', '500 ## $aX'], {
    minLength: 1,
  });
  const anyBook = fields.map((lines) => book(...lines));
  const edits = fc.array(fc.tuple(fc.nat(4), fc.option(anyBook, { freq: 3 })), { maxLength: 5 });
  const used = new Desk();
  await fc.assert(
    fc.asyncProperty(fc.array(anyBook, { minLength: 5, maxLength: 5 }), edits, async (records, made) => {
      const desk = await deskOf(records, used);
      const now: (MarcRecord | null)[] = [...records];
      for (const [at, record] of made) {
        desk.put(nth(at + 1), record ? pack({ record }) : DELETED);
        now[at] = record;
        if (at % 2) await desk.check();
      }
      const check = new SharedNumbers(DEFAULT_SETTINGS);
      const expected = now.filter((one) => one !== null).map((record, at) => check.check(record, at + 1));
      for (const [at, id] of desk.listedIds().entries()) {
        const { notes } = (await desk.fetch(id))!.original;
        const [found, wanted] = [notes, expected[at]!].map((list) =>
          list.map((one) => reportRow(one, 0, '', 'cs')),
        );
        expect(found).toEqual(wanted);
      }
      await desk.check();
      expect(total(desk)).toBe(expected.flat().length);
    }),
    { ...SEEDED, numRuns: 60 },
  );
});
