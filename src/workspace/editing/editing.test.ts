import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { dataField } from '../../record/index.ts';
import { field } from '../../record/records.test-data.ts';
import { TestBrowser, mrcFile } from '../browser.test-data.ts';

const ADD_NOTE = { type: 'recipe', recipe: { steps: [{ add: '500 ## $aDar' }] } } as const;

test('two workspaces share nothing', async () => {
  const [one, other] = [
    await TestBrowser.with(mrcFile('a.mrc', 'A')),
    await TestBrowser.with(mrcFile('a.mrc', 'A')),
  ];
  one.retitle('B');
  expect([await one.titles(), await other.titles(), other.state.canUndo]).toEqual([['B'], ['A'], false]);
});

test('a run of keys in one place is one step, and its undo leaves the record untouched', async () => {
  const browser = await TestBrowser.with(mrcFile('a.mrc', 'A'));
  for (const title of ['Ab', 'Abc', 'Abcd']) browser.retitle(title, '245');
  await browser.workspace.undo();
  expect([await browser.titles(), await browser.statuses(), browser.state.canUndo]).toEqual([
    ['A'],
    [undefined],
    false,
  ]);
  await browser.workspace.redo();
  expect(await browser.titles()).toEqual(['Abcd']);
});

test('keys typed in the same place of two records are two steps', async () => {
  const browser = await TestBrowser.with(mrcFile('a.mrc', 'A', 'B'));
  browser.retitle('A2', '245');
  await browser.show(1);
  browser.retitle('B2', '245');
  await browser.workspace.undo();
  expect(await browser.titles()).toEqual(['A2', 'B']);
});

test('the last 200 steps can be undone and redone after a reload', async () => {
  const browser = await TestBrowser.with(mrcFile('a.mrc', 'T0'));
  for (let step = 1; step <= 205; step++) browser.retitle(`T${step}`);
  await browser.reload();
  while (browser.state.canUndo) await browser.workspace.undo();
  expect(await browser.titles()).toEqual(['T5']);
  await browser.reload();
  await browser.workspace.redo();
  expect(await browser.titles()).toEqual(['T6']);
});

test('a change to thousands of records is undone after a reload, to the very bytes', async () => {
  const file = mrcFile('a.mrc', ...Array.from({ length: 3000 }, (_, at) => `${'Svazek '.repeat(20)}${at}`));
  const browser = await TestBrowser.with(file);
  await browser.workspace.runOperation('all', ADD_NOTE);
  await browser.reload();
  expect(
    (await browser.exported()).every(({ fields }) => fields.map(({ tag }) => tag).join() === '005,245,500'),
  ).toBe(true);
  await browser.workspace.undo();
  await browser.exported();
  expect(
    Buffer.from(await browser.downloads[1]!.content.arrayBuffer()).equals(
      Buffer.from(await file.arrayBuffer()),
    ),
  ).toBe(true);
});

test('undo leads to the record that it changes, in another file too', async () => {
  const browser = await TestBrowser.with(mrcFile('a.mrc', 'A', 'B'));
  await browser.show(1);
  browser.retitle('B2');
  await browser.open(mrcFile('c.mrc', 'C'));
  await browser.workspace.undo();
  expect([await browser.titles(), browser.state.current?.state?.record.fields]).toEqual([
    ['A', 'B'],
    [field('245 00 $aB')],
  ]);
});

test('the deletion of every record can be undone', async () => {
  const browser = await TestBrowser.with(mrcFile('a.mrc', 'A', 'B'));
  await browser.workspace.runOperation('all', { type: 'deleteRecords' });
  expect(browser.state.current).toBeUndefined();
  await browser.workspace.undo();
  expect([await browser.titles(), browser.state.current?.state?.record.fields]).toEqual([
    ['A', 'B'],
    [field('245 00 $aA')],
  ]);
});

test('every move to the next record counts, and the cursor stays on its tag', async () => {
  const browser = await TestBrowser.with(mrcFile('a.mrc', 'A', 'B', 'C', 'D', 'E'));
  browser.workspace.setCursor({ tag: '245', field: 0, subfield: 0, code: 'a' });
  await Promise.all([1, 1, 1].map(browser.workspace.showNeighbour));
  expect(browser.state.current?.state?.record.fields).toEqual([field('245 00 $aD')]);
  expect(browser.state.focusRequest?.location).toEqual({ tag: '245', field: 0, subfield: 0, code: 'a' });
});

test('in a record without that tag nothing gets the focus', async () => {
  const browser = await TestBrowser.with(mrcFile('a.mrc', 'A', 'B'));
  browser.workspace.setCursor({ tag: '650', field: 3 });
  await browser.workspace.showNeighbour(1);
  expect([browser.state.focusRequest, browser.state.cursor?.tag]).toEqual([undefined, '650']);
});

test('a run of keys that a reload cut off is redone whole, also from another record', async () => {
  const browser = await TestBrowser.with(mrcFile('a.mrc', 'A', 'B'));
  for (const title of ['Ab', 'Abc', 'Abcd']) browser.retitle(title, '245');
  await browser.reload();
  await browser.show(1);
  await browser.workspace.undo();
  expect(await browser.titles()).toEqual(['A', 'B']);
  await browser.reload();
  await browser.workspace.redo();
  expect(await browser.titles()).toEqual(['Abcd', 'B']);
});

test('the blank between two typed words is reported only if the typing stops there', async () => {
  const browser = await TestBrowser.with(mrcFile('a.mrc', 'A'));
  const at = browser.state.current!.state!.record.fields.findIndex(({ tag }) => tag === '245');
  browser.workspace.setCursor({ tag: '245', field: at, subfield: 0 });
  const strays = () =>
    browser.state.current!.inspection!.problems.filter(({ rule }) => rule === 'stray-space');
  const type = (value: string) => {
    const field = dataField('245', '0', '0', [{ code: 'a', value }]);
    browser.workspace.edit([{ type: 'replaceField', at, field }], { typing: '245' });
    return strays().length;
  };
  expect(['A ', 'A b', 'A ', 'A  ', 'A '].map(type)).toEqual([0, 0, 0, 1, 0]);
  await expect.poll(strays, { timeout: 5000 }).toHaveLength(1);
});
