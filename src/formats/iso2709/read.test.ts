import { describe, expect, it } from 'vitest';
import { formatMessage } from '../../record/index.ts';
import { parseVerbatim, readAll } from '../index.ts';
import { FIXED, bytesOf, inChunks, iso, join, linesOf, rulesOf, textOf } from '../samples.test-data.ts';

const FIELDS = ['001kn1', `008${FIXED}`, '24510$aŽlutá řeka /$cAlena Vzorová', '300  $a120 stran'];
const LINES = [
  '001 kn1',
  `008 ${FIXED.replaceAll(' ', '#')}`,
  '245 10 $aŽlutá řeka /$cAlena Vzorová',
  '300 ## $a120 stran',
];
const SOUND = iso(FIELDS);
const TEXT = textOf(SOUND);
const NEXT = iso(['001kn2', '24500$aDalší']);

describe('a sound record', () => {
  it('is verbatim, with its bytes and their place', async () => {
    const [, entry] = await readAll(join(NEXT, SOUND));
    expect(linesOf(entry)).toEqual(LINES);
    expect(entry).toMatchObject({
      number: 2,
      offset: NEXT.length,
      verbatim: true,
      findings: [],
      bytes: SOUND,
    });
    expect(parseVerbatim(entry.bytes)).toEqual(entry.record);
  });

  it('keeps its record when the entry is copied', async () => {
    const [entry] = await readAll(SOUND);
    expect(linesOf({ ...entry })).toEqual(LINES);
    expect(linesOf(structuredClone(entry))).toEqual(LINES);
  });

  it('may list its fields in another order than they are stored in', async () => {
    const [, , title, extent] = TEXT.slice(24, 72).match(/.{12}/g);
    const [entry] = await readAll(TEXT.replace(title + extent, extent + title));
    expect(linesOf(entry)).toEqual([LINES[0], LINES[1], LINES[3], LINES[2]]);
    expect(entry.verbatim).toBe(true);
    expect(parseVerbatim(entry.bytes)).toEqual(entry.record);
  });

  it('may have letter tags, with or without subfields', async () => {
    const [entry] = await readAll(iso(['FMTBK', ...FIELDS, 'CAT  $aTEST']));
    expect(linesOf(entry)).toEqual(['FMT BK', ...LINES, 'CAT ## $aTEST']);
    expect(entry.findings).toEqual([]);
  });

  it('is not changed by a caller who reuses the buffer of its chunks', async () => {
    const buffer = new Uint8Array(SOUND.length);
    function* reusing() {
      for (let count = 0; count < 200; count++) {
        buffer.set(SOUND);
        yield buffer;
        buffer.fill(0);
      }
    }
    expect((await readAll(reusing())).map(linesOf)).toEqual(Array(200).fill(LINES));
  });
});

describe('damage that loses nothing', () => {
  const inCharacters = () => {
    let position = 0;
    const entries = FIELDS.map(({ length }, at) => {
      position += length - 2;
      const digits = String(length - 2).padStart(4, '0') + String(position - length + 2).padStart(5, '0');
      return FIELDS[at].slice(0, 3) + digits;
    });
    return String(TEXT.length).padStart(5, '0') + TEXT.slice(5, 24) + entries.join('') + TEXT.slice(72);
  };

  it.each([
    ['a record length that is too great', `09999${TEXT.slice(5)}`, ['record-length']],
    ['a record length that is too small', `00030${TEXT.slice(5)}`, ['record-length']],
    ['a blank record length', `     ${TEXT.slice(5)}`, ['record-length']],
    ['a wrong base address', TEXT.replace('2200073', '2200061'), ['base-address']],
    ['lengths counted in characters', inCharacters(), ['directory-rebuilt', 'record-length']],
    [
      'a letter among the digits of the directory',
      TEXT.replace('00100040', '0010x040'),
      ['directory-rebuilt'],
    ],
    ['no record terminator', TEXT.slice(0, -1), ['record-terminator']],
    ['a line end for the record terminator', `${TEXT.slice(0, -1)}\r\n`, ['record-terminator']],
    [
      'no terminator after the last field',
      TEXT.replace('\x1e\x1d', '\x1d'),
      ['field-terminator', 'record-length'],
    ],
    ['a dropped field terminator', TEXT.replace('kn1\x1e', 'kn1'), ['field-terminator', 'record-length']],
    ['an overwritten field terminator', TEXT.replace('kn1\x1e', 'kn1 '), ['field-terminator']],
    ['an overwritten directory terminator', TEXT.replace('\x1ekn1', ' kn1'), ['field-terminator']],
    [
      'a dropped directory terminator',
      TEXT.replace('\x1ekn1', 'kn1'),
      ['field-terminator', 'record-length', 'base-address'],
    ],
    [
      'a leader that lost a blank',
      TEXT.replace(' i 4500', ' i4500'),
      ['record-length', 'base-address', 'leader-mended'],
    ],
    [
      'a leader cut short',
      TEXT.replace(' i 4500', ' i 45'),
      ['record-length', 'base-address', 'leader-mended'],
    ],
  ])('recovers from %s', async (_, damaged, rules) => {
    const entries = await readAll(join(NEXT, bytesOf(damaged), NEXT));
    expect(entries.map(rulesOf)).toEqual([[], rules, []]);
    expect(linesOf(entries[1])).toEqual(LINES);
    expect(entries[1].record.leader).toMatch(/^.{5}nam a22.{5} i 45..$/);
    expect(entries[1].verbatim).toBe(false);
    expect(entries[1].findings.every(({ severity }) => severity === 'notice')).toBe(true);
  });

  it('passes over line ends, padding and a byte order mark between records', async () => {
    const entries = await readAll(
      join(bytesOf('\ufeff'), SOUND, bytesOf('\r\n\0\0  '), SOUND, bytesOf('\n\x1a')),
    );
    expect(entries.map(linesOf)).toEqual([LINES, LINES]);
    expect(entries.map(({ offset, verbatim, findings }) => [offset, verbatim, findings])).toEqual([
      [3, true, []],
      [SOUND.length + 9, true, []],
    ]);
  });

  it('reports other bytes between records on the record after them', async () => {
    const entries = await readAll(join(bytesOf('Export 2024\n'), SOUND, bytesOf('---'), SOUND));
    expect(entries.map(linesOf)).toEqual([LINES, LINES]);
    expect(entries.map(rulesOf)).toEqual([['bytes-skipped'], ['bytes-skipped']]);
    expect(formatMessage(entries[0].findings[0].message, 'en')).toContain('Export 2024');
  });

  it('keeps a record whole that has a terminator inside a value', async () => {
    for (const stray of ['\x1d', '\x1e']) {
      const entries = await readAll(join(iso(['001kn1', `500  $aone${stray}two`, '504  $athree']), NEXT));
      expect(linesOf(entries[0])).toEqual(['001 kn1', `500 ## $aone${stray}two`, '504 ## $athree']);
      expect(entries.map(({ verbatim }) => verbatim)).toEqual([false, true]);
    }
  });

  it('reads a field and a record whose lengths overflowed their digits', async () => {
    const notes = Array(9).fill(`505  $a${'x'.repeat(12_000)}`);
    const entries = await readAll(join(iso(['001kn1', ...notes]), NEXT));
    expect(entries[0].record.fields.map((field) => field.subfields?.[0].value.length)).toEqual([
      undefined,
      ...Array(9).fill(12_000),
    ]);
    expect(entries).toHaveLength(2);
  });

  it.each(['<0A>', '<0D 0A>'])(
    'joins records that were wrapped with %s, even inside a letter',
    async (ending) => {
      const record = iso(['001kn1', `24500$a${'ř'.repeat(90)}a${'ž'.repeat(90)}`]);
      const lines = [...inChunks(join(record, record), [80])];
      const entries = await readAll(join(...lines.flatMap((line) => [line, bytesOf(ending)])));
      const [expected] = await readAll(record);
      expect(entries.map((entry) => [entry.record, entry.verbatim, rulesOf(entry)])).toEqual(
        Array(2).fill([expected.record, false, ['lines-joined']]),
      );
    },
  );

  it('reads a record that was pasted as text, or saved as UTF-16', async () => {
    expect((await readAll(TEXT)).map(linesOf)).toEqual([LINES]);
    const [entry] = await readAll(Buffer.from(`\ufeff${TEXT}`, 'utf16le'));
    expect([linesOf(entry), entry.encoding]).toEqual([LINES, 'utf-16le']);
  });
});

describe('a faulty field', () => {
  it.each([
    ['500$aNote', '500 ## $aNote', ['indicators-missing']],
    ['6507$ařeky', '650 7# $ařeky', ['indicators-missing']],
    ['500   $aNote', '500 ## $aNote', ['text-outside-subfield']],
    ['24510Title$cAuthor', '245 10 $aTitle$cAuthor', ['text-outside-subfield']],
    ['500Note', '500 ## $aNote', ['indicators-missing', 'text-outside-subfield']],
    ['500  $aNote$', '500 ## $aNote', ['bare-delimiter']],
    ['264 1$aBrno :$b$c2024', '264 #1 $aBrno :$b$c2024', []],
    ['500  ', '500 ## ', []],
  ])('%s is read as %s', async (field, line, rules) => {
    const [entry] = await readAll(iso(['001kn1', field]));
    expect([linesOf(entry)[1], rulesOf(entry)]).toEqual([line, rules]);
  });
});

describe('damage that loses something', () => {
  it('keeps what a cut-off record has, names the fields lost, and reads on', async () => {
    const entries = await readAll(join(bytesOf(TEXT.slice(0, TEXT.indexOf(' /'))), NEXT));
    expect(linesOf(entries[0])).toEqual([LINES[0], LINES[1], '245 10 $aŽlutá řeka']);
    expect(entries.map(rulesOf)).toEqual([['record-cut-off'], []]);
    expect(formatMessage(entries[0].findings[0].message, 'en')).toContain('Fields lost: 300');
  });

  it('warns of a file that ends inside the last field', async () => {
    const [entry] = await readAll(SOUND.subarray(0, -8));
    expect([linesOf(entry).at(-1), rulesOf(entry)]).toEqual(['300 ## $a120', ['record-cut-off']]);
  });

  it('keeps a field whose directory entry is broken, under an unknown tag', async () => {
    const [entry] = await readAll(TEXT.replace(/24500\d\d/, '24'));
    expect(linesOf(entry)).toEqual(LINES.with(2, LINES[2].replace('245', '???')));
    expect(rulesOf(entry)).toContain('field-without-tag');
  });

  it('lists an unreadable record with its place, reason and bytes', async () => {
    const stump = SOUND.subarray(0, 50);
    const entries = await readAll(join(NEXT, stump, NEXT));
    expect(entries.map(rulesOf)).toEqual([[], ['unreadable-record'], []]);
    expect(entries[1]).toMatchObject({ record: undefined, offset: NEXT.length, bytes: stump });
    expect(formatMessage(entries[1].findings[0].message, 'en')).toContain(`byte ${NEXT.length}`);
  });

  it('lists bytes after the last record', async () => {
    const entries = await readAll(join(SOUND, bytesOf('\nEnd of export')));
    expect([rulesOf(entries[1]), textOf(entries[1].bytes)]).toEqual([['unreadable-record'], 'End of export']);
  });

  it('refuses text that is forced to be ISO 2709', async () => {
    await expect(readAll('Dear colleague', { format: 'mrc' })).rejects.toThrow(/No ISO 2709 record/);
  });
});
