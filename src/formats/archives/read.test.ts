import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { controlValue, formatMessage } from '../../record/index.ts';
import type { Input } from '../input.ts';
import { readAll } from '../read.ts';
import { zipOf } from './zip.test-data.ts';

const book = (id: string | number) =>
  `LDR 00000nam a2200000 i 4500\n001 ${id}\n245 00 $aŘeka pod starou lipou ${id}\n\n`;
const MANY = Array.from({ length: 5000 }, (_, at) => book(at)).join('');

async function listed(input: Input) {
  return (await readAll(input)).map(({ member = '', number, record, findings }) =>
    `${member} ${number} ${record ? controlValue(record, '001') : formatMessage(findings[0]!.message, 'en')}`.trim(),
  );
}
const byteByByte = (bytes: Uint8Array) => Array.from(bytes, (byte) => Uint8Array.of(byte));

describe('gzip', () => {
  it('reads members in a row as one file, however the bytes arrive', async () => {
    const bytes = Buffer.concat([
      gzipSync(book('a')),
      gzipSync(''),
      gzipSync(book('b'), { level: 0 }),
      Buffer.alloc(9),
    ]);
    expect(await listed(bytes)).toEqual(['1 a', '2 b']);
    expect(await listed(byteByByte(bytes))).toEqual(['1 a', '2 b']);
  });

  it('gives the entries of the unpacked file', async () => {
    expect(await readAll(gzipSync(MANY))).toEqual(await readAll(MANY));
  });

  it('delivers the records before a cut, and says so', async () => {
    const bytes = gzipSync(MANY);
    const lines = await listed(bytes.subarray(0, bytes.length >> 1));
    expect([lines[2000], lines.at(-1)]).toEqual([
      '2001 2000',
      expect.stringContaining(`cut off at byte ${bytes.length >> 1}`),
    ]);
  });

  it('tells of a wrong checksum', async () => {
    const bytes = gzipSync(book('a'));
    bytes[bytes.length - 8]! ^= 1;
    expect(await listed(bytes)).toEqual(['1 a', expect.stringContaining('checksum')]);
  });
});

describe('zip', () => {
  const layouts = [0, 8].flatMap((method) =>
    [false, true].flatMap((hasDescriptor) =>
      [false, true].map((isZip64) => ({ method, hasDescriptor, isZip64 })),
    ),
  );

  it.each(layouts)('numbers each file, and skips folders and hidden files: %o', async (layout) => {
    const bytes = zipOf(
      ['d/', '', layout],
      ['d/a', book('a') + book('b'), layout],
      ['__MACOSX/d/a', book('x'), layout],
      ['d/.hidden', book('x'), layout],
      ['./c.gz', gzipSync(book('c')), layout],
    );
    expect(await listed(bytes)).toEqual(['d/a 1 a', 'd/a 2 b', './c.gz 1 c']);
    expect(await listed(byteByByte(bytes))).toEqual(['d/a 1 a', 'd/a 2 b', './c.gz 1 c']);
  });

  it.each(layouts)('never passes a cut in silence: %o', async (layout) => {
    const bytes = zipOf(['a', book('a'), layout], ['b', book('b'), layout]);
    for (let end = 4; end < bytes.length - 18; end++)
      expect(String(await listed(bytes.subarray(0, end)).catch(String))).toContain('archive is cut off');
  });

  it.each([false, true])(
    'names the files that it cannot read, and reads on (descriptors: %s)',
    async (hasDescriptor) => {
      const bytes = zipOf(
        ['secret', 'xxxx', { isEncrypted: true, hasDescriptor }],
        ['other', 'xxxx', { method: 14, hasDescriptor }],
        ['letter', '%PDF-' + MANY, { hasDescriptor }],
        ['a', book('a')],
      );
      expect(await listed(bytes)).toEqual(
        [/^secret 1 .*encrypted/, /^other 1 .*LZMA/, /^letter 1 .*PDF/, /^a 1 a$/].map((text) =>
          expect.stringMatching(text),
        ),
      );
    },
  );

  it.each([
    ['Žluťoučký', Buffer.from('Žluťoučký')],
    ['řeč', Uint8Array.of(0xfd, 0x65, 0x9f)],
    ['mère', Uint8Array.of(0x6d, 0x8a, 0x72, 0x65)],
    ['a_b', Buffer.from('a\x1bb')],
  ])('reads the name %s', async (name, bytes) => {
    expect(await listed(zipOf([bytes, book('a')]))).toEqual([`${name} 1 a`]);
  });

  it('reads what another program packed, and a zip inside it', async () => {
    expect(await listed(zipSync({ 'in.zip': zipSync({ a: Buffer.from(book('a')) }) }))).toEqual([
      'in.zip/a 1 a',
    ]);
  });
});

it.each([
  ['XLSX', zipOf(['[Content_Types].xml', '<Types/>'], ['xl/workbook.xml', '<workbook/>'])],
  ['DOCX', zipOf(['_rels/.rels', '<a/>'], ['word/document.xml', '<a/>'])],
  ['ODS', zipOf(['mimetype', 'application/vnd.oasis.opendocument.spreadsheet', { method: 0 }])],
  ['TAR', gzipSync('a'.padEnd(257, '\0') + 'ustar\0')],
  ['holds no file', zipOf()],
  ['more than 3 deep', gzipSync(gzipSync(gzipSync(gzipSync(book('a')))))],
])('refuses with "%s"', async (cause, bytes) => {
  await expect(readAll(bytes)).rejects.toThrow(cause);
});

it.each([
  ['gzip', gzipSync(book('a').repeat(20))],
  ['a zip, in all', zipOf(['a', book('a').repeat(10)], ['b', book('b').repeat(10)])],
  ['a zip that declares no sizes', zipOf(['a', book('a').repeat(20), { hasDescriptor: true }])],
])('counts the unpacked bytes of %s', async (_, bytes) => {
  const size = 20 * Buffer.byteLength(book('a'));
  expect(await readAll(bytes, { unpackedBytes: size })).toHaveLength(20);
  await expect(readAll(bytes, { unpackedBytes: size - 1 })).rejects.toThrow('more than the limit');
});

it('refuses early an archive that would unpack past 2 GB at its rate so far', async () => {
  const part = gzipSync(Buffer.alloc(2 ** 24));
  let pulled = 0;
  function* parts() {
    while (pulled++ < 600) yield part;
  }
  await expect(readAll(parts(), { packedBytes: 600 * part.length })).rejects.toThrow(/^The archive .* 2 GB/);
  expect(pulled).toBeLessThan(10);
}, 30_000);
