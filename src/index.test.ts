import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { build } from 'vite';
import { describe, expect, it } from 'vitest';
import { BOOK, UNIMARC_BOOK, bookWith, workFolder } from '../e2e/command.ts';
import * as library from './index.ts';

const { convert, readRecords, validate, writeRecords } = library;

async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

const recordOf = async (text) => (await all(readRecords(text)))[0].record;
const TOO_LONG = bookWith(`505 0# $a${'x'.repeat(10_001)}`);

it('exports its functions and nothing else', () => {
  expect(Object.keys(library).sort()).toEqual([
    'convert',
    'findDuplicates',
    'loadRecipe',
    'readAuthorities',
    'readRecords',
    'search',
    'validate',
    'writeRecords',
  ]);
});

it('checks headings against the authorities that it has read', async () => {
  const authorities = await library.readAuthorities([
    'LDR 00000nz##a2200000n##4500\n001 ph1\n150 ## $ařeky\n',
  ]);
  const findings = await library.validate(await recordOf(bookWith('650 04 $ařeky')), { authorities });
  expect(findings).toContainEqual(expect.objectContaining({ rule: 'authority-link', tag: '650' }));
});

describe('readRecords', () => {
  const bytes = new TextEncoder().encode(BOOK);

  it.each([
    ['text', () => BOOK],
    ['bytes', () => bytes],
    ['an ArrayBuffer', () => bytes.buffer],
    ['a Blob', () => new Blob([bytes])],
    ['a web stream', () => new Response(bytes).body],
    ['a Node stream', () => Readable.from([bytes.slice(0, 99), bytes.slice(99)])],
  ])('reads %s', async (_, source) => {
    const entries = await all(readRecords(source()));
    expect(entries).toMatchObject([{ number: 1, findings: [] }]);
    expect(await writeRecords(entries, { format: 'line' }).text()).toBe(BOOK);
  });

  it('throws in the language asked for when there is no record', async () => {
    await expect(all(readRecords('x', { format: 'mrc', language: 'cs' }))).rejects.toThrow(
      'Nebyl nalezen žádný záznam',
    );
  });

  it('refuses a stream that was decoded already', async () => {
    await expect(all(readRecords(Readable.from([BOOK])))).rejects.toThrow('chunks of bytes');
  });
});

describe('convert', () => {
  it('converts UNIMARC, and reports what it offers unless that is accepted', async () => {
    const source = await recordOf(UNIMARC_BOOK);
    const rule = 'convert-obsolete-date-type';
    expect((await convert(source)).findings).toContainEqual(
      expect.objectContaining({ rule, tag: '100', position: '08' }),
    );
    const result = await convert(source, { accept: [rule] });
    expect(await writeRecords([result], { format: 'line' }).text()).toMatch(
      /^008 240115t[^]*^245 10 \$aTichá řeka \//m,
    );
  });

  it('gives MARC 21 back as it is', async () => {
    const record = await recordOf(BOOK);
    expect(await convert(record)).toEqual({ record, findings: [] });
  });
});

describe('validate', () => {
  it('gives plain findings, and none of a rule that is off', async () => {
    const record = await recordOf(bookWith('020 ## $a978-80-00-00000-1'));
    expect(await validate(record, { language: 'cs' })).toStrictEqual([
      {
        rule: 'isbn',
        severity: 'error',
        tag: '020',
        field: 6,
        subfield: 'a',
        message: expect.stringMatching(/číslice/),
      },
    ]);
    expect(await validate(record, { disable: ['isbn'] })).toEqual([]);
  });

  it('keeps profiles and overlays apart from call to call', async () => {
    const record = await recordOf(BOOK);
    const overlay = { fields: { 977: { label: 'Shelf', required: true } } };
    expect(await validate(record, { overlay })).toMatchObject([{ rule: 'missing-field', tag: '977' }]);
    expect(await validate(record, { profile: 'skcr' })).toContainEqual(
      expect.objectContaining({ rule: 'minimal-record' }),
    );
    expect(await validate(record)).toEqual([]);
  });

  it('names a slip in the call', async () => {
    const [entry] = await all(readRecords(BOOK));
    await expect(validate(entry)).rejects.toThrow('Expected a record');
    await expect(validate(entry.record, { profile: 'lc' })).rejects.toThrow('Unknown profile "lc"');
  });
});

describe('writeRecords', () => {
  it('streams ISO 2709 unless told otherwise', async () => {
    const chunks = await all(writeRecords(readRecords(BOOK.repeat(200))));
    expect(chunks.length).toBeGreaterThan(1);
    expect(await all(readRecords(chunks, { format: 'mrc' }))).toHaveLength(200);
  });

  it('never drops a record unnoticed', async () => {
    await expect(writeRecords(readRecords(BOOK + TOO_LONG)).bytes()).rejects.toThrow(/^Record 2: .*505/);
    const told = [];
    const bytes = await writeRecords(readRecords(TOO_LONG + BOOK), {
      onFindings: (result) => told.push(result),
    }).bytes();
    expect(told).toMatchObject([{ number: 1, written: false, findings: [{ tag: '505' }] }]);
    expect(await all(readRecords(bytes))).toHaveLength(1);
  });

  it('names a slip in the call', async () => {
    expect(() => writeRecords([], { format: 'pdf' })).toThrow('Unknown format "pdf"');
    expect(() => writeRecords([], 'xml')).toThrow('Options are an object');
    const output = writeRecords([]);
    await output.bytes();
    await expect(output.text()).rejects.toThrow('only once');
  });
});

describe('the built package', () => {
  const PROGRAM = `import { convert, readRecords, validate, writeRecords } from 'listek';
    for await (const { record } of readRecords(${JSON.stringify(UNIMARC_BOOK)})) {
      if (!record) continue;
      const result = await convert(record);
      console.log(await validate(result.record), await writeRecords([result], { format: 'xml' }).text());
    }`;

  function user(files) {
    const folder = workFolder({ 'package.json': '{"type": "module"}', ...files });
    mkdirSync(join(folder.cwd, 'node_modules'));
    symlinkSync(resolve('.'), join(folder.cwd, 'node_modules/listek'));
    return {
      ...folder,
      node: (...args) => spawnSync(process.execPath, args, { cwd: folder.cwd, encoding: 'utf8' }),
    };
  }

  it('runs in Node, and gives the same from a bundle made for browsers', async () => {
    const { cwd, node } = user({ 'main.js': PROGRAM });
    const { stdout } = node('main.js');
    expect(stdout).toContain('<subfield code="a">Tichá řeka /</subfield>');
    const lib = { entry: 'main.js', formats: ['es'], fileName: 'main' };
    await build({ root: cwd, configFile: false, logLevel: 'error', build: { lib, minify: false } });
    expect(node('dist/main.js').stdout).toBe(stdout);
  });

  it('leaves the catalogue clients out of a bundle for browsers, where search says what it needs', async () => {
    const { cwd, node, read } = user({
      'main.js': `import { search } from 'listek';
        await search({ title: 'a' }, { catalogues: [null] }).catch(({ message }) => console.log(message));`,
    });
    expect(node('main.js').stdout).toContain('a list of catalogues is an array');
    const lib = { entry: 'main.js', formats: ['es'], fileName: 'main' };
    await build({ root: cwd, configFile: false, logLevel: 'error', build: { lib, minify: false } });
    expect(node('dist/main.js').stdout).toContain('search needs Node');
    expect(read('dist/main.js')).not.toContain('node:');
  });

  it.each([
    ['nodenext', 'nodenext'],
    ['bundler', 'esnext'],
  ])('has types under %s resolution', (moduleResolution, module) => {
    const compilerOptions = {
      moduleResolution,
      module,
      target: 'es2022',
      strict: true,
      noEmit: true,
      skipDefaultLibCheck: true,
      types: [],
    };
    const { node } = user({
      'main.ts': `${PROGRAM}\n// @ts-expect-error\nwriteRecords([], { format: 'pdf' });`,
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    });
    expect(node(resolve('node_modules/typescript/bin/tsc'))).toMatchObject({ stdout: '', status: 0 });
  });
});
