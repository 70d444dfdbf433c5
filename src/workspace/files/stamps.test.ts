import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { readAll } from '../../formats/index.ts';
import { controlField, controlValue, dataField, parseRecord } from '../../record/index.ts';
import { book, lines } from '../../record/records.test-data.ts';
import { mrcOf } from '../../record/samples.test-data.ts';
import { TEMPLATES } from '../../spec/index.ts';
import { TestBrowser } from '../browser.test-data.ts';

const [OLD, NOW] = ['20010203040506.0', '20240506070809.0'];
const ALL = { sigla: 'ABA001', stampAgency: true, stampStatus: true };
const BYTES = mrcOf(
  ['One', 'Two'].map((title) => book(`005 ${OLD}`, '040 ## $aBOA001$bcze$erda', `245 00 $a${title}`)),
);

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: new Date(2024, 4, 6, 7, 8, 9) }));
afterEach(() => void vi.useRealTimers());

async function changed() {
  const browser = await TestBrowser.with(new File([BYTES], 'a.mrc'));
  browser.retitle('Other');
  return browser;
}
const times = async (browser) => (await browser.exported()).map((record) => controlValue(record, '005'));
const lastBytes = async (browser) => new Uint8Array(await browser.downloads.at(-1).content.arrayBuffer());

test('a changed record has the time of its change, also later, after a reload and in a copy', async () => {
  const browser = await changed();
  expect(await times(browser)).toEqual([NOW, OLD]);
  vi.setSystemTime(new Date(2025, 0, 1));
  await browser.reload();
  await browser.workspace.duplicateRecords([browser.state.current.id]);
  expect(await times(browser)).toEqual([NOW, OLD, NOW]);
  await browser.workspace.updateSettings({ stampTime: false });
  expect(await times(browser)).toEqual([OLD, OLD, OLD]);
});

test.each([
  ['undone', (browser) => browser.workspace.undo()],
  ['typed back', (browser) => browser.retitle('One')],
])('a record whose edit is %s goes out byte for byte', async (_, takeBack) => {
  const browser = await changed();
  await browser.workspace.updateSettings(ALL);
  await takeBack(browser);
  await browser.exported();
  expect(await lastBytes(browser)).toEqual(new Uint8Array(BYTES));
});

test('an offered field that stays empty is no change, and a typed 005 stays', async () => {
  const browser = await TestBrowser.with(new File([BYTES], 'a.mrc'));
  const field = dataField('500', ' ', ' ', [{ code: 'a', value: '', draft: true }]);
  browser.workspace.edit([{ type: 'insertField', at: 3, field }]);
  expect(await times(browser)).toEqual([OLD, OLD]);
  browser.workspace.edit([{ type: 'replaceField', at: 0, field: controlField('005', '20100101000000.0') }]);
  expect(await times(browser)).toEqual(['20100101000000.0', OLD]);
});

test('saving to the file stamps agency and status when asked to', async () => {
  const browser = await changed();
  await browser.workspace.updateSettings(ALL);
  await browser.workspace.saveFile(browser.state.files[0].id);
  const records = (await readAll(await lastBytes(browser))).map(({ record }) => record);
  expect(records.map((record) => [record.leader[5], ...lines(record).slice(0, 2)])).toEqual([
    ['c', `005 ${NOW}`, '040 ## $aBOA001$bcze$dABA001$erda'],
    ['n', `005 ${OLD}`, '040 ## $aBOA001$bcze$erda'],
  ]);
});

test('UNIMARC is stamped in the format in which it goes out', async () => {
  const source = parseRecord([
    'LDR 00000nam##2200000###450#',
    '001 1',
    '200 1# $aOne',
    '801 #0 $aCZ$bBOA001',
  ]);
  const browser = await TestBrowser.with(new File([mrcOf([source])], 'u.mrc'));
  await browser.workspace.updateSettings(ALL);
  browser.workspace.edit([{ type: 'replaceField', at: 0, field: controlField('001', '2') }]);
  const [converted] = await browser.exported();
  expect(controlValue(converted, '005')).toBe(NOW);
  expect(lines(converted).find((line) => line.startsWith('040'))).toContain('$dABA001');
  await browser.workspace.exportRecords({ format: 'mrc', unconverted: true });
  const [{ record }] = await readAll(await lastBytes(browser));
  expect(lines(record)).toEqual([
    '001 2',
    `005 ${NOW}`,
    '200 1# $aOne',
    '801 #0 $aCZ$bBOA001',
    '801 #2 $aCZ$bABA001$c20240506',
  ]);
});

test('a new authority names its cataloguer, and is no correction', async () => {
  const browser = await TestBrowser.with();
  await browser.workspace.updateSettings({ ...ALL, cataloguer: 'av' });
  await browser.workspace.newRecord(TEMPLATES.find(({ id }) => id === 'person'));
  vi.setSystemTime(new Date(2024, 4, 7));
  browser.workspace.edit([{ type: 'replaceField', at: 0, field: controlField('001', 'x') }]);
  const [record] = await browser.exported();
  expect(record.leader[5]).toBe('n');
  expect(lines(record)).toEqual(
    expect.arrayContaining(['005 20240507000000.0', '040 ## $aABA001$bcze$erda', '906 ## $aza20240506$bav']),
  );
});
