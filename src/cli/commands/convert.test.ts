import { describe, expect, it } from 'vitest';
import { BOOK, UNIMARC_BOOK, jsonLines, workFolder } from '../../../e2e/command.ts';

describe('listek convert', () => {
  it('converts UNIMARC and passes MARC 21 through', () => {
    const { status, stdout } = workFolder({ books: UNIMARC_BOOK + BOOK }).listek('convert books');
    expect(status).toBe(0);
    expect(stdout).toMatch(/^001 uni001\n[^]*^245 10 \$aTichá řeka \/\$cAlena Vzorová[^]*^001 test001/m);
    expect(stdout.endsWith(BOOK)).toBe(true);
  });

  it('reports by source field, and sums up the fate of each subfield', () => {
    const { listek, read } = workFolder({ books: BOOK + UNIMARC_BOOK.repeat(2) });
    const { stderr } = listek('convert books --report report --tally tally');
    expect(jsonLines(read('report'))).toContainEqual({
      record: 3,
      id: 'uni001',
      rule: 'convert-obsolete-date-type',
      severity: 'warning',
      tag: '100',
      subfield: 'a',
      position: '08',
      message: expect.any(String),
    });
    const none = { converted: 0, omitted: 0, kept: 0, reported: 0 };
    expect(jsonLines(read('tally'))).toEqual(
      expect.arrayContaining([
        { ...none, tag: '001', converted: 2 },
        { ...none, tag: '589', subfield: 'a', kept: 2 },
      ]),
    );
    expect(stderr).toContain('Kept in 886: 2.');
  });

  it('gives today’s type of date under --accept', () => {
    const { listek } = workFolder({ book: UNIMARC_BOOK });
    expect(listek('convert book').stdout).toContain('008 240115c');
    const { stdout, stderr } = listek('convert book --accept convert-obsolete-date-type');
    expect(stdout).toContain('008 240115t');
    expect(stderr).not.toContain('convert-obsolete-date-type');
    expect(listek('convert book --accept isbn').status).toBe(2);
  });

  it('obeys --profile and --flavour', () => {
    const { listek } = workFolder({ book: UNIMARC_BOOK.replace('$4070', '$3xx01') });
    expect(listek('convert book').stdout).toContain('$7xx01');
    expect(listek('convert book --profile plain').stdout).toContain('$0xx01');
    expect(listek('convert book --flavour marc21-bib').stdout).toContain('200 1# $aTichá řeka');
  });
});
