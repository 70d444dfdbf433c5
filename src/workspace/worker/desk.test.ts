import { expose } from 'comlink';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { corpus, corpusFiles } from '../../../e2e/corpus.ts';
import { OBSOLETE_DATE_TYPE } from '../../convert/index.ts';
import { readAll } from '../../formats/index.ts';
import { SEEDED, book, field } from '../../record/records.test-data.ts';
import type { Replacement } from '../../batch/steps.ts';
import { replacer } from '../../batch/steps.ts';
import { Inspector } from '../../inspect/inspector.ts';
import { DELETED, pack } from '../storage/packing.ts';
import { mrcOf, unimarcBook } from '../../record/samples.test-data.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { MRC, column, deskOf, nth, titled } from './desk.test-data.ts';
import { Desk } from './desk.ts';
import type { Operation } from './planning.ts';

const ADD_NOTE: Operation = { type: 'addField', field: field('500 ## $aDar') };
const many = (count: number): string[] => Array.from({ length: count }, (_, at) => `Svazek ${at}`);

async function exported(desk: Desk, options = {}): Promise<Buffer> {
  return Buffer.from(await (await desk.export('all', { ...MRC, ...options }))!.blob.arrayBuffer());
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe('opening', () => {
  test('sources that are read at once are listed and numbered in their order', async () => {
    const desk = new Desk();
    const titles = many(1500);
    const blob = new Blob([
      mrcOf(titles.map((title) => book(`245 00 $a${title}`, `500 ## $a${'x'.repeat(900)}`))),
    ]);
    const reading = [
      desk.open({ id: 1, kind: 'file', name: 'a.mrc', blob }),
      desk.open({ id: 2, kind: 'paste', name: '', blob: new Blob(['245 00 $aPoslední']) }),
    ];
    expect((await desk.fetch(nth(1)))?.state?.record.fields[0]).toEqual(field('245 00 $aSvazek 0'));
    const early = await column(desk);
    expect(early.length).toBeLessThan(1500);
    await desk.fetch(nth(1100));
    const rows = await desk.rows(0, Infinity, ['title']);
    expect(rows.slice(0, 1100).map(({ number, cells }) => [number, cells.title])).toEqual(
      titles.slice(0, 1100).map((title, at) => [at + 1, title]),
    );
    await Promise.all(reading);
    expect(await column(desk)).toEqual([...titles, 'Poslední']);
  });

  test('text that is no record leaves its reason', async () => {
    const desk = await deskOf(new Blob(['Dobrý den']));
    expect(desk.overview()).toMatchObject({ total: 0, sources: [{ fault: { key: expect.any(String) } }] });
    expect(await desk.fetch(nth(1))).toBeUndefined();
  });

  test('an unreadable record keeps its place and bytes, and export names it', async () => {
    const good = mrcOf(titled('A'));
    const desk = await deskOf(new Blob([good, '00060nam a22000XX i 4500 not a record at all\x1d', good]));
    expect((await desk.rows(0, 3, [])).map(({ unreadable }) => unreadable)).toEqual([false, true, false]);
    expect(Buffer.from((await desk.fetch(nth(2)))!.original.bytes!).toString()).toContain('not a record');
    expect(await desk.plan('all', ADD_NOTE)).toMatchObject({ examined: 3, changed: 2 });
    expect(await desk.export('all', MRC)).toMatchObject({
      written: 2,
      refused: 1,
      shortfalls: [{ number: 2, written: false }],
    });
  });
});

describe('the table', () => {
  test('titles are in Czech order, numbers by value, and empty cells last either way', async () => {
    const order = ['Cesta', 'Čaj', 'Díl 2', 'Díl 10', 'Hrad', 'Chata', 'Ibis', 'Řeka', 'Sen'];
    const desk = await deskOf([book('500 ## $aX'), ...titled(...order.toSorted())]);
    await desk.query({ search: '', sort: { column: 'title', descending: false } });
    expect(await column(desk)).toEqual([...order, '']);
    await desk.query({ search: '', sort: { column: 'title', descending: true } });
    expect(await column(desk)).toEqual([...order.toReversed(), '']);
  });

  test('a search ignores case and diacritics, sees edits, and limits a change to what it lists', async () => {
    const desk = await deskOf(titled('Tichá řeka', 'Řeka', 'Hora'));
    desk.put(nth(3), pack({ record: titled('Řeka je tichá')[0]! }));
    await desk.query({ search: 'REKA ticha' });
    expect([...desk.listedIds()]).toEqual([nth(1), nth(3)]);
    await desk.plan('listed', { type: 'deleteRecords' });
    desk.commit();
    expect(desk.overview()).toMatchObject({ total: 1, listed: 0 });
    expect(desk.nearest(nth(3))).toBe(nth(2));
  });

  test('a later search overtakes an earlier one', async () => {
    const desk = await deskOf(titled('Řeka', 'Hora'));
    expect(await Promise.all([desk.query({ search: 'reka' }), desk.query({ search: 'hora' })])).toEqual([
      false,
      true,
    ]);
    expect(await column(desk)).toEqual(['Hora']);
  });
});

describe('checking', () => {
  const blanks = (desk: Desk): number | undefined =>
    desk.overview().rules.find(({ rule }) => rule === 'stray-space')?.records;

  test('totals, the filter and the CSV follow edits and settings', async () => {
    const desk = await deskOf(titled('A  B', 'C', 'D  E'));
    expect(blanks(desk)).toBe(2);
    desk.put(nth(1), pack({ record: titled('A B')[0]! }));
    await desk.query({ search: '', rule: 'stray-space' });
    expect([blanks(desk), ...desk.listedIds()]).toEqual([1, nth(3)]);
    const csv = (await (await desk.findingsCsv('en'))!.text()).split('\n');
    expect(csv.filter((line) => line.includes('stray-space'))).toEqual([expect.stringMatching(/^3\D/)]);
    desk.configure({ ...DEFAULT_SETTINGS, disabledRules: ['stray-space'] });
    await desk.check();
    expect([blanks(desk), desk.overview().checked]).toEqual([undefined, 3]);
  });

  test('an edit has only its own record checked again', async () => {
    const desk = await deskOf(titled(...many(20)));
    const inspect = vi.spyOn(Inspector.prototype, 'inspect');
    desk.put(nth(7), pack({ record: titled('A')[0]! }));
    await desk.check();
    expect(inspect).toHaveBeenCalledTimes(1);
  });

  test('a record that breaks the check is reported, and the rest are checked', async () => {
    vi.spyOn(Inspector.prototype, 'inspect').mockImplementationOnce(() => {
      throw new Error('broken');
    });
    const { checked, rules } = (await deskOf(titled('A', 'B'))).overview();
    expect(checked).toBe(2);
    expect(rules).toContainEqual(expect.objectContaining({ rule: 'not-checked', records: 1 }));
  });
});

describe('a change to many records', () => {
  test('is previewed, made, undone to the very bytes, and redone', async () => {
    const records = titled(...many(450));
    const desk = await deskOf(records);
    const plan = await desk.plan('all', ADD_NOTE);
    expect(plan).toMatchObject({ examined: 450, changed: 450 });
    expect(plan?.samples[0]).toMatchObject({
      number: 1,
      title: 'Svazek 0',
      differences: [{ after: '500 ## $aDar' }],
    });
    expect(await column(desk, '500')).toEqual(Array(450).fill(''));
    const { step } = desk.commit();
    desk.swap(step);
    expect((await exported(desk)).equals(mrcOf(records))).toBe(true);
    desk.swap(step);
    expect(await column(desk, '500')).toEqual(Array(450).fill('Dar'));
  });

  test('spares a record that was edited after the preview', async () => {
    const desk = await deskOf(titled('A', 'B'));
    await desk.plan('all', ADD_NOTE);
    desk.put(nth(2), pack({ record: titled('C')[0]! }));
    expect(desk.commit().changed).toBe(1);
    expect(await column(desk)).toEqual(['A', 'C']);
  });

  test('that is cancelled leaves no earlier plan to be made in its place', async () => {
    const desk = await deskOf(titled('A'));
    await desk.plan('all', { type: 'deleteRecords' });
    const planning = desk.plan('all', ADD_NOTE);
    desk.cancel('change');
    expect(await planning).toBeUndefined();
    expect(desk.commit().changed).toBe(0);
  });

  test('fixes the obsolete type of date over a file', async () => {
    const desk = await deskOf(['h', 'd', 'j'].map(unimarcBook));
    expect(await desk.plan('all', { type: 'fix', rule: OBSOLETE_DATE_TYPE })).toMatchObject({ changed: 2 });
    desk.commit();
    expect(await column(await deskOf(new Blob([new Uint8Array(await exported(desk))])), '008/06')).toEqual([
      't',
      's',
      'e',
    ]);
    expect(await column(desk, '100$a/08')).toEqual(['h', 'd', 'j']);
  });

  test('continues in MARC 21 with what export would have written', async () => {
    const desk = await deskOf([unimarcBook('d'), ...titled('A')]);
    const before = await exported(desk);
    expect(await desk.plan('all', { type: 'convert' })).toMatchObject({ changed: 1 });
    desk.commit();
    await desk.check();
    expect(desk.overview().unimarc).toBe(0);
    expect(await exported(desk, { unconverted: true })).toEqual(before);
  });

  const expression: Operation = {
    type: 'replace',
    tag: '',
    code: '',
    find: '(.)a$',
    replacement: '$1y',
    regex: true,
    matchCase: false,
  };

  /** Node has no Web Worker: this stands in for it, with or without an answer. */
  function stubWorker(answers: boolean): MessagePort {
    const { port1, port2 } = new MessageChannel();
    if (answers) expose((values: string[], how: Replacement) => values.map(replacer(how)), port2);
    vi.stubGlobal('Worker', function () {
      return Object.assign(port1, { terminate: () => port1.close() });
    });
    return port2;
  }

  test('runs an expression in a worker of its own', async () => {
    stubWorker(true);
    const desk = await deskOf(titled('Řeka', 'Les'));
    await desk.plan('all', expression);
    expect(desk.commit().changed).toBe(1);
    expect(await column(desk)).toEqual(['Řeky', 'Les']);
  });

  test('can be cancelled while an expression runs without end', async () => {
    const desk = await deskOf(titled('Řeka'));
    stubWorker(false).onmessage = () => desk.cancel('change');
    expect(await desk.plan('all', expression)).toBeUndefined();
    expect(desk.overview().jobs).toEqual([]);
  });
});

describe('export', () => {
  test('converts UNIMARC unless told not to, and the tally counts its subfields', async () => {
    const records = [unimarcBook('d'), unimarcBook('d')];
    const desk = await deskOf(records);
    expect((await exported(desk, { format: 'line' })).toString()).toContain('$aTichá řeka /$cAlena Vzorová');
    expect((await exported(desk, { unconverted: true })).equals(mrcOf(records))).toBe(true);
    expect((await desk.conversionTally())?.counts['200$a']).toMatchObject({ converted: 2, reported: 0 });
  });

  test('leaves out drafts, and tells of half-typed lines and of a record that is too long', async () => {
    const desk = await deskOf(titled('A', 'B'));
    desk.put(
      nth(1),
      pack({ record: book('245 00 $aA$b?', '650 07 $a?$2czenas?'), strays: [{ line: 3, text: '50' }] }),
    );
    desk.put(nth(2), pack({ record: titled('B'.repeat(10_000))[0]! }));
    expect((await exported(desk)).equals(mrcOf(titled('A')))).toBe(true);
    expect((await desk.export('all', MRC))?.shortfalls).toMatchObject([
      { number: 2, written: false },
      { number: 1, written: true, findings: [{ rule: 'unfinished-line' }] },
    ]);
  });

  test('that is cancelled gives no file', async () => {
    const desk = await deskOf(titled('A'));
    const exporting = desk.export('all', MRC);
    desk.cancel('export');
    expect(await exporting).toBeUndefined();
  });

  test('holds the edits, deletions and copies made in any order', async () => {
    const steps = fc.array(
      fc.tuple(fc.integer({ min: 1, max: 4 }), fc.constantFrom('X', 'Y', 'delete', 'revert')),
    );
    const used = new Desk();
    await fc.assert(
      fc.asyncProperty(steps, async (made) => {
        const titles = ['A', 'B', 'C', 'D'];
        const [desk, now] = [await deskOf(titled(...titles), used), [...titles]];
        for (const [number, step] of made) {
          now[number - 1] = step === 'revert' ? titles[number - 1]! : step;
          desk.put(
            nth(number),
            step === 'revert' ? undefined : step === 'delete' ? DELETED : pack({ record: titled(step)[0]! }),
          );
        }
        await desk.open({ id: 2, kind: 'made', name: '', blob: (await desk.copies('all'))! });
        const kept = now.filter((title) => title !== 'delete');
        expect((await exported(desk)).equals(mrcOf(titled(...kept, ...kept)))).toBe(true);
        await desk.check();
        expect(desk.overview().checked).toBe(kept.length * 2);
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
    expect((await exported(await deskOf(new Blob([file])), { unconverted: true })).equals(file)).toBe(true);
  });
});
