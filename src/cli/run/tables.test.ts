import { expect, test } from 'vitest';
import { BOOK, UNIMARC_BOOK, workFolder } from '../../../e2e/command.ts';

test('convert writes the chosen columns of the MARC 21 result, and the table is read again', () => {
  const { listek } = workFolder({ book: BOOK, unimarc: UNIMARC_BOOK });
  expect(listek('convert book unimarc --columns 001,245$a,008/35-37 -o a.xlsx').status).toBe(0);
  expect(listek('cat a.xlsx --to csv --columns 001,245$a,008/35-37').stdout).toBe(
    '\ufeff001,245$a,008/35-37\r\n"test001","Tichá řeka /","cze"\r\n"uni001","Tichá řeka /","cze"\r\n',
  );
});

test('a list is read on the template that is named, and the guess is told', () => {
  const { stdout, stderr } = workFolder({ 'a.csv': 'Název;ISSN\nZprávy;1210-1234\n' }).listek(
    'cat a.csv --template serial --sigla XXA001',
  );
  expect(stderr).toContain('Columns read: Název → 245$a, ISSN → 022$a.');
  expect(stdout).toMatch(/^LDR 00000nas[^]*^022 ## \$a1210-1234$[^]*^910 ## \$aXXA001$/m);
});

test.each([
  ['cat a.csv --template kniha', 'There is no template “kniha”. There are: book,'],
  ['cat a.csv --to csv --columns 245$', '“245$” names no field'],
])('%s is refused with the reason', (line, reason) => {
  const { status, stdout, stderr } = workFolder({ 'a.csv': '001,245$a\nx,Řeka\n' }).listek(line);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(reason);
});
