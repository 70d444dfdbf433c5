import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { recordStarts } from './record-starts.ts';
// The starts in this file are what the readers of release 1.0.0 gave. They are never to be updated.
import samples from './recorded.test-data.json';

async function* inChunks(bytes: Uint8Array, size = 512 * 1024): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

test.each(samples)('$name starts where it did in 1.0.0', async ({ text, bytes, encoding, starts }) => {
  const input = Buffer.from(text, bytes as BufferEncoding | undefined);
  expect(await recordStarts(inChunks(input), encoding)).toEqual(starts);
  expect(await recordStarts(inChunks(input, 7), encoding)).toEqual(starts);
});

test('where 1.0.0 stopped, the records of its last 32 KB are missing', async () => {
  const record = (id: string) =>
    `<record><leader>00000nam a2200000 i 4500</leader><controlfield tag="001">${id}</controlfield></record>\n`;
  const input = Buffer.from(record('a').repeat(500) + '<a>'.repeat(101) + record('b'));
  expect(await recordStarts(inChunks(input))).toEqual(Array.from({ length: 331 }, (_, at) => at + 1));
});

test('starts that hang on the guess of a code page are not given', async () => {
  // “Návěští” labels a leader in Windows-1250, and is no label in Windows-1252.
  const input = Buffer.from('N\xe1v\xec\x9at\xed 00000nam a2200000 i 4500\n245 00 $aA\n', 'latin1');
  expect(await recordStarts(inChunks(input))).toBeUndefined();
  expect(await recordStarts(inChunks(input), 'windows-1250')).toEqual([1]);
  expect(await recordStarts(inChunks(input), 'windows-1252')).toEqual([2]);
});

test('starts around a record that may be over the size limit are not given', async () => {
  expect(await recordStarts(inChunks(Buffer.from(`245 00 $a${'a'.repeat(2e6)}`)))).toBeUndefined();
});

test('nothing is imported that may change with the readers', () => {
  const folder = new URL('.', import.meta.url);
  const imported = readdirSync(folder)
    .filter((name) => !name.includes('.test'))
    .flatMap((name) => [
      ...readFileSync(new URL(name, folder), 'utf8').matchAll(/(?:from |import\()'(.*?)'/g),
    ])
    .map(([, path = '']) => path);
  expect(imported.filter((path) => !path.startsWith('./'))).toEqual(['saxes']);
});
