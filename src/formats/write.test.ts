import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import {
  applyEdits,
  controlField,
  dataField,
  formatMessage,
  formatRecord,
  parseRecord,
} from '../record/index.ts';
import { FORMATS, checkWritable, createWriter, readAll, withComputedLeader, xmlText } from './index.ts';
import { FIXED, LEADER, book, iso, join, linesOf, rulesOf, textOf, writeAll } from './samples.test-data.ts';

const roundTrip = async (record, format) => (await readAll(writeAll([{ record }], format)))[0];
const note = (tag, bytes) => `${tag} 0# $a${'x'.repeat(bytes - 5)}`;
const withField = (field) => ({ leader: LEADER, fields: [field] });
const english = ({ message }) => formatMessage(message, 'en');

describe.each(FORMATS)('a round trip through %s', (format) => {
  it.each([
    ['a dollar sign in a value', ['020 ## $cUS{dollar}15.00']],
    ['an empty subfield', ['264 #1 $aBrno :$b$c2024']],
    ['the order of fields', ['500 ## $aFirst', '500 ## $aSecond', '300 ## $a120 stran']],
    ['system fields', ['FMT BK', '001 kn1', 'CAT ## $aTEST']],
    ['decomposed letters', ['245 00 $ac\u030caj']],
    [
      'hyphens and hashes that are no blanks',
      ['003 CZ-PrNK', '043 ## $ae-xr---', '045 ## $ax-x-', '245 00 $aDíl #2'],
    ],
    ['marks of non-sorting text', ['245 00 $a<<The >>river$b{The }wood$n\u0088A \u0089b$p\u0098A \u009cc']],
  ])('keeps %s', async (_, lines) => {
    const entry = await roundTrip(book(...lines), format);
    expect([linesOf(entry), entry.findings, entry.format]).toEqual([lines, [], format]);
  });

  it('keeps 40 characters of 008 and 24 of a leader that starts with blanks', async () => {
    const xml = `<record><leader>     nam a22      i 4500</leader><controlfield tag="008">${FIXED}</controlfield></record>`;
    const { record } = await roundTrip((await readAll(xml))[0].record, format);
    expect(record.leader).toMatch(
      format === 'mrc' ? /^00079nam a2200037 i 4500$/ : /^ {5}nam a22 {6}i 4500$/,
    );
    expect(record.fields).toEqual([controlField('008', FIXED)]);
  });

  it('can leave out system fields, from verbatim records too', async () => {
    const entries = await readAll(iso(['FMTBK', `008${FIXED}`, '24500$aŘeka', 'CAT  $aTEST']));
    const [entry] = await readAll(writeAll(entries, format, { dropSystemFields: true }));
    expect(entry.record.fields.map(({ tag }) => tag)).toEqual(['008', '245']);
  });

  it('says Unicode in Leader/09', async () => {
    const record = parseRecord(['LDR 00000nam##2200000#i#4500', '245 00 $aRiver']);
    expect((await roundTrip(record, format)).record.leader[9]).toBe('a');
  });
});

describe.each(['-', '^', '#', '\\'])('an 008 with %s for its blanks', (sign) => {
  const value = FIXED.replaceAll(' ', sign);
  it.each([
    ['ISO 2709', iso([`008${value}`])],
    ['MARCXML', `<record><leader>${LEADER}</leader><controlfield tag="008">${value}</controlfield></record>`],
    ['JSON', JSON.stringify({ leader: LEADER, fields: [{ '008': value }] })],
  ])('is mended in %s', async (_, input) => {
    const [entry] = await readAll(input);
    expect([entry.record.fields[0].value, rulesOf(entry), entry.verbatim]).toEqual([
      FIXED,
      ['blank-signs'],
      false,
    ]);
  });
});

it('pads an 008 that lost its trailing blanks, and never one that was collapsed', async () => {
  const collapsed = '240115s2024 xr 000 0 cze';
  const entries = await readAll(join(iso([`008${FIXED.trimEnd()}`]), iso([`008${collapsed}`])));
  expect(entries.map(({ record }) => record.fields[0].value)).toEqual([FIXED, collapsed]);
  expect(entries.map(rulesOf)).toEqual([['field-padded'], []]);
});

describe('the ISO 2709 writer', () => {
  it('counts bytes, and computes the leader that the preview shows', () => {
    const record = book('001 kn1', '245 00 $aŘeka 中 😀');
    const expected = iso(['001kn1', '24500$aŘeka 中 😀']);
    expect(writeAll([{ record }], 'mrc')).toEqual(expected);
    expect(withComputedLeader(record).leader).toBe(textOf(expected).slice(0, 24));
  });

  it('takes a field of 9,999 bytes and a record of 99,999', () => {
    const record = book(...Array(9).fill(note('505', 9_999)), note('520', 9_862));
    expect(checkWritable(record, 'mrc')).toEqual([]);
    expect(writeAll([{ record }], 'mrc')).toHaveLength(99_999);
  });

  it('refuses a 505 of 10,001 bytes, offers a split and MARCXML, and writes the other records', () => {
    const writer = createWriter('mrc');
    const results = [book('001 a'), book('001 b', note('505', 10_001)), book('001 c')].map((record) =>
      writer.write({ record }),
    );
    expect(results.map(({ written }) => written)).toEqual([true, false, true]);
    expect(english(results[1].findings[0])).toMatch(/505 has 10,001 bytes.*Split.*MARCXML/);
    expect(writer.finish()).toEqual(join(iso(['001a']), iso(['001c'])));
  });

  it('splits a long field after an item, losing no character', () => {
    const contents = 'Žlutá řeka 😀 -- '.repeat(1200);
    const record = book(`505 0# $a${contents}$uhttps://example.org`, '650 #7 $ařeky');
    const split = applyEdits(record, checkWritable(record, 'mrc')[0].fixes[0].edits);
    const values = split.fields.slice(0, -1).flatMap(({ subfields }) => subfields.map(({ value }) => value));
    expect(checkWritable(split, 'mrc')).toEqual([]);
    expect(split.fields.map(({ tag }) => tag)).toEqual(['505', '505', '505', '650']);
    expect(values.join('')).toBe(`${contents}https://example.org`);
    expect(values[0]).toMatch(/ -- $/);
  });

  it('refuses a record of 108,000 bytes and names the fields that fill it', () => {
    const record = book('001 kn1', ...Array(12).fill(note('505', 9_000)));
    expect(checkWritable(record, 'mrc').map(english)).toEqual([
      expect.stringMatching(/99,999.*505.*MARCXML/),
    ]);
    expect(checkWritable(record, 'xml')).toEqual([]);
  });

  it('refuses the tag 20, with a fix that makes it 020', () => {
    const record = withField(dataField('20', ' ', ' ', [{ code: 'a', value: '80' }]));
    expect(writeAll([{ record }], 'mrc')).toHaveLength(0);
    const { edits } = checkWritable(record, 'mrc')[0].fixes[0];
    expect(formatRecord(applyEdits(record, edits))[1]).toBe('020 ## $a80');
  });

  it.each([
    ['unwritable-leader', { leader: `${LEADER}0`, fields: [] }],
    ['unwritable-tag', withField(dataField('24č', ' ', ' ', []))],
    ['unwritable-indicator', withField(dataField('245', '10', ' ', []))],
    ['unwritable-code', withField(dataField('245', ' ', ' ', [{ code: '', value: 'x' }]))],
    ['unwritable-field', withField(controlField('245', 'Řeka'))],

    ['unwritable-character', book('500 ## $aa\x1fb')],
    ['unwritable-character', book('500 ## $aa\ud83db')],
  ])('reports %s and writes nothing', (rule, record) => {
    const writer = createWriter('mrc');
    const result = writer.write({ record });
    expect([result.written, rulesOf(result), writer.finish().length]).toEqual([false, [rule], 0]);
    expect(checkWritable(record, 'mrc')).toEqual(result.findings);
  });

  it('does not write the bytes of an unreadable record', () => {
    const result = createWriter('mrc').write({ record: undefined, verbatim: false, bytes: iso(['001a']) });
    expect([result.written, rulesOf(result)]).toEqual([false, ['not-written']]);
  });
});

describe('the MARCXML writer', () => {
  const parse = (xml) => new SaxesParser({ xmlns: true }).write(xml).close();

  it.each(['\x0b', '\x1b', '\uffff'])(
    'stays well formed when a value holds %j, and offers to remove it',
    async (sign) => {
      const [entry] = await readAll(iso([`008${FIXED}`, `500  $aone${sign}two`]));
      const writer = createWriter('xml');
      const { written, findings } = writer.write(entry);
      expect([written, english(findings[0])]).toEqual([false, expect.stringMatching(/^500 \$a .* U\+/)]);
      expect(writer.write({ record: applyEdits(entry.record, findings[0].fixes[0].edits) }).written).toBe(
        true,
      );
      const xml = textOf(writer.finish());
      expect(() => parse(xml)).not.toThrow();
      expect(xml).toContain('>onetwo<');
    },
  );

  it('keeps markup in a value as text', async () => {
    const record = book('500 ## $a</subfield>&amp; ]]> "\r\n\t');
    expect((await roundTrip(record, 'xml')).record).toEqual(record);
  });

  it('shows one record for the preview, with a control character made visible', () => {
    expect(xmlText(book('001 a\x0b', '245 00 $aŘeka'))).toBe(`<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>${LEADER}</leader>
  <controlfield tag="001">a&#x240B;</controlfield>
  <datafield tag="245" ind1="0" ind2="0">
    <subfield code="a">Řeka</subfield>
  </datafield>
</record>`);
  });

  it('hands out its output in parts that the caller may keep', () => {
    const writer = createWriter('xml');
    const records = [book('001 a'), book('001 b')];
    const parts = records.map((record) => (writer.write({ record }), writer.flush()));
    const items = records.map((record) => ({ record }));
    expect(join(...parts, writer.finish())).toEqual(writeAll(items, 'xml'));
  });
});

it.each([
  ['bibliographic', 'nam0', '20240115d2024    m  y0czey0103    ba', '20240115d2024    m  y0czey50      ba'],
  ['authority', 'nx  ', '20240115aczey0103    ba0', '20240115aczey50      ba0'],
])('declares Unicode in a UNIMARC %s record, with a notice', async (_, type, before, after) => {
  const record = parseRecord([`LDR 00000${type} 2200000   450 `, `100 ## $a${before}`, '200 1# $aŘeka']);
  const entry = await roundTrip(record, 'xml');
  expect([entry.record.leader, linesOf(entry)[0]]).toEqual([record.leader, `100 ## $a${after}`]);
  expect(checkWritable(record, 'xml')).toMatchObject([{ rule: 'unicode-declared', severity: 'notice' }]);
});
