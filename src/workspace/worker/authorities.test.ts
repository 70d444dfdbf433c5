import { expect, test } from 'vitest';
import { book } from '../../record/records.test-data.ts';
import { HEADING_RULE } from '../../authority/heading.ts';
import { column, deskOf } from './desk.test-data.ts';

function authority(id: string, fields: string[], status = 'n'): string {
  return `LDR 00000${status}z##a2200000n##4500\n001 ${id}\n${fields.join('\n')}\n\n`;
}

const PERSON = authority('p1', ['100 1# $aVzorová, Alena$7p1', '400 1# $wa$iRodné jméno:$aČerná, Alena']);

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
