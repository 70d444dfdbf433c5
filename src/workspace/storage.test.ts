import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { beforeEach, expect, test, vi } from 'vitest';
import { book, lines } from '../record/records.test-data.ts';
import { DELETED, pack } from './storage/packing.ts';
import type { Source } from './source.ts';
import { recordId } from './source.ts';
import type * as Storage from './storage.ts';
import type { Desk } from './worker/desk.ts';

let storage: typeof Storage;

beforeEach(async () => {
  vi.stubGlobal('indexedDB', new IDBFactory());
  vi.resetModules();
  storage = await import('./storage.ts');
});

/** What the app does when it starts. */
async function restored(): Promise<Desk> {
  const desk = new (await import('./worker/desk.ts')).Desk();
  const sources = await storage.loadSources();
  await desk.restoreChanges();
  await Promise.all(sources.map((source) => desk.open(source)));
  return desk;
}

async function shown(desk: Desk): Promise<string[][]> {
  const fetched = await Promise.all([...desk.listedIds()].map((id) => desk.fetch(id)));
  return fetched.map((one) => lines(one!.state!.record));
}

function pasted(id: number, ...titles: string[]): Source {
  const text = titles.map((title) => `LDR 00000nam#a2200000#i#4500\n245 00 $a${title}\n\n`);
  return { id, kind: 'paste', name: '', blob: new Blob(text) };
}

// Users' browsers hold this. It must open in every later release, so it is never to be edited.
test('a workspace stored in format version 1 opens whole', async () => {
  const db = await openDB('listek', 1, {
    upgrade(created) {
      created.createObjectStore('sources', { keyPath: 'id' });
      created.createObjectStore('changes');
      created.createObjectStore('values');
    },
  });
  const mrc = (title: string): string => `00047nam  2200037 i 4500245000900000\x1e00\x1fa${title}\x1e\x1d`;
  const file = Buffer.from(mrc('\xd8eka') + mrc('Hora') + mrc('Pole'), 'latin1');
  const made =
    '{"leader":"00000nam a2200000 i 4500","fields":[["007","",1],["245",["0","0"],[["a","Nový"],["b","",1]]]]}\n';
  const edited =
    '{"flavour":"unimarc-bib","accepted":["convert-obsolete-date-type"],"strays":[{"line":3,"text":"606 0"}],' +
    '"leader":"00000nam0 2200000   450 ","fields":[["001","x1"],["200",["1"," "],[["a","Hory"]]]]}';
  await db.put('sources', {
    id: 1,
    kind: 'file',
    name: 'a.mrc',
    blob: new Blob([file]),
    encoding: 'windows-1250',
  });
  await db.put('sources', { id: 2, kind: 'paste', name: '', blob: new Blob(['245 00 $aVložený']) });
  await db.put('sources', { id: 4, kind: 'made', name: '', blob: new Blob([made]) });
  await db.put('changes', new TextEncoder().encode(edited), 1_000_000_001);
  await db.put('changes', new Uint8Array(0), 1_000_000_002);
  await db.put('values', { profile: 'skcr', sigla: 'ABA001' }, 'settings');
  await db.put('values', 1_000_000_001, 'current');
  await db.put('values', true, 'unexported');
  await db.put(
    'values',
    [new File(['LDR 00000nz##a2200000n##4500\n001 t1\n150 ## $ařeky'], 'aut.txt')],
    'authorities',
  );
  db.close();

  const desk = await restored();
  expect(await shown(desk)).toEqual([
    ['245 00 $aŘeka'],
    ['001 x1', '200 1# $aHory'],
    ['245 00 $aVložený'],
    ['007 ?', '245 00 $aNový$b?'],
  ]);
  expect((await desk.fetch((await storage.loadValue('current'))!))?.state).toMatchObject({
    record: { leader: '00000nam0 2200000   450 ' },
    flavour: 'unimarc-bib',
    accepted: ['convert-obsolete-date-type'],
    strays: [{ line: 3, text: '606 0' }],
  });
  expect(await storage.loadValue('settings')).toEqual({ profile: 'skcr', sigla: 'ABA001' });
  expect(await storage.loadValue('unexported')).toBe(true);
  expect(await desk.loadAuthorities((await storage.loadValue('authorities'))![0]!)).toBe(1);
});

test('a batch change and its undo are saved', async () => {
  await storage.saveSource(pasted(1, 'A', 'B'));
  const desk = await restored();
  await desk.plan([recordId(1, 0)], { type: 'deleteRecords' });
  const { step } = desk.commit();
  expect(await desk.save(step)).toBeUndefined();
  expect(await shown(await restored())).toEqual([['245 00 $aB']]);
  desk.swap(step);
  await desk.save(step);
  expect(await storage.loadChanges()).toEqual(new Map());
});

test('edits whose file was never saved come back as records of their own', async () => {
  await storage.saveSource(pasted(2, 'A'));
  const change = (title: string): Uint8Array => pack({ record: book(`245 00 $a${title}`) });
  await storage.saveChanges(
    new Map([
      [recordId(1, 5), change('B')],
      [recordId(1, 6), DELETED],
      [recordId(2, 0), change('C')],
      [recordId(3, 0), DELETED],
      [recordId(4, 9), change('D')],
    ]),
  );
  const expected = [['245 00 $aB'], ['245 00 $aC'], ['245 00 $aD']];
  expect(await shown(await restored())).toEqual(expected);
  expect(await shown(await restored())).toEqual(expected);
});

test('closing a source deletes its changes and no others', async () => {
  for (const id of [1, 2]) await storage.saveSource(pasted(id, 'A'));
  await storage.saveChanges(new Map([1, 2].map((id) => [recordId(id, 0), DELETED])));
  await storage.deleteSource(1);
  expect((await storage.loadSources()).map(({ id }) => id)).toEqual([2]);
  expect([...(await storage.loadChanges()).keys()]).toEqual([recordId(2, 0)]);
});

test('changes are saved all or none', async () => {
  const changes = new Map([
    [recordId(1, 0), DELETED],
    [NaN, DELETED],
  ]);
  await expect(storage.saveChanges(changes)).rejects.toThrow();
  expect(await storage.loadChanges()).toEqual(new Map());
});

test('a workspace of a later release is refused and left as it is', async () => {
  (await openDB('listek', 2, { upgrade: (db) => void db.createObjectStore('later') })).close();
  expect(await storage.loadSources().catch(storage.storageFault)).toBe('unavailable');
  expect([...(await openDB('listek')).objectStoreNames]).toEqual(['later']);
});

test('full storage is told from unavailable storage', () => {
  expect(storage.storageFault(new DOMException('', 'QuotaExceededError'))).toBe('full');
});
