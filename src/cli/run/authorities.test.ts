import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bookWith, workFolder } from '../../../e2e/command.ts';

const authority = (id: string, heading: string): string =>
  `LDR 00000nz##a2200000n##4500\n001 ${id}\n${heading}\n\n`;
const FILES = {
  book: bookWith('650 04 $ařeky\n700 1# $aVzor, Jan\n700 1# $aVzor, Petr'),
  'topics.gz': gzipSync(authority('ph1', '150 ## $ařeky')),
  persons: ['Jan', 'Jan', 'Petr'].map((name, at) => authority(`jk${at}`, `100 1# $aVzor, ${name}`)).join(''),
};
const BOTH = '--authorities topics.gz --authorities persons';

test('validate finds the headings, fix links the sure one, and the rule never chooses a namesake', () => {
  const { listek } = workFolder(FILES);
  expect(listek(`validate book ${BOTH}`).stdout.match(/\[authority-link\]/g)).toHaveLength(3);
  expect(listek(`fix book ${BOTH}`).stdout.match(/\$7\w+/g)).toEqual(['$7ph1']);
  expect(listek(`fix book ${BOTH} --rule authority-link`).stdout.match(/\$7\w+/g)).toEqual([
    '$7ph1',
    '$7jk2',
  ]);
});

test('a file of no authorities is refused, and one of authorities is not overwritten', () => {
  const { listek, read } = workFolder(FILES);
  expect(listek('validate book --authorities book')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('book: The file holds no authority record.'),
  });
  expect(listek(`fix book ${BOTH} -o persons`).status).toBe(2);
  expect(read('persons')).toBe(FILES.persons);
});
