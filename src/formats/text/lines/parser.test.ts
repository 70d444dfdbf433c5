import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { corpus, corpusFiles } from '../../../../e2e/corpus.ts';
import {
  InputError,
  controlField,
  dataField,
  formatField,
  formatMessage,
  parseRecord,
} from '../../../record/index.ts';
import { mendRecord } from '../../parsing/mend.ts';
import { readAll } from '../../read.ts';
import { bytesOf, inChunks, linesOf, rulesOf } from '../../samples.test-data.ts';
import { createTextParser, detectTextFormat, formatText, lineText, readLineText } from '../index.ts';

const FORMATS = ['line', 'mrk', 'aleph'];
const LEADER = 'LDR 00714nam#a2200205#i#4500';
const seeded = { seed: 2709, numRuns: Number(process.env.LISTEK_RUNS ?? 300) };

function read(format, ...pieces) {
  const parser = createTextParser(format);
  return [...pieces.flatMap((piece) => parser.push(piece)), ...parser.end()];
}
const records = (format, text) => read(format, text).map(({ record }) => record);
const fields = (format, text) => records(format, text)[0].fields.map(formatField);
const write = (format, list) => list.map((record, at) => formatText(record, format, at + 1).text).join('');
const book = (number) =>
  parseRecord([
    LEADER,
    `001 ${number}`,
    '100 1# $aVzorová, Alena',
    `245 10 $aŘeka ${number} /$cAlena Vzorová`,
  ]);

const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((list) => list.join(''));
const PLAIN = [
  ...'až 1#|\\{}^-_‡\t\u00a0\x0b\x1b\u0098\u2028😀',
  '|a',
  '{dollar}',
  '{acute}',
  '{empty}',
  '5.00',
  'US',
  '&#x0041;',
  '$b ',
];
const plainText = textOf(...PLAIN);
const anyText = textOf(
  ...PLAIN,
  ...'$\n\r\x1d\x1e\x1f\0\ufeff\ud800',
  '$$',
  '## ',
  '{"',
  '\n=245  ',
  '{control}',
);
const leader = fc.constantFrom(
  '00714nam a2200205 i 4500',
  '     nz  a22     n  4500',
  '00000nam  2200000   450 ',
);
const recordOf = (leaders, field) =>
  fc.record({ leader: leaders, fields: fc.array(field, { maxLength: 6 }) });
const dataOf = (tag, indicator, code, value, minLength) =>
  fc
    .tuple(tag, indicator, indicator, fc.array(fc.record({ code, value }), { minLength, maxLength: 3 }))
    .map((parts) => dataField(...parts));
const controlOf = (tag, value) => fc.tuple(tag, value).map((parts) => controlField(...parts));

const ordinaryRecord = recordOf(
  leader,
  fc.oneof(
    controlOf(fc.constantFrom('001', '003', '008', 'FMT', 'OWN'), plainText),
    dataOf(
      fc.constantFrom('020', '100', '245', '500'),
      fc.constantFrom(...' 01|'),
      fc.constantFrom(...'ab1A'),
      plainText,
      0,
    ),
    dataOf(
      fc.constantFrom('CAT', 'Z30'),
      fc.constantFrom(...' 1-'),
      fc.constantFrom(...'a9'),
      fc.constant('x'),
      1,
    ),
  ),
);
const anyTag = fc.oneof(
  fc.constantFrom('001', '008', '020', '245', '20', '000', 'LDR', 'LAB', 'FMT', 'CAT', 'abc'),
  anyText,
);
const anyCode = fc.oneof(fc.constantFrom(...' a19#'), fc.constantFrom(...' a19'), anyText);
const anyRecord = recordOf(
  fc.oneof(leader, anyText),
  fc.oneof(controlOf(anyTag, anyText), dataOf(anyTag, anyCode, anyCode, anyText, 0)),
);
const mended = (record) => mendRecord(record).record;

describe.each(FORMATS)('%s', (format) => {
  it('reads back every record with regular tags, indicators and codes', () => {
    const property = fc.property(fc.array(ordinaryRecord, { minLength: 1, maxLength: 3 }), (list) => {
      const text = write(format, list);
      expect(detectTextFormat(text)).toBe(format);
      expect(records(format, text)).toEqual(list.map(mended));
    });
    fc.assert(property, seeded);
  });

  it('reads back any record at all, or refuses it by field', () => {
    const property = fc.property(anyRecord, (record) => {
      const { text, findings } = formatText(record, format, 1);
      if (format === 'line' || findings.length === 0) expect(records(format, text)).toEqual([mended(record)]);
      else expect([text, findings[0].severity]).toEqual([undefined, 'error']);
    });
    fc.assert(property, seeded);
  });

  it('gives the same records for any chunking and line ending', () => {
    const text = `Výpis\n\n${write(format, [1, 2, 3].map(book))}Konec`;
    const endings = fc.constantFrom('\n', '\r\n', '\r', '\r\r\n');
    const property = fc.property(
      endings,
      fc.array(fc.nat(text.length), { maxLength: 80 }),
      (ending, places) => {
        const whole = text.replaceAll('\n', ending);
        const cuts = [0, ...places.sort((a, b) => a - b)];
        expect(read(format, ...cuts.map((cut, at) => whole.slice(cut, cuts[at + 1])))).toEqual(
          read(format, text),
        );
      },
    );
    fc.assert(property, seeded);
  });

  it('keeps the records after any damage', () => {
    const [first, rest] = write(format, [1, 2, 3].map(book)).split(/(?=^.*LDR.*\n.*001\D+2$)/m);
    const property = fc.property(fc.nat(first.length - 2), fc.nat(40), anyText, (at, length, junk) => {
      const damaged = `${first.slice(0, at)}${junk}${first.slice(at + length)}\n`;
      expect(records(format, damaged + rest).slice(-2)).toEqual([book(2), book(3)]);
    });
    fc.assert(property, seeded);
  });

  it('answers any text with records or an InputError', () => {
    const line = fc.tuple(fc.constantFrom('', '245', '=245', '001', 'LDR', '000000001 245   L '), anyText);
    const property = fc.property(fc.array(line), (lines) => {
      let outcome;
      try {
        outcome = read(format, lines.map((parts) => parts.join('')).join('\n')).length > 0;
      } catch (error) {
        outcome = error instanceof InputError;
      }
      expect(outcome).toBe(true);
    });
    fc.assert(property, seeded);
  });

  it('names the limit that a record is over, and reads on', () => {
    const [leaderLine, , , title] = write(format, [book(1)]).split('\n');
    const next = formatText(book(2), format, 2).text;
    for (const [body, limit] of [
      [`${title}${'x'.repeat(5 << 20)}\n`, '4 MB'],
      [`${title}${'ř'.repeat(3 << 20)}\n`, '4 MB'],
      [`${title}\n`.repeat(20_001), '20,000'],
    ]) {
      const [over, after] = read(format, `${leaderLine}\n`, body, next);
      expect([over.record, over.line, after.record]).toEqual([undefined, 1, book(2)]);
      expect(formatMessage(over.findings[0].message, 'en')).toContain(limit);
    }
  });

  it('keeps a price in one subfield', () => {
    const record = parseRecord([LEADER, '020 ## $cUS{dollar}15.00']);
    expect(write(format, [record])).toContain(format === 'aleph' ? '$$cUS$15.00' : '$cUS{dollar}15.00');
    expect(read(format, write(format, [record]))).toEqual([{ record, findings: [], line: 1 }]);
  });
});

describe('the text view', () => {
  it('shows any record a field to a line, and reads it back exactly', () => {
    const property = fc.property(anyRecord, (record) => {
      const lines = record.fields.map((_, at) => at + 2);
      expect(readLineText(lineText(record))).toEqual({ record, lines, problems: [] });
    });
    fc.assert(property, seeded);
  });

  it('uses the plain notation', () => {
    const lines = [
      LEADER,
      '008 240115s2024####xr',
      '245 10 $aDíl #2 {The } /$cUS{dollar}5 ',
      'FMT BK',
      'CAT ## $aX',
    ];
    expect(lineText(parseRecord(lines))).toBe(lines.join('\n'));
  });

  it('leaves half-typed lines out, and names them', () => {
    const { record, lines, problems } = readLineText(`24\n245 1\n245 10 \n\n250 ## $a1. vyd.\n500 ## $aA$`);
    expect([record.fields.map(formatField), lines]).toEqual([['250 ## $a1. vyd.'], [5]]);
    expect(problems.map(({ line, message }) => `${line} ${message.key}`)).toEqual([
      '1 leaderExpected',
      '1 tagExpected',
      '2 indicatorsExpected',
      '3 subfieldExpected',
      '6 codeExpected',
    ]);
  });
});

describe('MarcEdit mnemonics', () => {
  it.each([
    ['K{ring}u{caron}n', 'Kůň'],
    ['{Scaron}{tcaron}{aacute}va', 'Šťáva'],
    ['{Lstrok}{acute}od{acute}z {acute}{aelig}', 'Łódź ǽ'],
    ['{llig}t{rlig}s', 't\u0361s'],
    ['{lcub}acute{rcub} {bsol} {U+2019} {E9}c {ZHcy}{ucy}{kcy}', '{acute} \\ ’ č Жук'],
    ['{The }x^{10} {text} {constructor}', '{The }x^{10} {text} {constructor}'],
  ])('%s is read as %s', (text, value) => {
    expect(records('mrk', `=500  \\\\$a${text}`)[0].fields[0].subfields).toEqual([{ code: 'a', value }]);
  });

  it('reads character references in a MARC-8 record only', () => {
    const text = (coding) => `=LDR  00000nam\\${coding}2200000\\i\\4500\n=500  \\\\$a5 &#x20ac;`;
    expect(['\\', 'a'].map((coding) => fields('mrk', text(coding))[0])).toEqual([
      '500 ## $a5 €',
      '500 ## $a5 &#x20ac;',
    ]);
  });

  it.each([
    ['{esc}(NmOSKWA{esc}(B, Pra{caron}ze', 'Москва, Praže'],
    ['H{esc}b2{esc}sO v řece, café', 'H₂O v řece, café'],
    ['{esc}(N{lcub}A{esc}s', 'Ша'],
    ['{1B})Q{C0}{esc})E {deg}', 'ґ °'],
    ['{esc}{dollar}1!04{esc}(B', '中'],
    ['{esc}$1!04{esc}(B', '中'],
  ])('%s switches scripts, and is read as %s', async (text, value) => {
    const above = `=001  1\n=500  \\\\$a${'x'.repeat(17_000)}\n`;
    const [{ record, findings }] = await readAll(inChunks(bytesOf(`${above}=880  10$a${text}$bAB`), [7]));
    expect([formatField(record.fields[2]), rulesOf({ findings })]).toEqual([
      `880 10 $a${value}$bAB`,
      ['leader-supplied'],
    ]);
  });

  it('warns of a code that the script lacks', async () => {
    const [entry] = await readAll('=500  \\\\$a{esc}bx{esc}s');
    expect([linesOf(entry), rulesOf(entry)[0]]).toEqual([['500 ## $a\ufffd'], 'undecodable-bytes']);
  });

  it('drops the blanks that an editor left after most lines, the leader among them', () => {
    const text = '=LDR  00000nam\\a2200000\\i\\4500 \n=001  1 \n=003  X\n=245  00$aŘeka \n';
    expect(fields('mrk', text)).toEqual(['001 1', '003 X', '245 00 $aŘeka']);
  });
});

describe('Aleph’s long fields', () => {
  it('are rejoined at a subfield and within one', () => {
    const lines = ['$$aJedna --^', '$$9^^$$adva', '$$9^$$tTři'].map(
      (content) => `000000001 5050  L ${content}`,
    );
    expect(fields('aleph', lines.join('\n'))).toEqual(['505 0# $aJedna -- dva$tTři']);
  });

  it('are split into lines of at most 2,000 bytes that read back the same', () => {
    const value = fc.tuple(textOf(...'až😀 ^'), fc.nat(900)).map(([text, times]) => `${text}a`.repeat(times));
    const field = dataOf(fc.constant('505'), fc.constant(' '), fc.constantFrom(...'at'), value, 1);
    const property = fc.property(recordOf(leader, field), (record) => {
      const text = write('aleph', [record]);
      expect(Math.max(...text.split('\n').map((line) => Buffer.byteLength(line.slice(18))))).toBeLessThan(
        2001,
      );
      expect(records('aleph', text)).toEqual([record]);
    });
    fc.assert(property, { ...seeded, numRuns: seeded.numRuns / 5 });
  });

  it.each([
    ['a$$b', '$$'],
    ['a\nb', 'U+000A'],
  ])('refuse %j, naming the field and a way out', (value, sign) => {
    const record = { ...book(1), fields: [dataField('500', ' ', ' ', [{ code: 'a', value }])] };
    const { text, findings } = formatText(record, 'aleph', 1);
    expect([text, findings[0].location]).toEqual([undefined, { tag: '500', field: 0 }]);
    expect(formatMessage(findings[0].message, 'en')).toContain(
      `field 500: it contains ${sign}. Change the field, or export`,
    );
  });
});

describe.skipIf(!corpus)('the corpus', () => {
  const readFile = (path) => {
    const text = readFileSync(path, 'utf8');
    return read(detectTextFormat(text), text);
  };
  const files = corpusFiles().filter(({ serialization }) => /^(aleph|line|mrk)/i.test(serialization));

  it('opens each text file with its listed count, and with notices at most', () => {
    expect(files.length).toBeGreaterThan(0);
    for (const { name, path, records: count } of files) {
      const entries = readFile(path);
      const faults = entries.flatMap(({ findings }) =>
        findings.filter(({ severity }) => severity !== 'notice'),
      );
      expect([name, entries.length, faults]).toEqual([name, count, []]);
    }
  });

  it('reads MARC-8 mnemonics as their UTF-8 twins', () => {
    const [marc8, utf8] = ['mrk', 'mrk8'].map((extension) =>
      readFile(`${corpus}/formats/marc4j/brkrtest.${extension}`).flatMap(({ record }) =>
        record.fields.map((field) => formatField(field).normalize()),
      ),
    );
    expect(marc8).toEqual(utf8);
  });
});
