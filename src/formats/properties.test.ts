import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { controlField, dataField } from '../record/index.ts';
import { FORMATS, checkWritable, readAll, withComputedLeader } from './index.ts';
import { mendRecord } from './parsing/mend.ts';
import { FIXED, LEADER, book, bytesOf, inChunks, join, textOf, writeAll } from './samples.test-data.ts';

const check = (numRuns, ...property) => fc.assert(fc.asyncProperty(...property), { seed: 2709, numRuns });
const oneOf = (characters) => fc.constantFrom(...characters);

const AWKWARD = [
  '$',
  '$$a',
  '|b ',
  '‡',
  '{dollar}',
  '{',
  '}',
  '\\',
  '#',
  '^',
  '-',
  '_c',
  '=245  ',
  '&',
  '&amp;',
];
const MARKUP = ['<', '>', '"', "'", ']]>', '<record>', '<!--', '{"leader":', '&#x41;', ' ', '  ', '\u00a0'];
const CONTROLS = ['\t', '\n', '\r', '\x0b', '\x1b', '\x1e', '\x7f', '\x88', '\u2028', '\ufeff'];
const WORDS = ['Řeka', 'kůň', 'c\u030c', 'a', '2024', '中', 'אב', '😀'];
const value = fc
  .array(
    fc.oneof(
      { arbitrary: oneOf(WORDS), weight: 30 },
      { arbitrary: oneOf([...AWKWARD, ...MARKUP]), weight: 20 },
      { arbitrary: fc.string({ unit: 'grapheme', maxLength: 2 }), weight: 5 },
      { arbitrary: oneOf(CONTROLS), weight: 1 },
    ),
    { maxLength: 5 },
  )
  .map((parts) => parts.join('').replaceAll('\ufffd', ''));
const subfields = fc.array(fc.record({ code: oneOf('abcz0279'), value }, { noNullPrototype: true }), {
  minLength: 1,
  maxLength: 4,
});
const indicator = oneOf(' 0179|');
const field = fc.oneof(
  {
    arbitrary: fc.tuple(oneOf(['001', '003', '009', 'FMT']), value).map((parts) => controlField(...parts)),
    weight: 1,
  },
  {
    arbitrary: fc
      .tuple(oneOf(['020', '245', '500', '650', '910', 'CAT']), indicator, indicator, subfields)
      .map((parts) => dataField(...parts)),
    weight: 4,
  },
);
const record = fc
  .array(field, { maxLength: 6 })
  .map((fields) => ({ leader: LEADER, fields: [controlField('008', FIXED), ...fields] }));
const records = fc.array(record, { minLength: 1, maxLength: 4 });
const write = (list, format) =>
  writeAll(
    list.map((each) => ({ record: each })),
    format,
  );
const outcome = (source) =>
  readAll(source).then(
    (entries) => entries.map((entry) => ({ ...entry })),
    (error) => (error.name === 'InputError' ? error.message : Promise.reject(error)),
  );

/** Long enough to pass the part of an input that is read at once to find its format. */
const BOOKS = Array.from({ length: 40 }, (_, at) =>
  withComputedLeader(
    book(
      `001 kn${at}`,
      `008 ${FIXED}`,
      '245 10 $aŽlutá řeka /$cVzorová',
      `520 ## $a${'Kůň a les. '.repeat(30)}Konec`,
    ),
  ),
);

const damage = fc.record({
  place: fc.nat(9999).map((part) => part / 10_000),
  removed: fc.oneof(fc.nat(2), fc.nat(150)),
  inserted: fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    oneOf(['\x1d', '\x1e', '\x1f', '\n', '<', '"', '&', '\\', '{', '}', '<!--', '<![CDATA[', '99999']).map(
      bytesOf,
    ),
  ),
});

/** A file of BOOKS with bytes changed inside one record, short of its last four. */
function damaged(format, victim, { place, removed, inserted }) {
  const bytes = write(BOOKS, format);
  const footer = write([], format).length - (format === 'xml' ? textOf(bytes).indexOf('<record>') : 0);
  const [start, end] = [victim, victim + 1].map(
    (count) => write(BOOKS.slice(0, count), format).length - footer,
  );
  const at = start + Math.floor(place * (end - start - 4));
  return join(bytes.subarray(0, at), inserted, bytes.subarray(Math.min(at + removed, end - 4)));
}

/** A record in text has no end mark, so a damaged first line may be read as part of the record before. */
const intactBefore = (format, victim) =>
  ['mrc', 'xml', 'json'].includes(format) ? victim : Math.max(0, victim - 1);

describe.each(FORMATS)('in %s', (format) => {
  it('any record survives write and read, or is refused with an error', async () => {
    let survivors = 0;
    await check(150, records, async (list) => {
      const writable = list.filter(
        (each) => !checkWritable(each, format).some(({ severity }) => severity === 'error'),
      );
      const bytes = write(list, format);
      expect(bytes).toEqual(write(writable, format));
      if (writable.length === 0) return;
      const entries = await readAll(bytes);
      expect(entries.map((entry) => entry.record)).toEqual(
        format === 'mrc' ? writable.map(withComputedLeader) : writable,
      );
      expect(entries.flatMap(({ findings }) => findings)).toEqual([]);
      survivors += entries.length;
    });
    expect(survivors).toBeGreaterThan(200);
  });

  it('any chunking gives the same entries, damaged or not', () =>
    check(
      25,
      fc.nat(39),
      damage,
      fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 10, max: 3000 })), {
        minLength: 2,
      }),
      async (victim, change, sizes) => {
        const bytes = damaged(format, victim, change);
        expect(await outcome(inChunks(bytes, sizes))).toEqual(await outcome(bytes));
      },
    ));

  it('changed or cut bytes lose no record before or after the damage', () =>
    check(100, fc.nat(38), damage, async (victim, change) => {
      const read = (await readAll(damaged(format, victim, change))).map((entry) => entry.record);
      const after = BOOKS.slice(victim + 1);
      expect(read.slice(-after.length)).toEqual(after);
      const intact = intactBefore(format, victim);
      expect(read.slice(0, intact)).toEqual(BOOKS.slice(0, intact));
    }));

  it('a file cut off anywhere keeps the records before the cut', () =>
    check(40, fc.integer({ min: 1, max: 4 }), fc.nat(400), async (whole, extra) => {
      const length = write(BOOKS.slice(0, whole), format).length + extra;
      const entries = await readAll(write(BOOKS.slice(0, 6), format).subarray(0, length));
      const intact = intactBefore(format, whole);
      expect(entries.slice(0, intact).map((entry) => entry.record)).toEqual(BOOKS.slice(0, intact));
    }));
});

describe('the short cuts give what the long way gives', () => {
  it('from ISO 2709 straight to MARCXML', () =>
    check(150, records, async (list) => {
      const bytes = write([...list, BOOKS[0]], 'mrc');
      const entries = await readAll(bytes);
      expect(textOf(writeAll(entries, 'xml'))).toBe(
        textOf(
          write(
            entries.map((entry) => entry.record),
            'xml',
          ),
        ),
      );
    }));

  it('in finding a record verbatim without parsing it', () =>
    check(400, fc.nat(140), oneOf(bytesOf('-^#\\_ a1\x1f\x1e\x1b<C2><FF>')), async (at, byte) => {
      const [entry] = await readAll(write([BOOKS[0]], 'mrc').with(at, byte), { format: 'mrc' });
      if (!entry.verbatim) return;
      expect(mendRecord(entry.record).findings).toEqual([]);
      expect(textOf(entry.bytes)).not.toContain('\ufffd');
      expect(writeAll([entry], 'xml')).toEqual(write([entry.record], 'xml'));
    }));

  it('in reading the usual spelling of MARCXML', () =>
    check(150, records, async (list) => {
      const xml = textOf(write([...list, BOOKS[0]], 'xml'));
      expect(await readAll(xml)).toEqual(await readAll(xml.replaceAll('<leader>', '<leader >')));
    }));
});
