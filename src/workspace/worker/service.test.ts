import { expose } from 'comlink';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { corpus, corpusFiles } from '../../../e2e/corpus.ts';
import { OBSOLETE_DATE_TYPE } from '../../convert/index.ts';
import { readAll } from '../../formats/index.ts';
import { SEEDED, book, field } from '../../record/records.test-data.ts';
import { tryExpression } from '../../batch/index.ts';
import { Inspector } from '../../inspect/inspector.ts';
import { DELETED } from '../storage/change.ts';
import { mrcOf, unimarcBook } from '../../record/samples.test-data.ts';
import { DEFAULT_SETTINGS } from '../settings/settings.ts';
import { MRC, column, commit, copyAll, nth, open, put, serviceOf, titled } from './service.test-data.ts';
import { RecordService } from './service.ts';
import type { Operation } from './changing/planning.ts';

const ADD_NOTE: Operation = { type: 'recipe', recipe: { steps: [{ add: '500 ## $aDar' }] } };
const many = (count: number): string[] => Array.from({ length: count }, (_, at) => `Svazek ${at}`);

async function exported(service: RecordService, options = {}): Promise<Buffer> {
  return Buffer.from(await (await service.export('all', { ...MRC, ...options }))!.blob.arrayBuffer());
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe('opening', () => {
  test('files that are read at once are listed and numbered in their order', async () => {
    const service = new RecordService();
    const titles = many(1500);
    const blob = new Blob([
      mrcOf(titles.map((title) => book(`245 00 $a${title}`, `500 ## $a${'x'.repeat(900)}`))),
    ]);
    const reading = [open(service, 1, blob), open(service, 2, new Blob(['245 00 $aPoslední']))];
    expect((await service.fetch(nth(1)))?.state?.record.fields[0]).toEqual(field('245 00 $aSvazek 0'));
    const early = await column(service);
    expect(early.length).toBeLessThan(1500);
    await service.fetch(nth(1100));
    const rows = await service.rows(0, Infinity, ['title']);
    expect(rows.slice(0, 1100).map(({ number, cells }) => [number, cells.title])).toEqual(
      titles.slice(0, 1100).map((title, at) => [at + 1, title]),
    );
    await Promise.all(reading);
    expect(await column(service)).toEqual([...titles, 'Poslední']);
  });

  test('text that is no record leaves its reason', async () => {
    const service = await serviceOf(new Blob(['Dobrý den']));
    expect(service.overview()).toMatchObject({ total: 0, files: [{ fault: { key: expect.any(String) } }] });
    expect(await service.fetch(nth(1))).toBeUndefined();
  });

  test('an unreadable record keeps its place and bytes, and export names it', async () => {
    const good = mrcOf(titled('A'));
    const service = await serviceOf(
      new Blob([good, '00060nam a22000XX i 4500 not a record at all\x1d', good]),
    );
    expect((await service.rows(0, 3, [])).map(({ unreadable }) => unreadable)).toEqual([false, true, false]);
    expect(Buffer.from((await service.fetch(nth(2)))!.original.bytes!).toString()).toContain('not a record');
    expect(await service.plan('all', ADD_NOTE)).toMatchObject({ examined: 3, changed: 2 });
    expect(await service.export('all', MRC)).toMatchObject({
      written: 2,
      refused: 1,
      shortfalls: [{ number: 2, written: false }],
    });
  });
});

describe('the table', () => {
  test('titles are in Czech order, numbers by value, and empty cells last either way', async () => {
    const order = ['Cesta', 'Čaj', 'Díl 2', 'Díl 10', 'Hrad', 'Chata', 'Ibis', 'Řeka', 'Sen'];
    const service = await serviceOf([book('500 ## $aX'), ...titled(...order.toSorted())]);
    await service.query({ search: '', sort: { column: 'title', descending: false } });
    expect(await column(service)).toEqual([...order, '']);
    await service.query({ search: '', sort: { column: 'title', descending: true } });
    expect(await column(service)).toEqual([...order.toReversed(), '']);
  });

  test('a search ignores case and diacritics, sees edits, and limits a change to what it lists', async () => {
    const service = await serviceOf(titled('Tichá řeka', 'Řeka', 'Hora'));
    put(service, nth(3), { record: titled('Řeka je tichá')[0]! });
    await service.query({ search: 'REKA ticha' });
    expect([...service.listedIds()]).toEqual([nth(1), nth(3)]);
    await service.plan('listed', { type: 'deleteRecords' });
    commit(service);
    expect(service.overview()).toMatchObject({ total: 1, listed: 0 });
    expect(await service.nearest(nth(3))).toBe(nth(2));
  });

  test('a later search overtakes an earlier one', async () => {
    const service = await serviceOf(titled('Řeka', 'Hora'));
    expect(await Promise.all([service.query({ search: 'reka' }), service.query({ search: 'hora' })])).toEqual(
      [false, true],
    );
    expect(await column(service)).toEqual(['Hora']);
  });
});

describe('checking', () => {
  const blanks = (service: RecordService): number | undefined =>
    service.overview().rules.find(({ rule }) => rule === 'stray-space')?.records;

  test('totals, the filter and the CSV follow edits and settings', async () => {
    const service = await serviceOf(titled('A  B', 'C', 'D  E'));
    expect(blanks(service)).toBe(2);
    put(service, nth(1), { record: titled('A B')[0]! });
    await service.query({ search: '', rule: 'stray-space' });
    expect([blanks(service), ...service.listedIds()]).toEqual([1, nth(3)]);
    const csv = (await (await service.findingsCsv('en'))!.text()).split('\n');
    expect(csv.filter((line) => line.includes('stray-space'))).toEqual([expect.stringMatching(/^3\D/)]);
    service.configure({ ...DEFAULT_SETTINGS, disabledRules: ['stray-space'] });
    await service.check();
    expect([blanks(service), service.overview().checked]).toEqual([undefined, 3]);
  });

  test('an edit has only its own record checked again', async () => {
    const service = await serviceOf(titled(...many(20)));
    const inspect = vi.spyOn(Inspector.prototype, 'inspectAll');
    put(service, nth(7), { record: titled('A')[0]! });
    await service.check();
    expect(inspect.mock.calls.map(([records]) => records.length)).toEqual([1]);
  });

  test('a record that breaks the check is reported, and the rest are checked', async () => {
    const { inspectAll } = Inspector.prototype;
    vi.spyOn(Inspector.prototype, 'inspectAll').mockImplementation(function (records) {
      if (records.some(({ state }) => state.record.fields.at(-1).subfields[0].value === 'Svazek 600'))
        throw new Error('broken');
      return inspectAll.call(this, records);
    });
    // So many that records are checked together.
    const service = await serviceOf(titled(...many(700)));
    await service.query({ search: '', rule: 'not-checked' });
    expect([service.overview().checked, ...service.listedIds()]).toEqual([700, nth(601)]);
  });
});

describe('a change to many records', () => {
  test('is previewed, made, undone to the very bytes, and redone', async () => {
    const records = titled(...many(450));
    const service = await serviceOf(records);
    const plan = await service.plan('all', ADD_NOTE);
    expect(plan).toMatchObject({ examined: 450, changed: 450 });
    expect(plan?.samples[0]).toMatchObject({
      number: 1,
      title: 'Svazek 0',
      differences: [{ after: '500 ## $aDar' }],
    });
    expect(await column(service, '500')).toEqual(Array(450).fill(''));
    const { patch, inverse } = commit(service);
    service.apply(inverse);
    expect((await exported(service)).equals(mrcOf(records))).toBe(true);
    service.apply(patch);
    expect(await column(service, '500')).toEqual(Array(450).fill('Dar'));
  });

  test('spares a record that was edited after the preview', async () => {
    const service = await serviceOf(titled('A', 'B'));
    await service.plan('all', ADD_NOTE);
    put(service, nth(2), { record: titled('C')[0]! });
    expect(commit(service).count).toBe(1);
    expect(await column(service)).toEqual(['A', 'C']);
  });

  test('that is cancelled leaves no earlier plan to be made in its place', async () => {
    const service = await serviceOf(titled('A'));
    await service.plan('all', { type: 'deleteRecords' });
    const planning = service.plan('all', ADD_NOTE);
    service.cancel('change');
    expect(await planning).toBeUndefined();
    expect(commit(service).count).toBe(0);
  });

  test('fixes the obsolete type of date over a file', async () => {
    const service = await serviceOf(['h', 'd', 'j'].map(unimarcBook));
    expect(await service.plan('all', { type: 'fix', rule: OBSOLETE_DATE_TYPE })).toMatchObject({
      changed: 2,
    });
    commit(service);
    expect(
      await column(await serviceOf(new Blob([new Uint8Array(await exported(service))])), '008/06'),
    ).toEqual(['t', 's', 'e']);
    expect(await column(service, '100$a/08')).toEqual(['h', 'd', 'j']);
  });

  test('continues in MARC 21 with what export would have written', async () => {
    const service = await serviceOf([unimarcBook('d'), ...titled('A')]);
    const before = await exported(service);
    expect(
      await service.plan('all', { type: 'recipe', recipe: { steps: [{ convert: true }] } }),
    ).toMatchObject({ changed: 1 });
    commit(service);
    await service.check();
    expect(service.overview().unimarc).toBe(0);
    expect(await exported(service, { unconverted: true })).toEqual(before);
  });

  const expression: Operation = {
    type: 'recipe',
    recipe: { steps: [{ replace: '*', find: '(.)(?:a)+$', with: '$1y', regex: true }] },
  };

  /** Node has no Web Worker: this stands in for it, with or without an answer. */
  function stubWorker(answers: boolean): MessagePort {
    const { port1, port2 } = new MessageChannel();
    if (answers) expose(tryExpression, port2);
    vi.stubGlobal('Worker', function () {
      return Object.assign(port1, { terminate: () => port1.close() });
    });
    return port2;
  }

  test('runs an expression in a worker of its own', async () => {
    stubWorker(true);
    const service = await serviceOf(titled('Řeka', 'Les'));
    await service.plan('all', expression);
    expect(commit(service).count).toBe(1);
    expect(await column(service)).toEqual(['Řeky', 'Les']);
  });

  test('can be cancelled while an expression runs without end', async () => {
    const service = await serviceOf(titled('Řeka'));
    stubWorker(false).onmessage = () => service.cancel('change');
    expect(await service.plan('all', expression)).toBeUndefined();
    expect(service.overview().jobs).toEqual([]);
  });
});

describe('export', () => {
  test('converts UNIMARC unless told not to, and the tally counts its subfields', async () => {
    const records = [unimarcBook('d'), unimarcBook('d')];
    const service = await serviceOf(records);
    expect((await exported(service, { format: 'line' })).toString()).toContain(
      '$aTichá řeka /$cAlena Vzorová',
    );
    expect((await exported(service, { unconverted: true })).equals(mrcOf(records))).toBe(true);
    expect((await service.conversionTally())?.counts['200$a']).toMatchObject({ converted: 2, reported: 0 });
  });

  test('leaves out drafts, and tells of half-typed lines and of a record that is too long', async () => {
    const service = await serviceOf(titled('A', 'B'));
    put(service, nth(1), {
      record: book('245 00 $aA$b?', '650 07 $a?$2czenas?'),
      strays: [{ line: 3, text: '50' }],
    });
    put(service, nth(2), { record: titled('B'.repeat(10_000))[0]! });
    expect((await exported(service)).equals(mrcOf(titled('A')))).toBe(true);
    expect((await service.export('all', MRC))?.shortfalls).toMatchObject([
      { number: 2, written: false },
      { number: 1, written: true, findings: [{ rule: 'unfinished-line' }] },
    ]);
  });

  test('that is cancelled gives no file', async () => {
    const service = await serviceOf(titled('A'));
    const exporting = service.export('all', MRC);
    service.cancel('export');
    expect(await exporting).toBeUndefined();
  });

  test('holds the edits, deletions and copies made in any order', async () => {
    const steps = fc.array(
      fc.tuple(fc.integer({ min: 1, max: 4 }), fc.constantFrom('X', 'Y', 'delete', 'revert')),
    );
    const used = new RecordService();
    await fc.assert(
      fc.asyncProperty(steps, async (made) => {
        const titles = ['A', 'B', 'C', 'D'];
        const [service, now] = [await serviceOf(titled(...titles), used), [...titles]];
        for (const [number, step] of made) {
          now[number - 1] = step === 'revert' ? titles[number - 1]! : step;
          put(
            service,
            nth(number),
            step === 'revert' ? undefined : step === 'delete' ? DELETED : { record: titled(step)[0]! },
          );
        }
        await copyAll(service);
        const kept = now.filter((title) => title !== 'delete');
        expect((await exported(service)).equals(mrcOf(titled(...kept, ...kept)))).toBe(true);
        await service.check();
        expect(service.overview().checked).toBe(kept.length * 2);
      }),
      { ...SEEDED, numRuns: 40 },
    );
  });

  test.skipIf(!corpus)('gives back byte for byte the real records that needed no repair', async () => {
    const files = corpusFiles('czech-marc21/cnb-wikidata/', 'unimarc/sciencespo/cotes8.mrc');
    const entries = (await Promise.all(files.map(({ path }) => readAll(readFileSync(path))))).flat();
    const sound = entries.flatMap(({ verbatim, bytes }) => (verbatim && bytes ? [bytes] : []));
    expect(sound.length).toBeGreaterThan(40);
    const file = Buffer.concat(sound);
    expect((await exported(await serviceOf(new Blob([file])), { unconverted: true })).equals(file)).toBe(
      true,
    );
  });
});
