import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { BOOK, bookWith, jsonLines, workFolder } from '../../../e2e/command.ts';

it('unpacks standard input', () => {
  const { shell } = workFolder({ book: gzipSync(BOOK) });
  expect(shell('cat book | listek cat -')).toMatchObject({ status: 0, stdout: BOOK, stderr: '' });
});

it('takes each member of a zip as an input of its own', () => {
  const book = Buffer.from(bookWith('020 ## $a9788000000009'));
  const { listek } = workFolder({
    book,
    'a.zip': zipSync({ one: book, empty: new Uint8Array(0), two: book }),
  });
  const alone = jsonLines(listek('validate book --json').stdout);
  const { status, stdout, stderr } = listek('validate a.zip --json');
  expect(alone).not.toEqual([]);
  expect(jsonLines(stdout)).toEqual(
    ['a.zip/one', 'a.zip/two'].flatMap((file) => alone.map((row) => ({ file, ...row }))),
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining('a.zip/empty')]);
});
