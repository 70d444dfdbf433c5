import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import type { CatalogueServer } from '../../../e2e/catalogue-servers.ts';
import { freePort, hasZebra, hasZtest, startZebra, startZtest } from '../../../e2e/catalogue-servers.ts';
import { BOOK, workFolder } from '../../../e2e/command.ts';
import { readRecords, search, writeRecords } from '../../index.ts';

const book = (id: string, isbn: string, title: string): string =>
  BOOK.replace('test001', id).replace('040 ', `020 ## $a${isbn}\n040 `).replace('Tichá řeka', title);
const BOOKS = [
  book('one', '80-7050-427-7', 'Příliš žluťoučký kůň'),
  ...Array.from({ length: 23 }, (_, at) => book(`many${at}`, '9780306406157', 'Tichá řeka')),
].join('');
const ids = (text: string): string[] => text.match(/(?<=^001 ).*/gm) ?? [];

describe.skipIf(!hasZebra).each(['http', 'z3950'])('listek search in Zebra, by %s', (scheme) => {
  let zebra: CatalogueServer;
  beforeAll(async () => {
    zebra = await startZebra(await writeRecords(readRecords(BOOKS)).bytes());
  });
  afterAll(() => zebra.stop());

  async function folder(files = {}) {
    const list = [
      { id: 'down', url: `${scheme}://127.0.0.1:${await freePort()}/bib` },
      { id: 'books', url: `${scheme}://127.0.0.1:${zebra.port}/bib` },
    ];
    const work = workFolder({ list: JSON.stringify(list), ...files });
    return { ...work, list, run: (line: string) => work.listek(`search --catalogues list ${line}`) };
  }

  it('finds a hyphenated ISBN-10 by its bar code, though another catalogue is down', async () => {
    const { run, read } = await folder();
    const { status, stderr } = run('--isbn 9788070504277 -o found.xml');
    expect(stderr).toMatch(/^down: .+\nbooks: 1 hit\.\nRecords written: 1\.\n$/);
    expect(status).toBe(1);
    expect(read('found.xml')).toContain('Příliš žluťoučký kůň');
  });

  it('pages up to the limit', async () => {
    const { status, stdout, stderr } = (await folder()).run('--in books --title řeka --limit 21');
    expect([status, new Set(ids(stdout)).size]).toEqual([0, 21]);
    expect(stderr).toContain('23 hits, 21 fetched');
  });

  it('exits with 1 and makes no file when nothing is found', async () => {
    const { run, names } = await folder();
    expect(run('--in books --title moře -o found.mrc').status).toBe(1);
    expect(names()).toEqual(['list']);
  });

  it('lists the ISBNs of a file that were not found or found twice', async () => {
    const { run } = await folder({
      isbns: '8070504277\r\n\r\n978-80-7050-427-7\n0306406152\n9780131103627\n',
    });
    const { status, stdout, stderr } = run('--in books --isbn-file isbns --limit 2');
    expect(stderr).toBe('Found more than once: 0306406152 (books: 23)\nNot found: 9780131103627\n');
    expect([status, ids(stdout)]).toEqual([0, ['one', 'many0', 'many1']]);
  });

  it('checks each catalogue', async () => {
    const { status, stdout } = (await folder()).run('--check --title kůň');
    expect(stdout).toMatch(/^down: (?!Works).+\nbooks: Works: 1 hit, and the first was read\.\n$/);
    expect(status).toBe(1);
  });

  it('serves the library, with Czech words in any order', async () => {
    const catalogues = (await folder()).list;
    const [down, books] = await search({ title: 'kůň žluťoučký', author: 'Alena Vzorová' }, { catalogues });
    expect(down?.failure).toBeTypeOf('string');
    expect(ids(await writeRecords(books!.records, { format: 'line' }).text())).toEqual(['one']);
    expect(await search({ title: 'kůň' }, { catalogues, in: ['books'], skip: 5 })).toEqual([
      { catalogue: 'books', total: 1, records: [] },
    ]);
  });
});

it.skipIf(!hasZtest)('reads the records of yaz-ztest over SRU', async () => {
  const { port, stop } = await startZtest();
  onTestFinished(stop);
  const catalogues = [{ id: 'ztest', url: `http://127.0.0.1:${port}/Default` }];
  const [result] = await search({ title: 'computer' }, { catalogues, limit: 2 });
  expect(result?.failure).toBeUndefined();
  expect(await writeRecords(result!.records, { format: 'line' }).text()).toContain(
    'How to program a computer',
  );
});

it.each([
  ['--in a', 'Say what to search for'],
  ['--title x --in b', 'There is no catalogue “b”. The list has: a.'],
  ['--title x --limit many', '--limit takes a number'],
  ['--title x -o list', 'would overwrite'],
])('refuses the call search %s', async (line, expected) => {
  const { listek } = workFolder({
    list: JSON.stringify([{ id: 'a', url: `http://127.0.0.1:${await freePort()}/` }]),
  });
  expect(listek(`search --catalogues list ${line}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(expected),
  });
});
