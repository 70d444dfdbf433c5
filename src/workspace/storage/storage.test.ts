import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { fingerprint } from '../../record/index.ts';
import { TEMPLATES } from '../../spec/index.ts';
import { TestBrowser, mrcFile } from '../browser.test-data.ts';
import { idOf, readChange, writeChange } from './change.ts';

afterEach(() => void vi.restoreAllMocks());

async function tamper(
  browser: TestBrowser,
  change: (db: Awaited<ReturnType<typeof openDB>>) => Promise<unknown>,
) {
  await browser.workspace.whenSaved();
  const db = await openDB(browser.database);
  await change(db);
  db.close();
  await browser.reload();
}

function fillStorage() {
  return vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('Full', 'QuotaExceededError');
  });
}

test('a fingerprint is the same in every release', () => {
  expect(fingerprint('0,47,94')).toMatchInlineSnapshot(`3577244381022629`);
});

test('what full storage refused is written once there is room', async () => {
  const browser = await TestBrowser.with(mrcFile('a.mrc', 'A'), mrcFile('b.mrc', 'B'));
  await browser.workspace.whenSaved();
  const full = fillStorage();
  browser.retitle('A2');
  await browser.workspace.whenSaved();
  expect([browser.state.storageFault, await browser.exportedTitles()]).toEqual(['full', ['A2', 'B']]);
  full.mockRestore();
  await browser.workspace.closeFiles([browser.state.files[1]!.id]);
  await browser.workspace.whenSaved();
  expect(browser.state.storageFault).toBeUndefined();
  await browser.reload();
  expect(await browser.titles()).toEqual(['A2']);
});

test('stored work comes back in full storage too', async () => {
  const browser = await TestBrowser.with(mrcFile('a.mrc', 'A'));
  browser.retitle('A2');
  await browser.workspace.whenSaved();
  fillStorage();
  await browser.reload();
  expect(await browser.titles()).toEqual(['A2']);
});

test('a record made before restoring has ended joins the stored ones', async () => {
  const browser = await TestBrowser.with(mrcFile('a.mrc', 'A'));
  browser.retitle('A2');
  await browser.workspace.whenSaved();
  const [old, reloading] = [browser.workspace, browser.reload()];
  while (browser.workspace === old) await Promise.resolve();
  expect(browser.state.started).toBe(false);
  await Promise.all([browser.workspace.newRecord(TEMPLATES[0]!), reloading]);
  await browser.reload();
  await browser.workspace.chooseFile(undefined);
  expect(await browser.titles()).toEqual(['A2', '']);
});

test('a workspace of a later release is left as it is', async () => {
  const browser = new TestBrowser();
  (await openDB(browser.database, 3, { upgrade: (db) => void db.createObjectStore('later') })).close();
  await browser.reload();
  await browser.open(mrcFile('a.mrc', 'A'));
  expect([browser.state.storageFault, await browser.exportedTitles()]).toEqual(['unavailable', ['A']]);
  expect([...(await openDB(browser.database)).objectStoreNames]).toEqual(['later']);
});

test('closing a file leaves nothing of it in the storage', async () => {
  const browser = await TestBrowser.with(mrcFile('a.mrc', 'A'));
  browser.retitle('A2');
  await browser.exported();
  await browser.workspace.closeFiles([browser.state.files[0]!.id]);
  await tamper(browser, async (db) => {
    for (const store of db.objectStoreNames) expect([store, await db.count(store)]).toEqual([store, 0]);
  });
});

test.each(['contents', 'files'])(
  'edits are shown and exported when the store “%s” has lost their file',
  async (store) => {
    const browser = await TestBrowser.with(mrcFile('a.mrc', 'A', 'B'));
    await browser.show(1);
    browser.retitle('B2');
    await tamper(browser, (db) => db.clear(store));
    browser.retitle('B3');
    await browser.reload();
    expect(await browser.exportedTitles()).toEqual(['B3']);
  },
);

describe('when a later reader splits a stored file differently', () => {
  const xml = (...titles: string[]) =>
    `<collection>${titles.map((title) => `<record><leader>00000nam a2200000 i 4500</leader><datafield tag="245" ind1="0" ind2="0"><subfield code="a">${title}</subfield></datafield></record>`).join('')}</collection>`;

  /** Edits B and deletes C, then stores that as a reader would have that found one more record before them. */
  async function shifted(file: File, anchor = {}) {
    const browser = await TestBrowser.with(file);
    await browser.show(1);
    browser.retitle('B2');
    await browser.show(2);
    await browser.workspace.runOperation(browser.workspace.chosenRecords(), { type: 'deleteRecords' });
    await tamper(browser, async (db) => {
      const changes = await db.getAll('records');
      await db.clear('records');
      for (const change of changes) {
        const [id, parts] = [idOf(change) + 1, readChange(change)];
        await db.put('records', writeChange(id, { ...parts, anchor: { ...parts.anchor!, ...anchor } }), id);
      }
      const [stored] = await db.getAll('files');
      await db.put('files', { ...stored, layout: 1 }, stored.id);
    });
    return browser;
  }

  test.each([
    ['its place', mrcFile('a.mrc', 'A', 'B', 'C', 'D')],
    ['its fingerprint', new File([xml('A', 'B', 'C', 'D')], 'one-line.xml')],
  ])('a change finds its record by %s, and undo cannot misplace it', async (_, file) => {
    const browser = await shifted(file);
    expect(await browser.exportedTitles()).toEqual(['A', 'B2', 'D']);
    expect(browser.state.canUndo).toBe(false);
    await browser.reload();
    expect(await browser.exportedTitles()).toEqual(['A', 'B2', 'D']);
  });

  test('an edit whose original is not found becomes a record of its own, and the user is told', async () => {
    const browser = await shifted(mrcFile('a.mrc', 'A', 'B', 'C', 'D'), { start: 7 });
    expect(await browser.titles()).toEqual(['A', 'B', 'C', 'D', 'B2']);
    expect(browser.notice).toMatch(/1 record now stands on its own.*1 deleted record could/);
  });
});
