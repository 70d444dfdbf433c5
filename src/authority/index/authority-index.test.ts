import { createReadStream, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpus, corpusFiles } from '../../../e2e/corpus.ts';
import { readAll } from '../../formats/index.ts';
import { InputError, controlValue } from '../../record/index.ts';
import { AuthorityIndex, headingText, matchKey } from '../index.ts';

function authority(id: string, fields: string[], status = 'n'): string {
  return `LDR 00000${status}z##a2200000n##4500\n001 ${id}\n${fields.join('\n')}\n\n`;
}

const PERSON = authority('p1', ['100 1# $aVzorová, Alena$7p1', '400 1# $wa$iRodné jméno:$aČerná, Alena']);

async function* chunks(text: string): AsyncGenerator<Uint8Array> {
  yield new TextEncoder().encode(text);
}

async function loaded(...records: string[]): Promise<AuthorityIndex> {
  const index = new AuthorityIndex();
  await index.load(chunks(records.join('')));
  return index;
}

async function offered(index: AuthorityIndex, text: string, ...tags: string[]): Promise<string[]> {
  return (await index.suggest(text, tags)).map(
    ({ heading, via }) => headingText(heading.subfields) + (via ? ` < ${via}` : ''),
  );
}

test('a heading is found by its start or a see-reference, without case, diacritics or punctuation', async () => {
  const index = await loaded(PERSON);
  expect(await offered(index, 'vzorova al', '100')).toEqual(['Vzorová, Alena']);
  expect(await offered(index, 'Vzorová, Alena,', '100')).toEqual(['Vzorová, Alena']);
  expect(await offered(index, 'cerna', '100')).toEqual(['Vzorová, Alena < Černá, Alena']);
  expect([...(await offered(index, 'vzor', '150')), ...(await offered(index, ' ', '100'))]).toEqual([]);
});

test('any word matches, all typed words must, and the best come first', async () => {
  const topics = [
    'dějiny umění',
    'umění a společnost',
    'uměnivědci',
    'umění',
    'lidové umění a řemesla',
    'rozumění',
  ];
  const index = await loaded(
    authority('r', ['150 ## $aart brut', '450 ## $asyrové', '450 ## $aumění v surovém stavu']),
    ...topics.map((topic, at) => authority(`t${at}`, [`150 ## $a${topic}`])),
  );
  expect(await offered(index, 'umeni', '150')).toEqual([
    ...['umění', 'uměnivědci', 'umění a společnost', 'dějiny umění', 'lidové umění a řemesla'],
    'art brut < umění v surovém stavu',
  ]);
  expect(await offered(index, 'um d', '150')).toEqual(['dějiny umění']);
  expect(await offered(index, 'syrove stavu', '150')).toEqual([]);
});

test('over many segments, one letter finds the best, and a key finds just its current namesakes', async () => {
  const people = Array.from({ length: 200 }, (_, at) =>
    authority(`n${at}`, [`100 1# $aNovák, Jan,$d${1700 + at}-`]),
  );
  const named = (id: string, name: string): string => authority(id, [`100 1# $a${name}`]);
  const text = [
    named('a', 'Nos, Jan'),
    named('b', 'Nos, Jan'),
    named('x', 'Jan, Nos'),
    ...people,
    named('c', 'Nos, Jan'),
    named('b', 'Ny'),
  ];
  const index = new AuthorityIndex();
  await index.loadFiles([{ name: 'a', chunks: chunks(text.join('')) }], { recordsInASegment: 70 });
  const offers = await offered(index, 'n', '100');
  expect([index.size, offers.length, ...offers.slice(0, 3)]).toEqual([204, 20, 'Ny', 'Nos, Jan', 'Nos, Jan']);
  const found = await index.byKeys(['nos jan', 'nos', 'novak jan 1840', '']);
  expect(found.map((headings) => headings.map(({ id }) => id))).toEqual([['a', 'c'], [], ['n140'], []]);
});

test('a country is offered before its many offices', async () => {
  const offices = Array.from({ length: 30 }, (_, at) => authority(`k${at}`, [`110 1# $aČesko.$bÚřad ${at}`]));
  const index = await loaded(...offices, authority('g1', ['151 ## $aČesko']));
  expect((await offered(index, 'česko', '110', '151'))[0]).toBe('Česko');
});

test('a later record of the same number replaces the heading, and a deleted one withdraws it', async () => {
  const index = await loaded(PERSON);
  await index.load(chunks(authority('p1', ['100 1# $aVzorná, Alena'])));
  expect([...(await offered(index, 'vzor', '100')), ...(await offered(index, 'cerna', '100'))]).toEqual([
    'Vzorná, Alena',
  ]);
  await index.load(chunks(authority('p1', ['100 1# $aVzorná, Alena'], 'd')));
  expect([await offered(index, 'vzor', '100'), (await index.byIds(['p1']))[0]?.replacedBy]).toEqual([[], []]);
});

test('UNIMARC authorities give MARC 21 headings', async () => {
  const index = await loaded(
    'LDR 00000nx##a2200000###450#\n001 u1\n100 ## $a20240115aczey50      ba0\n200 #1 $aVzorová$bAlena$f1950-\n400 #1 $aČerná$bAlena',
  );
  expect(await offered(index, 'cerna', '100')).toEqual(['Vzorová, Alena, 1950- < Černá, Alena']);
  expect((await index.byIds(['(CZ)u1']))[0]).toMatchObject({ tag: '100', ind1: '1' });
});

test('a file without authority records loads none, and one that is no records says why', async () => {
  const index = new AuthorityIndex();
  expect(await index.load(chunks('001 1\n100 1# $aVzor\n245 10 $aŘeka'))).toBe(0);
  await expect(index.load(chunks('Dobrý den'))).rejects.toThrow(InputError);
});

test
  .skipIf(!corpus)
  .each([
    'czech-authority/nkcr-tables/wnew_m_43.xml',
    'unimarc-authority/abes-poc-fne/ABES_echantillon_donnees_ALL.xml',
  ])('each heading of %s is found by its own text', async (name) => {
  const { path } = corpusFiles(name)[0]!;
  const index = new AuthorityIndex();
  await index.load(createReadStream(path));
  const entries = await readAll(readFileSync(path));
  const headings = (
    await index.byIds(entries.map(({ record }) => controlValue(record!, '001') ?? ''))
  ).flatMap((one) => (one && !one.replacedBy ? one : []));
  expect(headings.length).toBeGreaterThan(entries.length * 0.9);
  for (const heading of headings) {
    const offers = await index.suggest(headingText(heading.subfields), [heading.tag]);
    expect(offers.map((one) => one.heading)).toContainEqual(heading);
    expect((await index.byKeys([matchKey(headingText(heading.subfields))]))[0]).toContainEqual(heading);
  }
});
