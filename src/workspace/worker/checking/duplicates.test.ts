import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { MarcRecord } from '../../../record/index.ts';
import { formatMessage, reportRow } from '../../../record/index.ts';
import { SEEDED, book } from '../../../record/records.test-data.ts';
import { DUPLICATE_RULE, SharedNumbers, numbersOf, readingNotes } from '../../../inspect/index.ts';
import { DELETED } from '../../storage/change.ts';
import { DEFAULT_SETTINGS } from '../../settings/settings.ts';
import { copyAll, nth, put, serviceOf } from '../service.test-data.ts';
import { RecordService } from '../service.ts';

const numbered = (...numbers: number[]): MarcRecord[] => numbers.map((number) => book(`001 n${number}`));

function total(service: RecordService): number {
  return service.overview().rules.find(({ rule }) => rule === DUPLICATE_RULE)?.findings ?? 0;
}

async function told(service: RecordService, id: number): Promise<string[]> {
  const { state, original } = (await service.fetch(id))!;
  return readingNotes(state!, original).map(({ message }) => formatMessage(message, 'en').split('.')[0]!);
}

test('a shared number is in the totals, the row, the filter, the CSV and the record', async () => {
  const service = await serviceOf(numbered(1, 2, 1));
  expect(total(service)).toBe(1);
  const [first, , third] = await service.rows(0, 3, []);
  expect(third?.counts).toEqual({ ...first?.counts, warning: first!.counts!.warning + 1 });
  await service.query({ search: '', rule: DUPLICATE_RULE });
  expect([...service.listedIds()]).toEqual([nth(3)]);
  expect(await (await service.findingsCsv('cs'))!.text()).toContain('Číslo n1 má i záznam 1.');
  expect(await told(service, nth(3))).toEqual(['Record 1 has the number n1 too']);
});

test('the note follows the deletion of the other record, its undo and its new place', async () => {
  const service = await serviceOf(numbered(2, 1, 1));
  put(service, nth(2), DELETED);
  expect([await told(service, nth(3)), total(service)]).toEqual([[], 0]);
  put(service, nth(2), undefined);
  expect(await told(service, nth(3))).toEqual(['Record 2 has the number n1 too']);
  put(service, nth(1), DELETED);
  expect(await told(service, nth(3))).toEqual(['Record 1 has the number n1 too']);
});

test('while typing, the note stays with its number and goes when that changes', async () => {
  const { original } = (await (await serviceOf(numbered(1, 1))).fetch(nth(2)))!;
  const notes = (...fields: string[]): unknown => readingNotes({ record: book(...fields) }, original);
  expect(notes('FMT BK', '001 n1')).toMatchObject([{ severity: 'warning', location: { field: 1 } }]);
  expect(notes('001 n12')).toEqual([]);
  expect(notes('001 n1', '003 CZ-BrMZK')).toEqual([]);
});

test('a copy in another file is found, until the rule is switched off', async () => {
  const service = await serviceOf(numbered(1));
  await copyAll(service);
  await service.check();
  expect(total(service)).toBe(1);
  service.configure({ ...DEFAULT_SETTINGS, disabledRules: [DUPLICATE_RULE] });
  await service.check();
  expect(total(service)).toBe(0);
});

test('after any edits the findings are those of validating the exported file', async () => {
  const fields = fc.subarray(['001 n1', '003 A', '035 ## $an1', '035 ## $an2', '035 ## $an3', '500 ## $aX'], {
    minLength: 1,
  });
  const anyBook = fields.map((lines) => book(...lines));
  const edits = fc.array(fc.tuple(fc.nat(4), fc.option(anyBook, { freq: 3 })), { maxLength: 5 });
  const used = new RecordService();
  await fc.assert(
    fc.asyncProperty(fc.array(anyBook, { minLength: 5, maxLength: 5 }), edits, async (records, made) => {
      const service = await serviceOf(records, used);
      const now: (MarcRecord | null)[] = [...records];
      for (const [at, record] of made) {
        put(service, nth(at + 1), record ? { record } : DELETED);
        now[at] = record;
        if (at % 2) await service.check();
      }
      const check = new SharedNumbers(DEFAULT_SETTINGS);
      const expected = now
        .filter((one) => one !== null)
        .map((record, at) => check.check(numbersOf(record), at + 1));
      for (const [at, id] of service.listedIds().entries()) {
        const { notes } = (await service.fetch(id))!.original;
        const [found, wanted] = [notes, expected[at]!].map((list) =>
          list.map((one) => reportRow(one, 0, '', 'cs')),
        );
        expect(found).toEqual(wanted);
      }
      await service.check();
      expect(total(service)).toBe(expected.flat().length);
    }),
    { ...SEEDED, numRuns: 60 },
  );
});
