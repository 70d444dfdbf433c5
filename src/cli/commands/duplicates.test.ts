import { describe, expect, it } from 'vitest';
import { BOOK, UNIMARC_BOOK, bookWith, workFolder } from '../../../e2e/command.ts';
import { findDuplicates, readRecords } from '../../index.ts';
// Loaded beforehand, so that compiling it does not count against a test's time.
import '../../library/duplicates.ts';

const OTHER = BOOK.replace('Tichá řeka', 'Hory').replace('test001', 'test002');

describe('listek duplicates', () => {
  it('gives a group a line, across files and formats', () => {
    const { listek } = workFolder({ a: OTHER + BOOK, b: UNIMARC_BOOK });
    expect(listek('duplicates a b --json')).toMatchObject({
      status: 0,
      stdout:
        '{"records":[{"file":"a","record":2,"id":"test001"},{"file":"b","record":1,"id":"uni001"}],"reason":"Same title, name and year"}\n',
      stderr: 'Bibliographic records compared: 3. Groups of duplicates: 1, with 2 records.\n',
    });
  });

  it('lists groups for a reader, and nothing where there are none', () => {
    const { listek } = workFolder({ a: BOOK + OTHER + bookWith('910 ## $aXXA001'), b: BOOK + OTHER });
    expect(listek('duplicates a --lang cs').stdout).toBe(
      'Shoduje se název, jméno, rok a nakladatel\n  a: záznam 1 (test001): Tichá řeka\n  a: záznam 3 (test001): Tichá řeka\n\n',
    );
    expect(listek('duplicates b')).toMatchObject({ status: 0, stdout: '' });
  });

  it('names an input that it cannot read, and compares the rest', () => {
    const { status, stdout, stderr } = workFolder({ a: BOOK + BOOK, b: 'no record' }).listek(
      'duplicates a b',
    );
    expect([status, stdout.split('\n').length]).toEqual([1, 5]);
    expect(stderr).toMatch(/\bb: /);
  });
});

it('the library finds the same groups', async () => {
  expect(await findDuplicates(readRecords(BOOK + OTHER + UNIMARC_BOOK), { language: 'cs' })).toEqual([
    { records: [1, 3], reason: 'Shoduje se název, jméno a rok' },
  ]);
  await expect(findDuplicates([BOOK] as never)).rejects.toThrow('Expected a record');
});
