import { expect, test } from 'vitest';
import { book } from '../../record/records.test-data.ts';
import { HEADING_RULE } from '../../authority/heading.ts';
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
