import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import {
  type CatalogueServer,
  hasZebra,
  hasZtest,
  startZebra,
  startZtest,
} from '../../../../e2e/catalogue-servers.ts';
import { iso, join } from '../../../formats/samples.test-data.ts';
import { clientOf, idsOf, linesOf, pagesOf } from './target.test-data.ts';

describe.skipIf(!hasZebra)('against Zebra', () => {
  let zebra: CatalogueServer;
  beforeAll(async () => {
    const name = (id: string, heading: string): Uint8Array =>
      iso([`001${id}`, `1001 $a${heading}`], '00000nz  a2200000n  4500');
    zebra = await startZebra(
      join(
        iso([
          '001mloci',
          '015  $acnb000000001',
          '020  $a978-80-00-00001-5',
          '1001 $aČapek, Karel',
          '24510$aVálka s mloky',
        ]),
        iso(['001pole', '022  $a1234-5679', '1001 $aVančura, Vladislav', '24510$aVálka a pole']),
        ...Array.from({ length: 25 }, (_, at) =>
          iso([`001r${at + 1}`, `24510$aŘeka$b${'šumí '.repeat(200)}`]),
        ),
      ),
      join(name('a1', 'Čapek, Josef'), name('a2', 'Čapek, Karel'), name('a3', 'Čech, Svatopluk')),
    );
  }, 30_000);
  afterAll(() => zebra.stop());

  it('searches every index in one session', async () => {
    const client = clientOf(zebra);
    for (const terms of [
      { isbn: '9788000000015' },
      { cnb: 'cnb000000001' },
      { id: 'mloci' },
      { author: 'Karel Čapek' },
      { words: 'čapek mloky' },
    ])
      expect(await idsOf(client, terms)).toEqual(['mloci']);
    expect(await idsOf(client, { issn: '1234-5679' })).toEqual(['pole']);
    expect(await idsOf(client, { title: 'válka'.normalize('NFD') })).toEqual(['mloci', 'pole']);
    expect(await idsOf(client, { title: 'Válka :', author: 'Vančura' })).toEqual(['pole']);
    expect(await pagesOf(client, { title: 'žádná' })).toEqual([{ total: 0, records: [] }]);
  });

  it('delivers a record as it was stored', async () => {
    const [page] = await pagesOf(clientOf(zebra), { id: 'pole' });
    expect(linesOf(page?.records[0]).at(-1)).toBe('245 10 $aVálka a pole');
    expect(page?.records[0]?.findings).toEqual([]);
  });

  it('pages by ten, within the range', async () => {
    const client = clientOf(zebra);
    const pages = await pagesOf(client, undefined, { skip: 2, limit: 100 });
    expect(pages.map(({ total, records }) => `${records.length}/${total}`)).toEqual([
      '10/25',
      '10/25',
      '3/25',
    ]);
    expect(await idsOf(client, undefined, { skip: 9, limit: 2 })).toEqual(['r10', 'r11']);
    for (const range of [
      { skip: 25, limit: 5 },
      { skip: 0, limit: 0 },
    ])
      expect(await pagesOf(client, undefined, range)).toEqual([{ total: 25, records: [] }]);
  });

  it('keeps two searches at once apart', async () => {
    const client = clientOf(zebra);
    const both = await Promise.all([
      idsOf(client, undefined, { skip: 0, limit: 12 }),
      idsOf(client, { id: 'pole' }),
    ]);
    expect(both).toEqual([Array.from({ length: 12 }, (_, at) => `r${at + 1}`), ['pole']]);
  });

  it('finds and lists headings by their beginning', async () => {
    const client = clientOf(zebra, { database: 'aut' });
    expect(await idsOf(client, { heading: 'Čap' })).toEqual(['a1', 'a2']);
    expect(await idsOf(client, { heading: 'Čapek, Ka' })).toEqual(['a2']);
    expect(await client.scan?.('heading', 'Čapek, K', 2)).toEqual([
      { term: 'Čapek, Karel', count: 1 },
      { term: 'Čech, Svatopluk', count: 1 },
    ]);
  });

  it('tells diagnostics in plain words, and goes on after one', async () => {
    await expect(pagesOf(clientOf(zebra, { database: 'none' }))).rejects.toThrow(
      'not available (diagnostic 109: none)',
    );
    await expect(pagesOf(clientOf(zebra, { syntax: 'unimarc' }))).rejects.toThrow(
      'does not deliver the MARC format',
    );
    const client = clientOf(zebra, { indexes: { title: 9999 } });
    await expect(pagesOf(client)).rejects.toThrow('cannot search this index (diagnostic 114: 9999)');
    await expect(client.scan?.('title', 'a', 1)).rejects.toThrow('diagnostic 114');
    expect(await idsOf(client, { id: 'pole' })).toEqual(['pole']);
  });
});

describe.skipIf(!hasZtest)('against yaz-ztest', () => {
  let ztest: CatalogueServer;
  beforeAll(async () => void (ztest = await startZtest()), 30_000);
  afterAll(() => ztest.stop());

  it('logs in, searches and reads every hit', async () => {
    const pages = await pagesOf(
      clientOf(ztest, { database: 'Default', user: 'eva', password: 'žluť' }),
      { words: '12' },
      { skip: 0, limit: 50 },
    );
    expect(pages.map(({ total, records }) => [total, records.filter(({ record }) => record).length])).toEqual(
      [
        [12, 10],
        [12, 2],
      ],
    );
    expect(linesOf(pages[0]?.records[0])).toContain('245 10 $aHow to program a computer');
  });
});
