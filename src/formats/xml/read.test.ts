import { describe, expect, it } from 'vitest';
import { formatMessage } from '../../record/index.ts';
import { readAll } from '../index.ts';
import { LEADER, book, linesOf, rulesOf, textOf } from '../samples.test-data.ts';

const SLIM = 'http://www.loc.gov/MARC21/slim';
const record = (title = 'Řeka &amp; les') => `<record>
<leader>${LEADER}</leader>
<controlfield tag="001">kn1</controlfield>
<datafield tag="245" ind1="1" ind2="0"><subfield code="a">${title}</subfield><subfield code="c">Vzorová</subfield></datafield>
</record>`;
const RECORD = record();
const EXPECTED = book('001 kn1', '245 10 $aŘeka & les$cVzorová');
const prefixed = (prefix) => RECORD.replace(/<(\/?)/g, `<$1${prefix}:`);
const escaped = RECORD.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const oai = (body) =>
  `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>
  <record><header status="deleted"><identifier>oai:0</identifier></header></record>
  <record><header><identifier>oai:1</identifier></header><metadata>${body}</metadata></record>
  <resumptionToken>next</resumptionToken></ListRecords></OAI-PMH>`;
const sru = (body) =>
  `<zs:searchRetrieveResponse xmlns:zs="http://www.loc.gov/zing/srw/"><zs:records><zs:record>
  <zs:recordSchema>marcxml</zs:recordSchema><zs:recordData>${body}</zs:recordData>
  <zs:recordPosition>1</zs:recordPosition></zs:record></zs:records></zs:searchRetrieveResponse>`;
const between = (middle) => `<collection>\n${RECORD}\n${middle}\n${RECORD}\n</collection>`;

describe('MARCXML', () => {
  it.each([
    ['no namespace', RECORD],
    ['the default namespace', `<?xml version="1.0"?>\n<collection xmlns="${SLIM}">${RECORD}</collection>`],
    ['a prefix', `<marc:collection xmlns:marc="${SLIM}">${prefixed('marc')}</marc:collection>`],
    ['a prefix that nobody declared', prefixed('mxc')],
    ['OAI-PMH', oai(RECORD)],
    ['SRU with inline records', sru(RECORD)],
    ['SRU with escaped records', sru(escaped)],
    ['SRU with records in CDATA', sru(`<![CDATA[${RECORD}]]>`)],
    ['single quotes and other attributes', RECORD.replaceAll('"', "'").replace('<leader', '<leader id="a"')],
    ['a comment that holds a record', `<!-- ${record('Old')} -->${RECORD}`],
    ['CDATA and character references', record('&#x158;eka <![CDATA[&]]> les')],
    ['Windows line ends', RECORD.replaceAll('\n', '\r\n')],
    [
      'a document type without entities',
      `<!DOCTYPE collection SYSTEM "marc.dtd"><collection>${RECORD}</collection>`,
    ],
    ['a browser’s note above it', `This XML file does not appear to have any style.\n${oai(RECORD)}`],
    ['no record element', RECORD.replace(/<\/?record>/g, '')],
    [
      'Aleph’s oai_marc',
      `<present><record><metadata><oai_marc><fixfield id="LDR">${LEADER}</fixfield><fixfield id="001">kn1</fixfield>
      <varfield id="245" i1="1" i2="0"><subfield label="a">Řeka &amp; les</subfield><subfield label="c">Vzorová</subfield>
      </varfield></oai_marc></metadata></record><session-id>X</session-id></present>`,
    ],
  ])('with %s gives the same record', async (_, xml) => {
    expect(await readAll(xml)).toMatchObject([{ record: EXPECTED, findings: [], format: 'xml' }]);
  });

  it('reads documents that were joined end to end, and gives each record its line', async () => {
    const document = `<?xml version="1.0"?>\n<collection>\n${RECORD}\n</collection>\n`;
    expect((await readAll(document + document)).map(({ line }) => line)).toEqual([3, 11]);
  });

  it('reads attributes in either order, with or without blanks between elements', async () => {
    const field = (attributes, gap) =>
      `<datafield ${attributes}>${gap}<subfield code="a">"A" &gt; B</subfield>${gap}<subfield code="b"></subfield>${gap}</datafield>`;
    const fields = ['tag="245" ind1="1" ind2="0"', 'ind1="1" ind2="0" tag="245"'].flatMap((attributes) =>
      ['', '\n  '].map((gap) => field(attributes, gap)),
    );
    const [entry] = await readAll(`<record><leader>${LEADER}</leader>${fields.join('')}</record>`);
    expect(linesOf(entry)).toEqual(Array(4).fill('245 10 $a"A" > B$b'));
  });

  it('keeps blanks, line breaks and a wrong tag as they are', async () => {
    const [entry] = await readAll(record(' a\n b ').replace('245', '20'));
    expect([linesOf(entry)[1], entry.findings]).toEqual(['20 10 $a a\n b $cVzorová', []]);
  });

  it('takes a leader that is repeated as a field once', async () => {
    const xml = RECORD.replace('</leader>', `</leader><controlfield tag="LDR">${LEADER}</controlfield>`);
    expect((await readAll(xml))[0].record).toEqual(EXPECTED);
  });

  it('gives subfields to a data field that Aleph exported as a control field', async () => {
    const [entry] = await readAll(RECORD.replace('tag="001">kn1', () => 'tag="260">Brno :$$bLípa'));
    expect([linesOf(entry)[0], rulesOf(entry)]).toEqual(['260 ## $aBrno :$bLípa', ['text-outside-subfield']]);
  });

  it('supplies missing indicators and a missing leader', async () => {
    const [entry] = await readAll(RECORD.replace(' ind2="0"', '').replace(/<leader.*/, ''));
    expect(linesOf(entry)[1]).toBe('245 1# $aŘeka & les$cVzorová');
    expect(rulesOf(entry)).toEqual(['indicators-missing', 'leader-supplied']);
  });
});

describe('broken XML', () => {
  it.each([
    ['a bare ampersand', record('Řeka & les'), 'Řeka & les'],
    ['a bare angle bracket', record('a < b <<The >>c'), 'a < b <<The >>c'],
    ['an entity of HTML', record('s.&nbsp;5'), 's.\u00a05'],
    ['a reference to a control character', record('a&#x1B;b'), 'a\x1bb'],
    ['a missing end tag', record('Řeka').replace('</subfield>', ''), 'Řeka'],
  ])('with %s keeps the text, with a warning', async (_, xml, title) => {
    const entries = await readAll(between(xml));
    expect(linesOf(entries[1])).toEqual(['001 kn1', `245 10 $a${title}$cVzorová`]);
    expect(entries.map(rulesOf)).toEqual([[], ['xml-malformed'], []]);
  });

  it('names the line of the fault', async () => {
    const [, entry] = await readAll(between(record('R & D')));
    expect(formatMessage(entry.findings[0].message, 'en')).toContain('line 10');
  });

  it('keeps a raw control character', async () => {
    expect(linesOf((await readAll(record('a\x0bb')))[0])[1]).toBe('245 10 $aa\x0bb$cVzorová');
  });

  it.each([
    ['in a value', 'Vzor'],
    ['in a tag', '<subfield code="c'],
  ])('keeps what a record cut off %s has, and the records around it', async (_, end) => {
    const entries = await readAll(between(RECORD.slice(0, RECORD.indexOf(end) + end.length)));
    expect(entries.map(rulesOf)).toEqual([[], ['record-cut-off'], []]);
    expect(linesOf(entries[1])[1]).toMatch(/^245 10 \$aŘeka & les(\$cVzor)?$/);
  });

  it('lists a record that a file ends in before its first field', async () => {
    const entries = await readAll(`<collection>${RECORD}<record><lea`);
    expect([rulesOf(entries[1]), textOf(entries[1].bytes)]).toEqual([['unreadable-record'], '<record><lea']);
  });

  it.each(['<!-- note', '<![CDATA[ note'])('reads the records after an unclosed %s', async (opener) => {
    expect((await readAll(between(opener))).map((entry) => entry.record)).toEqual([EXPECTED, EXPECTED]);
  });

  it('reads the records after an unclosed comment, however many follow', async () => {
    const long = record('x'.repeat(100_000));
    const entries = await readAll(`<collection><!-- note${long.repeat(45)}<!-- end --></collection>`);
    expect(entries.map(rulesOf)).toEqual(Array(45).fill([]));
  });

  it('parts two records whose tags between them are lost', async () => {
    const entries = await readAll(`${RECORD}${RECORD}`.replace('</record><record>', ''));
    expect(entries.map((entry) => entry.record)).toEqual([EXPECTED, EXPECTED]);
  });
});

describe('XML without records', () => {
  it('is refused with what was expected and where', async () => {
    await expect(readAll('<?xml version="1.0"?>\n<mods><title>Řeka</title></mods>')).rejects.toThrow(
      /<record>.*line 2 has <mods>/,
    );
  });

  it('passes on a server’s error', async () => {
    await expect(readAll('<OAI-PMH>\n<error code="badVerb">Illegal verb</error></OAI-PMH>')).rejects.toThrow(
      /line 2: “Illegal verb”/,
    );
  });
});
