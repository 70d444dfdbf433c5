import { expect, it } from 'vitest';
import { csvHeader, csvLine } from './index.ts';

const row = {
  record: 3,
  id: 'vzor1',
  rule: 'isbn',
  severity: 'error',
  tag: '020',
  subfield: 'a',
  message: 'Chybné „číslo“',
};

it('starts with a byte order mark, and uses the list separator of the language', () => {
  expect(csvHeader('cs')).toMatch(/^\ufeffZáznam;Identifikátor;.*Zpráva\r\n$/);
  expect(csvHeader('en')).toMatch(/^\ufeffRecord,Identifier,.*Message\r\n$/);
});

it('keeps a tag and a position from being read as a number and a date', () => {
  expect(csvLine({ ...row, position: '07-10' }, 'cs')).toBe(
    `3;"vzor1";"chyba";"isbn";"'020";;"a";"'07-10";"Chybné „číslo“"\r\n`,
  );
});

it.each(['=1+1', '+1', '-1', '@A1', ' =1'])('marks the identifier "%s" as text', (id) => {
  expect(csvLine({ ...row, id }, 'en')).toContain(`3,"'${id}",`);
});

it('keeps a message with quotes and line breaks in one cell of one line', () => {
  expect(csvLine({ ...row, message: 'a "b"\r\nc;=d' }, 'en')).toMatch(/,"a ""b"" c;'=d"\r\n$/);
});
