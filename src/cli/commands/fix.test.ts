import { describe, expect, it } from 'vitest';
import { BOOK, bookWith, jsonLines, workFolder } from '../../../e2e/command.ts';

const SPACED = BOOK.replace('Tichá ', 'Tichá  ');

describe('listek fix', () => {
  it('applies the safe fixes, reports each, and finds nothing the second time', () => {
    const { listek, read } = workFolder({ book: SPACED });
    expect(listek('fix book -o once --report report').status).toBe(0);
    expect(read('once')).toBe(BOOK);
    expect(jsonLines(read('report'))).toMatchObject([
      { record: 1, rule: 'stray-space', tag: '245', fix: expect.any(String) },
    ]);
    expect(listek('fix once')).toMatchObject({
      stdout: BOOK,
      stderr: 'Fixes applied: 0. Records changed: 0.\n',
    });
  });

  it('applies a fix that needs judgement only when its rule is named', () => {
    const book = bookWith('020 ## $a978-80-00-00000-1');
    const { listek } = workFolder({ book });
    expect(listek('fix book')).toMatchObject({ status: 0, stdout: book });
    expect(listek('fix book --rule isbn').stdout).toContain('020 ## $z978-80-00-00000-1');
  });

  it('holds back a rule that is switched off, and refuses a mistyped one', () => {
    const { listek } = workFolder({ book: SPACED });
    expect(listek('fix book --disable stray-space').stdout).toBe(SPACED);
    expect(listek('fix book --disable stray-spaec')).toMatchObject({ status: 2, stdout: '' });
  });
});
