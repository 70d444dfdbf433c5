import 'fake-indexeddb/auto';
import { describe, expect, test } from 'vitest';
import { book, lines } from '../../record/records.test-data.ts';
import { mrcOf } from '../../record/samples.test-data.ts';
import { TestBrowser } from '../browser.test-data.ts';
import { serviceOf, titled } from '../worker/service.test-data.ts';

const fileOf = (name: string, ...records: string[][]) =>
  new File([mrcOf(records.map((one) => book(...one)))], name);
const ISBN = '020 ## $a80-7050-427-7';

describe('merging duplicates', () => {
  const twoFiles = () =>
    TestBrowser.with(
      fileOf('a.mrc', ['245 00 $aHory'], [ISBN, '245 00 $aŘeka']),
      fileOf('b.mrc', [ISBN, '245 00 $aReka']),
    );

  test('is one undo step across files, also after a reload', async () => {
    const browser = await twoFiles();
    const [kept, deleted] = (await browser.workspace.ask().duplicates())!.groups[0]!.records;
    const record = book(ISBN, '245 00 $aŘeka', '910 ## $aBOA001');
    expect(await browser.workspace.mergeRecords(kept, { record }, deleted)).toBe(true);
    await browser.reload();
    await browser.workspace.chooseFile(undefined);
    expect(await browser.titles()).toEqual(['Hory', 'Řeka']);
    expect(lines((await browser.exported())[1])).toContain('910 ## $aBOA001');
    await browser.workspace.undo();
    expect(await browser.titles()).toEqual(['Hory', 'Řeka', 'Reka']);
    expect(lines((await browser.exported())[1])).toEqual([ISBN, '245 00 $aŘeka']);
  });

  test('leaves a record that takes nothing untouched, and never deletes the last of a pair', async () => {
    const browser = await twoFiles();
    const { workspace } = browser;
    const [kept, deleted] = (await workspace.ask().duplicates())!.groups[0]!.records;
    const state = (await workspace.fetchRecord(kept))!;
    await workspace.mergeRecords(kept, state, deleted);
    expect(await workspace.mergeRecords(deleted, state, kept)).toBe(false);
    await workspace.chooseFile(undefined);
    expect(await browser.statuses()).toEqual([undefined, undefined]);
  });

  test('can be kept to one file', async () => {
    const { workspace, state } = await twoFiles();
    expect(await workspace.ask().duplicates(state.files[0].id)).toEqual({ groups: [], compared: 2 });
  });
});

describe('search by field', () => {
  const threeBooks = () =>
    TestBrowser.with(
      fileOf(
        'a.mrc',
        ['245 00 $aHory', '264 #1 $c[1995]', '650 07 $ahory$2czenas', '650 #7 $askály$2czenas'],
        ['245 00 $aŘeka', '264 #1 $c2005', '650 07 $ařeky$2czenas', '650 09 $arivers$2eczenas'],
        ['245 00 $aLesy', '264 #1 $c1999'],
      ),
    );

  test.each([
    [[{ path: '650', has: true }], ['Hory', 'Řeka']],
    [[{ path: '6XX', lacks: true }], ['Lesy']],
    [[{ path: '650$a', contains: 'REK' }], ['Řeka']],
    [[{ path: '264$c', years: '1990-1999' }, { path: '650' }], ['Hory']],
  ])('%j', async (conditions, titles) => {
    const browser = await threeBooks();
    await browser.workspace.setQuery({ conditions });
    expect(await browser.titles()).toEqual(titles);
  });

  test('what is listed is exported and changed, and closing all forgets the conditions', async () => {
    const browser = await threeBooks();
    const { workspace } = browser;
    void workspace.setQuery({ conditions: [{ path: '650', lacks: true }] });
    expect(await workspace.ask().plan('listed', { type: 'deleteRecords' })).toMatchObject({ changed: 1 });
    await workspace.exportRecords({ format: 'mrc', scope: 'listed' });
    expect(await browser.downloads[0].content.text()).toMatch(/^[^\x1d]*Lesy[^\x1d]*\x1d$/);
    await workspace.closeFiles(browser.state.files.map(({ id }) => id));
    expect(browser.state.query.conditions).toBeUndefined();
  });

  test('a search that is stopped lists nothing, and says so', async () => {
    const service = await serviceOf(titled('Hory', 'Řeka'));
    const searching = service.query({ search: '', conditions: [{ path: '245' }] });
    service.cancel('search');
    await searching;
    expect(service.overview()).toMatchObject({ listed: 0, searchFault: { key: 'stopped' } });
  });

  test.each(['650$2', '650/ind1', '264$c/00', '6XX'])(
    'each counted value of %s lists its records',
    async (path) => {
      const browser = await threeBooks();
      const { values } = (await browser.workspace.ask().countValues(path))!;
      expect(values.length).toBeGreaterThan(1);
      for (const { condition, records } of values) {
        await browser.workspace.setQuery({ conditions: [condition] });
        expect(await browser.titles()).toHaveLength(records);
      }
    },
  );

  test('counts tell records from occurrences', async () => {
    const { workspace } = await threeBooks();
    expect(await workspace.ask().countValues('650$2')).toMatchObject({
      examined: 3,
      lacking: 1,
      values: [
        { value: 'czenas', records: 2, occurrences: 3 },
        { value: 'eczenas', records: 1, occurrences: 1 },
      ],
    });
    await expect(workspace.ask().countValues('65')).rejects.toThrow('no place in a record');
  });
});
