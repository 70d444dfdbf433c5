import { expect, test } from 'vitest';
import { book, lines } from '../../record/records.test-data.ts';
import { BLOCK_RULE, HEADING_RULE, LINK_RULE } from '../../authority/index.ts';
import { column, commit, serviceOf } from './service.test-data.ts';

function authority(id: string, fields: string[], status = 'n'): string {
  return `LDR 00000${status}z##a2200000n##4500\n001 ${id}\n${fields.join('\n')}\n\n`;
}

const PERSON = authority('p1', ['100 1# $aVzorová, Alena$7p1', '400 1# $wa$iRodné jméno:$aČerná, Alena']);

test('loading authorities checks the open records again, and their headings can be fixed together', async () => {
  const service = await serviceOf([book('100 1# $aČerná, Alena$7p1', '245 10 $aŘeka')]);
  await service.loadAuthorities(new Blob([PERSON]));
  await service.check();
  expect(service.overview().rules).toContainEqual(
    expect.objectContaining({ rule: HEADING_RULE, fixable: true }),
  );
  await service.plan('all', { type: 'fix', rule: HEADING_RULE });
  commit(service);
  expect(await column(service, 'author')).toEqual(['Vzorová, Alena']);
});

test('a whole file is linked, namesakes apart, and its subject blocks are completed once', async () => {
  const record = book('100 1# $aVzor, Jan', '245 10 $aŘeka', '650 04 $ařeky', '650 04 $abystřiny');
  const service = await serviceOf([record]);
  const topic = (id: string, ...fields: string[]): string =>
    authority(id, ['080 ## $a556.53$2MRF', ...fields]);
  await service.loadAuthorities(
    new Blob([
      ...['p2', 'p3'].map((id) => authority(id, ['100 1# $aVzor, Jan'])),
      topic('t1', '150 ## $ařeky', '750 07 $arivers$2eczenas'),
      topic('t2', '150 ## $apotoky', '450 ## $abystřiny'),
    ]),
  );
  for (const rule of [LINK_RULE, BLOCK_RULE]) {
    await service.plan('all', { type: 'fix', rule });
    commit(service);
  }
  const fetched = await service.fetch(service.listedIds()[0]!);
  expect(lines(fetched!.state!.record)).toEqual([
    '080 ## $a556.53$2MRF',
    '100 1# $aVzor, Jan',
    '245 10 $aŘeka',
    '650 07 $ařeky$7t1$2czenas',
    '650 07 $apotoky$7t2$2czenas',
    '650 09 $arivers$2eczenas',
  ]);
  await service.check();
  expect(
    service.overview().rules.filter(({ rule }) => rule === LINK_RULE || rule === BLOCK_RULE),
  ).toMatchObject([{ rule: LINK_RULE, findings: 1, fixable: false }]);
});
