import { describe, expect, it } from 'vitest';
import { BOOK, bookWith, jsonLines, workFolder } from '../../../e2e/command.ts';
import { hasYaz, yazDump } from '../../../e2e/corpus.ts';

describe('listek cat', () => {
  it('writes lines to standard output and says nothing else', () => {
    const { listek } = workFolder({ book: BOOK });
    expect(listek('cat book')).toMatchObject({ status: 0, stdout: BOOK, stderr: '' });
  });

  it('takes the format from the extension, and carries a record through all six', () => {
    const { shell, read } = workFolder({ book: BOOK });
    const { status } =
      shell(`listek cat book -o a.XML && listek cat a.XML -o a.mrk && listek cat a.mrk -o a.seq &&
      listek cat a.seq -o a.json && listek cat a.json --to mrc | listek cat - -o a.txt`);
    expect(status).toBe(0);
    expect(read('a.XML')).toContain('<subfield code="a">Tichá řeka /</subfield>');
    expect(read('a.mrk')).toContain('=245  10$aTichá řeka /');
    expect(read('a.seq')).toContain(' 24510 L $$aTichá řeka /');
    expect(JSON.parse(read('a.json')).fields[0]).toEqual({ '001': 'test001' });
    expect(read('a.txt').slice(29)).toBe(BOOK.slice(29));
  });

  it.skipIf(!hasYaz)('joins several inputs into one MARCXML collection that yaz reads', () => {
    const { listek } = workFolder({ book: BOOK });
    const { bytes } = listek('cat book - --to xml', { input: BOOK.replace('test001', 'test002') });
    expect(yazDump(bytes, '-i', 'marcxml').match(/^001 .*/gm)).toEqual(['001 test001', '001 test002']);
  });

  it('copies a sound ISO 2709 file of several reads byte for byte', () => {
    const { listek, read } = workFolder({
      books: Array.from({ length: 9000 }, (_, at) => BOOK.replace('001 test', `001 ${at}`)).join(''),
    });
    listek('cat books -o a.mrc');
    listek('cat a.mrc -o b.mrc');
    expect(read('a.mrc').split('\x1d')).toHaveLength(9001);
    expect(read('b.mrc') === read('a.mrc')).toBe(true);
  });

  it('leaves system fields out on request', () => {
    const { listek } = workFolder({ book: bookWith('CAT ## $aTEST') });
    expect(listek('cat book').stdout).toContain('CAT ## $aTEST');
    expect(listek('cat book --drop-system-fields').stdout).toBe(BOOK);
  });

  it('obeys --encoding and --from', () => {
    const { listek } = workFolder({ book: Buffer.from('245 00 $a\xa9\xbb\xe1va\n', 'latin1') });
    expect(listek('cat book --encoding windows-1252').stdout).toContain('$a©»áva');
    expect(listek('cat book --from mrc').status).toBe(2);
  });

  it('names a record that the format cannot hold even under --quiet, writes the rest and ends with 1', () => {
    const { listek, read } = workFolder({ books: BOOK + bookWith(`505 0# $a${'x'.repeat(10_001)}`) + BOOK });
    const { status, stderr } = listek('cat books -o out.mrc -q');
    expect(status).toBe(1);
    expect(stderr).toMatch(/^record 2 \(test001\) 505: error: .*\nRecords written: 2\. Not written: 1,/);
    expect(read('out.mrc').split('\x1d')).toHaveLength(3);
  });

  it('names an input without records, reads the others and ends with 1', () => {
    const { listek } = workFolder({ book: BOOK, letter: 'Dear reader,\n' });
    expect(listek('cat letter book')).toMatchObject({
      status: 1,
      stdout: BOOK,
      stderr: expect.stringMatching(/^letter: /),
    });
  });

  it.each(['letter', 'empty'])('ends with 2 and writes nothing when nothing is readable: %s', (name) => {
    const { listek, names } = workFolder({ letter: 'Dear reader,\n', empty: '' });
    expect(listek(`cat ${name} --to xml`)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(`${name}: `),
    });
    expect(listek(`cat ${name} -o out.xml`).status).toBe(2);
    expect(names()).toEqual(['empty', 'letter']);
  });

  it('shows five repairs of a kind and counts the rest, which a report lists', () => {
    const { listek, read } = workFolder({ books: BOOK.replace('cze##', 'cze').repeat(8) });
    const { status, stderr } = listek('cat books');
    expect(status).toBe(0);
    expect(stderr.match(/^record \d/gm)).toHaveLength(5);
    expect(stderr).toMatch(/More of \[[\w-]+\]: 3/);
    expect(listek('cat books --report report').stderr).toBe('');
    expect(jsonLines(read('report')).map(({ record, tag }) => `${record} ${tag}`)).toEqual(
      [1, 2, 3, 4, 5, 6, 7, 8].map((number) => `${number} 008`),
    );
  });
});
