import { describe, expect, it } from 'vitest';
import { BOOK, ENGLISH, workFolder } from '../../e2e/command.ts';
import { version } from '../../package.json';

describe('a call of listek', () => {
  it('prints the version', () => {
    expect(workFolder().listek('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  });

  it('gives help with examples, in the language of the locale unless one is named', () => {
    const { listek } = workFolder();
    const env = { ...ENGLISH, LC_ALL: 'cs_CZ.UTF-8' };
    expect(listek('--help', { env })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Použití: [^]*Příklady:\n {2}listek/),
    });
    expect(listek('help convert --lang en', { env }).stdout).toMatch(
      /^Usage: listek convert[^]*Examples:\n {2}listek convert/,
    );
  });

  it.each([
    ['vlidate book', 'There is no command “vlidate”.\nDid you mean validate?\n'],
    ['cat book --colour', 'There is no option --colour.\nSee listek --help.\n'],
    ['cat --lang cs', 'Chybí argument file.\nNápovědu zobrazí listek --help.\n'],
    ['cat book -o', 'The option -o, --output <file> needs a value.\nSee listek --help.\n'],
    ['cat book --to pdf', '--to takes mrc, xml, mrk, aleph, line, json, csv, xlsx, not “pdf”.\n'],
    ['cat book --lang de', '--lang takes cs, en, not “de”.\n'],
    ['cat book missing', 'Cannot read missing: there is no such file or folder.\n'],
    ['cat .', 'Cannot read .: it is a folder.\n'],
    ['cat - -', 'Standard input (-) can be read only once.\n'],
    ['validate book --json --csv', '--json and --csv cannot be used together.\nSee listek --help.\n'],
    ['spec marc', 'listek spec takes marc21-bib, marc21-auth, unimarc-bib, unimarc-auth, not “marc”.\n'],
    ['--port 70000', '--port takes a number from 0 to 65535, not “70000”.\n'],
  ])('ends with 2 and says what is wrong: %s', (line, stderr) => {
    expect(workFolder({ book: BOOK }).listek(line)).toMatchObject({ status: 2, stdout: '', stderr });
  });
});
