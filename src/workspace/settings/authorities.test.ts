import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { AuthorityIndex, headingText } from '../../authority/index.ts';
import type { Message } from '../../record/index.ts';
import { formatMessage } from '../../record/index.ts';
import { TestBrowser } from '../browser.test-data.ts';
import { AuthorityShelf } from '../storage/authority-shelf.ts';

const field = (tag: string, value: string): string =>
  `<datafield tag="${tag}" ind1=" " ind2=" "><subfield code="a">${value}</subfield></datafield>`;
const record = (id: string, fields: string, status = 'n'): string =>
  `<record><leader>00000${status}z  a2200000n  4500</leader><controlfield tag="001">${id}</controlfield>${fields}</record>`;
const xml = (...records: string[]): string => `<collection>${records.join('\n')}</collection>`;
const topics = (count: number): string =>
  xml(...Array.from({ length: count }, (_, at) => record(`m${at}`, field('150', `řemeslo ${at}`))));
const english = (told: readonly Message[]): string => told.map((one) => formatMessage(one, 'en')).join(' ');

const BASE = new File(
  [gzipSync(xml(record('t1', field('150', 'řeky')), record('t2', field('150', 'řečiště'))))],
  'a.xml.gz',
);
const UPDATE = new File(
  [xml(record('t1', field('150', 'řeky a potoky')), record('t2', field('901', 't1'), 'd'))],
  'b.xml',
);

async function offered(browser: TestBrowser): Promise<string[]> {
  return (await browser.workspace.ask().suggest('re', ['150'])).map(({ heading }) =>
    headingText(heading.subfields),
  );
}

async function withBase(): Promise<TestBrowser> {
  const browser = await TestBrowser.with();
  await browser.workspace.loadAuthorities(BASE);
  return browser;
}

const partsOf = async (database: string): Promise<number> =>
  (await openDB(`${database}-authorities`)).count('parts');

test('files loaded together update one another, return after a reload, and go when removed', async () => {
  const browser = await TestBrowser.with();
  const { said, faults } = await browser.workspace.loadAuthorities(BASE, UPDATE);
  expect(english([...said, ...faults])).toBe(
    '2 headings loaded from “a.xml.gz”. 1 heading loaded from “b.xml”. “b.xml” withdraws 1 heading.',
  );
  await browser.reload();
  await expect.poll(() => browser.state.authorityFiles).toEqual([{ name: 'a.xml.gz' }, { name: 'b.xml' }]);
  expect([await offered(browser), browser.state.overview.authorities]).toEqual([['řeky a potoky'], 1]);
  const index = new AuthorityIndex();
  await index.open(await AuthorityShelf.open(browser.database));
  expect(await index.byIds(['t2'])).toMatchObject([{ replacedBy: ['t1'] }]);
  await browser.workspace.clearAuthorities();
  expect([browser.state.authorityFiles, await offered(browser), await partsOf(browser.database)]).toEqual([
    [],
    [],
    0,
  ]);
});

test('a load that fails or is cancelled changes nothing, and a repeated one takes no more room', async () => {
  const browser = await withBase();
  const parts = await partsOf(browser.database);
  const failed = await browser.workspace.loadAuthorities(UPDATE, new File(['Dobrý den'], 'dopis.txt'));
  expect(english(failed.faults)).toContain('“dopis.txt” could not be loaded');
  const loading = browser.workspace.loadAuthorities(UPDATE, new File([topics(9000)], 'c.xml'));
  const cancelling = setInterval(() => void browser.workspace.ask().cancel('authorities'));
  expect(english((await loading.finally(() => clearInterval(cancelling))).said)).toContain('cancelled');
  expect(await offered(browser)).toEqual(['řeky', 'řečiště']);
  await browser.workspace.loadAuthorities(BASE);
  expect(await partsOf(browser.database)).toBe(parts);
});

test('what an interrupted load wrote is not used, and is cleared away at the next start', async () => {
  const browser = await withBase();
  const parts = await partsOf(browser.database);
  const interrupted = new AuthorityIndex();
  await interrupted.open(await AuthorityShelf.open(browser.database));
  async function* endless(): AsyncGenerator<Uint8Array> {
    yield new TextEncoder().encode(topics(1000).replace('</collection>', ''));
    await new Promise(() => undefined);
  }
  void interrupted.loadFiles([{ name: 'c', chunks: endless() }], { recordsInASegment: 600 });
  await expect.poll(() => partsOf(browser.database)).toBeGreaterThan(parts + 20);
  await browser.reload();
  await expect.poll(() => partsOf(browser.database)).toBe(parts);
  expect(await offered(browser)).toEqual(['řeky', 'řečiště']);
});

test.each([
  ['inside a record', Buffer.from(topics(300).slice(0, -60))],
  ['between records', Buffer.from(topics(300).replace('</collection>', ''))],
  ['inside its gzip', gzipSync(topics(300)).subarray(0, -200)],
])('a file cut %s says so', async (_, bytes) => {
  const browser = await TestBrowser.with();
  await browser.workspace.loadAuthorities(new File([bytes], 'cut'));
  expect(browser.notice).toMatch(/“cut” (is cut short|could not be loaded)/);
});

test('without storage the authorities work from memory, and that is said', async () => {
  const browser = await TestBrowser.with();
  (await openDB(`${browser.database}-authorities`, 99)).close();
  expect(english((await browser.workspace.loadAuthorities(BASE)).faults)).toContain(
    'only until the page is closed',
  );
  expect(await offered(browser)).toEqual(['řeky', 'řečiště']);
});

test.each([true, false])(
  'files kept by release 1.0.0 are dropped only once stored (storage: %s)',
  async (works) => {
    const browser = await TestBrowser.with();
    if (!works) (await openDB(`${browser.database}-authorities`, 99)).close();
    const database = await openDB(browser.database);
    await database.put('values', [BASE], 'authorities');
    await browser.reload();
    await expect.poll(() => browser.state.overview.authorities).toBe(2);
    await browser.reload();
    await expect.poll(() => offered(browser)).toEqual(['řeky', 'řečiště']);
    expect(await database.count('values', 'authorities')).toBe(works ? 0 : 1);
  },
);
