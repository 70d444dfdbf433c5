import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { expect, test } from 'vitest';
import { TestBrowser } from '../browser.test-data.ts';

// Users' browsers hold this. It must open in every later release, so it is never to be edited.
async function storeVersion1(browser: TestBrowser): Promise<void> {
  const db = await openDB(browser.database, 1, {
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
}

test('a workspace stored in format version 1 opens whole, and again once it is migrated', async () => {
  const browser = new TestBrowser();
  await storeVersion1(browser);
  for (let visit = 0; visit < 2; visit++) {
    await browser.reload();
    expect(await browser.titles()).toEqual(['Řeka', 'Hory', 'Vložený', 'Nový']);
    expect(browser.state.files.map(({ name, kind }) => [name, kind])).toEqual([
      ['a.mrc', 'opened'],
      ['', 'own'],
    ]);
    expect(browser.state.current?.state).toMatchObject({
      record: { leader: '00000nam0 2200000   450 ' },
      flavour: 'unimarc-bib',
      accepted: ['convert-obsolete-date-type'],
      strays: [{ line: 3, text: '606 0' }],
    });
    expect(browser.state.settings).toMatchObject({ profile: 'skcr', sigla: 'ABA001' });
    expect(await browser.statuses()).toEqual([undefined, 'changed', 'new', 'new']);
    await expect.poll(async () => (await browser.workspace.ask().suggest('řek', ['150'])).length).toBe(1);
    expect(browser.state.notice).toBeUndefined();
  }
  const migrated = await openDB(browser.database);
  expect([await migrated.count('sources'), await migrated.count('changes')]).toEqual([0, 0]);
});

test('edits whose file version 1 never stored come back as records of their own', async () => {
  const browser = new TestBrowser();
  await storeVersion1(browser);
  const db = await openDB(browser.database, 1);
  await db.delete('sources', 1);
  db.close();
  await browser.reload();
  expect(await browser.titles()).toEqual(['Hory', 'Vložený', 'Nový']);
});
