import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { readFileSync, readdirSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Inspector } from '../../../inspect/index.ts';
import { book } from '../../../record/records.test-data.ts';
import { mrcOf } from '../../../record/samples.test-data.ts';
import { parseOverlay } from '../../../spec/index.ts';
import { TestBrowser } from '../../browser.test-data.ts';
import { DEFAULT_SETTINGS, checkSettings } from '../../settings/settings.ts';
import { DELETED, writeChange } from '../../storage/change.ts';
import { pack } from '../../storage/packing.ts';
import { Collection } from '../collection.ts';
import { nth } from '../service.test-data.ts';
import { RecordService } from '../service.ts';

const COUNT = 600;
const BYTES = mrcOf(
  Array.from({ length: COUNT }, (_, at) =>
    book(`001 n${at % 590}`, '100 1# $aČerná, Alena$7p1', '245 10 $aŘeka', '264 #1 $c2090', '599 ## $ax'),
  ),
);
const PERSON = 'LDR 00000nz##a2200000n##4500\n001 p1\n100 1# $aVzorová, Alena$7p1\n';

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

/** Counts the records that the worker fetches in order to check them. */
function countChecks() {
  const spy = vi.spyOn(Collection.prototype, 'fetchUnparsed');
  spy.mockClear();
  return () => spy.mock.calls.reduce((sum, [slots]) => sum + slots.length, 0);
}

let workspaces = 0;
const newWorkspace = () => `verdicts-${(workspaces += 1)}`;

/** A new worker, told what the page tells it after a reload. */
async function visit(
  workspace,
  { build = 'a', settings = {}, file = {}, records = [], authorities = '' } = {},
) {
  const checks = countChecks();
  const service = new RecordService({ build, threads: [] });
  service.configure({ ...checkSettings(DEFAULT_SETTINGS), ...settings });
  service.openVerdicts(workspace);
  if (authorities) {
    await service.openAuthorities(workspace);
    await service.loadAuthorities(new Blob([authorities]));
  }
  const files = [{ id: 1, kind: 'opened', name: 'a.mrc', since: 1, bytes: new Blob([BYTES]), ...file }];
  service.apply({ files, records });
  await service.check();
  const { rules, checked } = service.overview();
  const rows = (await service.rows(0, Infinity, [])).map(({ counts }) => counts);
  return { service, checks: checks(), found: { rules, checked, rows } };
}

async function storedBlocks(workspace) {
  const database = await openDB(`${workspace}-verdicts`);
  const count = database.objectStoreNames.length > 0 ? await database.count('blocks') : 0;
  database.close();
  return count;
}

const edit = (number, version, ...fields) =>
  writeChange(nth(number), { version, edited: pack({ record: book(...fields) }) });

test('after a reload nothing is checked again, and the findings are the same, shared numbers too', async () => {
  const workspace = newWorkspace();
  const [first, second] = [await visit(workspace), await visit(workspace)];
  expect([first.checks, second.checks]).toEqual([COUNT, 0]);
  expect(second.found).toEqual(first.found);
  expect(second.found.rules).toContainEqual(
    expect.objectContaining({ rule: 'duplicate-number', records: 10 }),
  );
});

describe('stored verdicts give way to', async () => {
  const overlay = { fields: { 598: { label: 'Local', required: true } } };
  const overlays = [{ name: 'own.json', schema: await parseOverlay(JSON.stringify(overlay)) }];

  test.each([
    ['another profile', { settings: { profile: 'skcr' } }],
    ['a rule that is switched off', { settings: { disabledRules: ['future-year'] } }],
    ['an overlay', { settings: { overlays } }],
    ['another encoding', { file: { encoding: 'windows-1250' } }],
    ['loaded authorities', { authorities: PERSON }],
    [
      'other bytes under the same id',
      { file: { since: 2, bytes: new Blob([BYTES.map((byte) => (byte === 0x78 ? 0x20 : byte))]) } },
    ],
  ])('%s', async (_, other) => {
    const workspace = newWorkspace();
    const [first, second] = [await visit(workspace), await visit(workspace, other)];
    expect(second.checks).toBe(COUNT);
    expect(second.found).not.toEqual(first.found);
  });

  test('another build', async () => {
    const workspace = newWorkspace();
    await visit(workspace);
    expect((await visit(workspace, { build: 'b' })).checks).toBe(COUNT);
  });

  test('another year', async () => {
    const workspace = newWorkspace();
    const hasFuture = async () =>
      (await visit(workspace)).found.rules.some(({ rule }) => rule === 'future-year');
    expect(await hasFuture()).toBe(true);
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(2090, 5) });
    expect(await hasFuture()).toBe(false);
  });

  test('authorities that are updated or removed, but not to the same ones', async () => {
    const workspace = newWorkspace();
    const loaded = await visit(workspace, { authorities: PERSON });
    expect(await visit(workspace)).toMatchObject({ checks: 0, found: loaded.found });
    const updated = await visit(workspace, { authorities: PERSON.replace('Vzorová', 'Černá') });
    expect(updated.found).not.toEqual(loaded.found);
    await visit(workspace, { authorities: PERSON }).then(({ service }) => {
      service.cancel('check');
      return service.clearAuthorities();
    });
    expect((await visit(workspace)).found).toEqual((await visit(newWorkspace())).found);
  });

  test('an edit, a further edit, a deletion and their undoing, for those records only', async () => {
    const workspace = newWorkspace();
    await visit(workspace);
    for (const [records, checks] of [
      [[edit(2, 1, '245 99 $aA'), edit(600, 1, '001 n5')], 2],
      [[edit(2, 2, '245 00 $aA'), edit(600, 1, '001 n5')], 1],
      [[writeChange(nth(2), { version: 3, edited: DELETED })], 1],
      [[], 1],
    ]) {
      const again = await visit(workspace, { records });
      expect(again.checks).toBe(checks);
      const fresh = await visit(newWorkspace(), { records });
      expect(again.found.rows).toEqual(fresh.found.rows);
    }
  });
});

test('the rules know no more of the date than the year, which is all that stored verdicts allow for', () => {
  const uses = ['validate', 'convert', 'authority', 'inspect', 'formats']
    .flatMap((folder) =>
      readdirSync(`src/${folder}`, { recursive: true }).map((name) => `src/${folder}/${name}`),
    )
    .filter((path) => path.endsWith('.ts') && !path.includes('.test'))
    .flatMap((path) => readFileSync(path, 'utf8').match(/new Date\(\)[.\w]*|Date\.now/g) ?? []);
  expect(new Set(uses)).toEqual(new Set(['new Date().getFullYear']));
});

test('a record that could not be checked is tried again', async () => {
  const workspace = newWorkspace();
  const { inspectAll } = Inspector.prototype;
  const failing = vi.spyOn(Inspector.prototype, 'inspectAll').mockImplementation(function (records) {
    if (records.some(({ state }) => state.record.fields[0].value === 'n300'))
      throw new RangeError('Out of memory');
    return inspectAll.call(this, records);
  });
  expect((await visit(workspace)).found.rules.map(({ rule }) => rule)).toContain('not-checked');
  failing.mockRestore();
  const second = await visit(workspace);
  expect([second.checks, second.found.rules.some(({ rule }) => rule === 'not-checked')]).toEqual([1, false]);
});

test('records whose bytes could not be fetched are not remembered as unreadable', async () => {
  const [workspace, bytes] = [newWorkspace(), new Blob([BYTES])];
  const slice = bytes.slice.bind(bytes);
  bytes.slice = (start, end) =>
    start > 0 || end === undefined
      ? { arrayBuffer: () => Promise.reject(new Error('Gone')) }
      : slice(start, end);
  const lost = await visit(workspace, { file: { bytes } });
  expect(lost.found.rules.map(({ rule }) => rule)).toContain('file-unreadable');
  expect((await visit(workspace)).found.rows).toEqual((await visit(newWorkspace())).found.rows);
});

test('closing a file removes its verdicts and no others, and a reload uses those', async () => {
  const browser = await TestBrowser.with(...['a', 'b', 'c'].map((name) => new File([BYTES], name)));
  expect(await storedBlocks(browser.database)).toBe(6);
  await browser.workspace.closeFiles([browser.state.files[1].id]);
  await browser.workspace.ask().check();
  expect(await storedBlocks(browser.database)).toBe(4);
  const checks = countChecks();
  await browser.reload();
  await browser.workspace.ask().check();
  expect(checks()).toBe(0);
  await browser.workspace.closeFiles(browser.state.files.map(({ id }) => id));
  await browser.workspace.ask().check();
  expect(await storedBlocks(browser.database)).toBe(0);
});

describe('on a full disk', () => {
  function refuse(isRefused) {
    const { put } = IDBObjectStore.prototype;
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...args) {
      if (isRefused(this.name)) throw new DOMException('Full', 'QuotaExceededError');
      return put.apply(this, args);
    });
  }

  test('a file is checked and saved, though its verdicts are not', async () => {
    refuse((store) => store === 'blocks');
    const browser = await TestBrowser.with(new File([BYTES], 'a.mrc'));
    await browser.workspace.whenSaved();
    expect((await browser.workspace.ask().rows(COUNT - 1, COUNT, []))[0].counts).toBeDefined();
    expect([browser.state.storageFault, browser.notice]).toEqual([undefined, undefined]);
  });

  test('the verdicts make room for an edit', async () => {
    const browser = await TestBrowser.with(new File([BYTES], 'a.mrc'));
    await browser.workspace.whenSaved();
    const removal = vi.spyOn(indexedDB, 'deleteDatabase');
    refuse(() => !removal.mock.calls.some(([name]) => name === `${browser.database}-verdicts`));
    browser.retitle('Potok');
    await browser.workspace.whenSaved();
    expect(browser.state.storageFault).toBe('full');
    await expect.poll(() => browser.state.storageFault, { timeout: 60_000 }).toBeUndefined();
    await browser.reload();
    expect((await browser.titles())[0]).toBe('Potok');
  });
});
