import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpus, corpusFiles } from '../../../e2e/corpus.ts';
import { book } from '../../record/records.test-data.ts';
import { HEADING_RULE, headingText } from '../../authority/heading.ts';
import { column, deskOf } from './desk.test-data.ts';
import { Desk } from './desk.ts';

function authority(id: string, fields: string[], status = 'n'): string {
  return `LDR 00000${status}z##a2200000n##4500\n001 ${id}\n${fields.join('\n')}\n\n`;
}

const PERSON = authority('p1', ['100 1# $aVzorová, Alena$7p1', '400 1# $wa$iRodné jméno:$aČerná, Alena']);

async function loaded(...records: string[]): Promise<Desk> {
  const desk = new Desk();
  await desk.loadAuthorities(new Blob(records));
  return desk;
}

function offered(desk: Desk, text: string, ...tags: string[]): string[] {
  return desk
    .suggest(text, tags)
    .map(({ heading, via }) => headingText(heading.subfields) + (via ? ` < ${via}` : ''));
}

test('a heading is found by its start or a see-reference, without case, diacritics or punctuation', async () => {
  const desk = await loaded(PERSON);
  expect(offered(desk, 'vzorova al', '100')).toEqual(['Vzorová, Alena']);
  expect(offered(desk, 'Vzorová, Alena,', '100')).toEqual(['Vzorová, Alena']);
  expect(offered(desk, 'cerna', '100')).toEqual(['Vzorová, Alena < Černá, Alena']);
  expect([...offered(desk, 'vzor', '150'), ...offered(desk, ' ', '100')]).toEqual([]);
});

test('a country is offered before its many offices', async () => {
  const offices = Array.from({ length: 30 }, (_, at) => authority(`k${at}`, [`110 1# $aČesko.$bÚřad ${at}`]));
  const desk = await loaded(...offices, authority('g1', ['151 ## $aČesko']));
  expect(offered(desk, 'česko', '110', '151')[0]).toBe('Česko');
});

test('a later record of the same number replaces the heading, and a deleted one withdraws it', async () => {
  const desk = await loaded(PERSON);
  await desk.loadAuthorities(new Blob([authority('p1', ['100 1# $aVzorná, Alena'])]));
  expect([...offered(desk, 'vzor', '100'), ...offered(desk, 'cerna', '100')]).toEqual(['Vzorná, Alena']);
  await desk.loadAuthorities(new Blob([authority('p1', ['100 1# $aVzorná, Alena'], 'd')]));
  expect([offered(desk, 'vzor', '100'), desk.headings(['p1'])]).toEqual([[], [undefined]]);
});

test('UNIMARC authorities give MARC 21 headings', async () => {
  const desk = await loaded(
    'LDR 00000nx##a2200000###450#\n001 u1\n100 ## $a20240115aczey50      ba0\n200 #1 $aVzorová$bAlena$f1950-\n400 #1 $aČerná$bAlena',
  );
  expect(offered(desk, 'cerna', '100')).toEqual(['Vzorová, Alena, 1950- < Černá, Alena']);
  expect(desk.headings(['(CZ)u1'])).toMatchObject([{ tag: '100', ind1: '1' }]);
});

test('a file without authority records loads none, and one that is no records says why', async () => {
  const desk = new Desk();
  expect(await desk.loadAuthorities(new Blob(['001 1\n100 1# $aVzor\n245 10 $aŘeka']))).toBe(0);
  expect(await desk.loadAuthorities(new Blob(['Dobrý den']))).toHaveProperty('template');
});

test('loading authorities checks the open records again, and their headings can be fixed together', async () => {
  const desk = await deskOf([book('100 1# $aČerná, Alena$7p1', '245 10 $aŘeka')]);
  await desk.loadAuthorities(new Blob([PERSON]));
  await desk.check();
  expect(desk.overview().rules).toContainEqual(
    expect.objectContaining({ rule: HEADING_RULE, fixable: true }),
  );
  await desk.plan('all', { type: 'fix', rule: HEADING_RULE });
  desk.commit();
  expect(await column(desk, 'author')).toEqual(['Vzorová, Alena']);
});

test
  .skipIf(!corpus)
  .each([
    'czech-authority/nkcr-tables/wnew_m_43.xml',
    'unimarc-authority/abes-poc-fne/ABES_echantillon_donnees_ALL.xml',
  ])('each heading of %s is found by its own text', async (name) => {
  const blob = new Blob([readFileSync(corpusFiles(name)[0]!.path)]);
  const desk = await deskOf(blob);
  await desk.loadAuthorities(blob);
  const headings = desk.headings((await column(desk, '001')) as string[]).filter((one) => one !== undefined);
  expect(headings.length).toBeGreaterThan(desk.overview().total * 0.9);
  for (const heading of headings)
    expect(desk.suggest(headingText(heading.subfields), [heading.tag]).map((one) => one.heading)).toContain(
      heading,
    );
});
