import { describe, expect, it } from 'vitest';
import { BOOK, bookWith, jsonLines, workFolder } from '../../../e2e/command.ts';

const WRONG_ISBN = bookWith('020 ## $a978-80-00-00000-1');
const rules = ({ stdout }) => jsonLines(stdout).map(({ rule }) => rule);

describe('listek validate', () => {
  it('prints only a summary for a correct record', () => {
    expect(workFolder({ book: BOOK }).listek('validate book')).toMatchObject({
      status: 0,
      stdout: '',
      stderr: 'Records checked: 1. Errors: 0. Warnings: 0. Notices: 0.\n',
    });
  });

  it('prints a line for an error and ends with 1', () => {
    const { status, stdout } = workFolder({ book: WRONG_ISBN }).listek('validate book');
    expect(status).toBe(1);
    expect(stdout).toMatch(/^record 1 \(test001\) 020 \$a: error: .+ \[isbn\]\n$/);
  });

  it('gives JSON lines, with the file only when there are several', () => {
    const { listek } = workFolder({ good: BOOK, bad: WRONG_ISBN });
    const row = {
      record: 1,
      id: 'test001',
      rule: 'isbn',
      severity: 'error',
      tag: '020',
      subfield: 'a',
      message: expect.any(String),
    };
    expect(jsonLines(listek('validate bad --json').stdout)).toEqual([row]);
    expect(jsonLines(listek('validate good bad --json').stdout)).toEqual([{ file: 'bad', ...row }]);
  });

  it('gives CSV in the language asked for, with the file only when there are several', () => {
    const { listek, read } = workFolder({ good: BOOK, '=bad': WRONG_ISBN });
    listek('validate =bad --csv --lang cs -o out.csv');
    expect(read('out.csv')).toMatch(/^\ufeffZáznam;.*\r\n1;"test001";"chyba";"isbn";.*\r\n$/);
    expect(listek('validate good =bad --csv').stdout).toMatch(/^\ufeffRecord,.*\r\n1,"'=bad: test001"/);
  });

  it('includes what the reader, the writer and the file as a whole show', () => {
    const { listek } = workFolder({
      books: BOOK.replace('cze##', 'cze') + bookWith(`505 0# $a${'x'.repeat(10_001)}`),
    });
    const found = jsonLines(listek('validate books --json').stdout);
    expect(found.map(({ record, tag, severity }) => `${record} ${tag} ${severity}`)).toEqual([
      '1 008 notice',
      '2 505 error',
      '2 001 warning',
    ]);
  });

  it('switches rules off, and speaks up about an id that matches nothing', () => {
    const { listek } = workFolder({ book: WRONG_ISBN.replace('Tichá ', 'Tichá  ') });
    expect(listek('validate book --json --disable isbn')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('stray-space'),
    });
    const { stdout, stderr } = listek(
      'validate book --disable isbn,stray-space --disable isnb,record-cut-off',
    );
    expect(stdout).toBe('');
    expect(stderr).toMatch(/^--disable isnb switched nothing off.*\nRecords checked/);
  });

  it('applies a profile and an overlay, and refuses a faulty overlay by name', () => {
    const shelf = { label: 'Shelf', repeatable: false, subfields: { a: { label: 'Mark' } } };
    const { listek } = workFolder({
      book: bookWith('977 ## $aA$aB'),
      ours: `\ufeff${JSON.stringify({ fields: { 977: shelf } })}`,
      broken: '{"fields": {"977": {"repeatable": "no"}}}',
    });
    expect(rules(listek('validate book --json'))).not.toContain('repeated-subfield');
    expect(rules(listek('validate book --json --overlay ours'))).toEqual(['repeated-subfield']);
    expect(rules(listek('validate book --json --profile skcr'))).toContain('minimal-record');
    expect(listek('validate book --overlay broken')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^broken: .*977/),
    });
  });

  it('lets no control character of a record reach the terminal', () => {
    const { stdout } = workFolder({ book: WRONG_ISBN.replace('test001', 'a\x1b[2Jb') }).listek(
      'validate book --encoding utf-8',
    );
    expect(stdout).toContain('(a␛[2Jb)');
    expect(stdout).not.toContain('\x1b');
  });
});
