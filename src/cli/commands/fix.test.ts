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

  it('takes the rules of the writer, and splits each field that is too long', () => {
    const contents = (title) => `505 0# $a${Array(900).fill(title).join(' -- ')}`;
    const { listek } = workFolder({
      book: bookWith(`${contents('První kapitola')}\n${contents('Druhá kapitola')}`),
    });
    expect(listek('fix book --rule field-too-long --to mrc -o out').stderr).toContain('Fixes applied: 2.');
    const { stdout } = listek('cat out');
    expect(stdout.match(/^505 /gm)).toHaveLength(4);
    expect(stdout.match(/První|Druhá/g)).toEqual([...Array(900).fill('První'), ...Array(900).fill('Druhá')]);
  });

  it('holds back a rule that is switched off, and refuses a mistyped one', () => {
    const { listek } = workFolder({ book: SPACED });
    expect(listek('fix book --disable stray-space,field-padded').stdout).toBe(SPACED);
    expect(listek('fix book --disable stray-spaec')).toMatchObject({ status: 2, stdout: '' });
  });
});
