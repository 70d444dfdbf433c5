import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { corpus, corpusFiles, hasYaz, yazDump } from '../../e2e/corpus.ts';
import { detectFlavour, formatField, isSystemTag } from '../record/index.ts';
import { FORMATS, createWriter, readAll } from './index.ts';
import { mendRecord } from './parsing/mend.ts';
import { iso, textOf, writeAll } from './samples.test-data.ts';

const FILES = corpusFiles().filter(({ records }) => records > 0);
const opened = new Map();
const open = (name) => {
  if (!opened.has(name)) opened.set(name, readAll(readFileSync(`${corpus}/${name}`)));
  return opened.get(name);
};

/** The two halves of a ligature or a double tilde, and the one wide mark that may replace them, are equivalent. */
const normal = (text) =>
  /^[\0-\u017f]*$/.test(text)
    ? text
    : text
        .normalize('NFD')
        .replace(/\ufe20/g, '\u0361')
        .replace(/\ufe22/g, '\u0360')
        .replace(/[\ufe21\ufe23]/g, '')
        .normalize('NFC');
const lines = (record) => record.fields.map((field) => normal(formatField(field)));

const escapeControls = (text) =>
  !/[\0-\x1f]/.test(text) ? text : text.replace(/[\0-\x1f]/g, (sign) => JSON.stringify(sign).slice(1, -1));

/** yaz's reading, through its own JSON and no reader of ours. */
function yazRecords(bytes, ...options) {
  const objects = yazDump(bytes, ...options, '-o', 'json').match(/^\{$[^]*?^\}$/gm) ?? [];
  return objects.map((json) => {
    const { leader, fields } = JSON.parse(json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"/g, escapeControls));
    const field = ([tag, content]) => {
      if (typeof content === 'string') return { kind: 'control', tag, value: content };
      const subfields = content.subfields.flatMap(Object.entries).map(([code, value]) => ({ code, value }));
      return { kind: 'data', tag, ind1: content.ind1, ind2: content.ind2, subfields };
    };
    return { leader, fields: fields.flatMap(Object.entries).map(field) };
  });
}

/** The innermost record elements of a file: yaz reads a record twice when an envelope has one of that name. */
function bareRecords(path) {
  const xml = readFileSync(path, 'utf8').replace(/<(\/?)\w+:/g, '<$1');
  const contents = xml
    .split(/<record(?:\s[^>]*)?>/)
    .slice(1)
    .map((rest) => rest.split('</record>')[0]);
  return contents
    .filter((content) => content.includes('field '))
    .map((content) => `<record>${content}</record>`);
}

function recoded(input, encoding) {
  return execSync(`cat | yaz-marcdump -f utf-8 -t ${encoding} -l 9=32 -o marc /dev/stdin`, { input });
}

/** yaz ignores the encoding it is given when Leader/09 says Unicode. */
const withoutCoding = (bytes) => bytes.with(9, 0x20);

describe.skipIf(!corpus)('the corpus', () => {
  it('opens with the listed count of readable records in every file', async () => {
    for (const { name, records } of FILES) {
      const entries = await open(name);
      expect([name, entries.length, entries.filter(({ record }) => record).length]).toEqual([
        name,
        records,
        records,
      ]);
    }
    expect(FILES.length).toBeGreaterThan(200);
  });

  it('has the listed flavours', async () => {
    for (const { name, flavour } of FILES.filter((file) => file.flavour !== 'mixed')) {
      const others = (await open(name)).filter(
        ({ record }) => detectFlavour(record) !== flavour.replace('holdings', 'other'),
      );
      // Both "Pride and Prejudice" files, listed as MARC 21, hold 17 records with UNIMARC's 100, 101 and 200.
      expect([name, others.length]).toEqual([name, name.includes('pride') ? 17 : 0]);
    }
  });

  it.each([
    ['czech-marc21/sdnnt/oai.1.xml', { 'marc21-bib': 37, 'marc21-auth': 4 }],
    ['unimarc/bnf-z3950/TODOS.mrc', { 'marc21-bib': 18, 'unimarc-bib': 3 }],
  ])('has the listed mix of flavours in %s', async (name, expected) => {
    const counts = {};
    for (const { record } of await open(name)) {
      const flavour = detectFlavour(record);
      counts[flavour] = (counts[flavour] ?? 0) + 1;
    }
    expect(counts).toEqual(expected);
  });

  it.each(FORMATS)('survives a round trip through %s, but for records that are refused', async (format) => {
    let refused = 0;
    for (const { name } of FILES) {
      const writer = createWriter(format);
      const sample = (await open(name)).slice(0, 20);
      const results = sample.map(({ record }) => writer.write({ record }));
      const kept = sample.filter((_, at) => results[at].written);
      refused += sample.length - kept.length;
      const again = kept.length > 0 ? await readAll(writer.finish()) : [];
      // UNIMARC's 100 may come back declaring Unicode.
      const content = ({ record }) =>
        record.fields.map(formatField).map((line) => line.replace(/^(100 .. \$a.{26})(01|50).*/, '$1'));
      expect([name, again.map(content)]).toEqual([name, kept.map(content)]);
    }
    // Aleph sequential has no way to write a line break in a value.
    expect(refused).toBeLessThan(format === 'aleph' ? 20 : 3);
  });

  it.each([
    ['marc4j/brkrtest.mrc', 'marc4j/brkrtest_UTF8.mrc'],
    ...[7, 8, 9, 12].map((number) => [`yaz/marc${number}.marc`, `yaz/marc${number}.xml`]),
  ])('has the same records in %s, in MARC-8, as in %s', async (marc8, utf8) => {
    const content = async (name) => (await open(`formats/${name}`)).map(({ record }) => lines(record));
    // marc12 has control characters and undefined bytes in its values, which its twin drops.
    const clean = (list) =>
      marc8.includes('12') ? list.flat().map((line) => line.replace(/[\0-\x1f\ufffd$]/g, '')) : list;
    expect(clean(await content(marc8))).toEqual(clean(await content(utf8)));
  });

  it('decodes each line of the MARC-8 strings to its UTF-8 twin', async () => {
    const [marc8, utf8] = ['marc8', 'utf8'].map((name) =>
      readFileSync(`${corpus}/formats/pymarc/test_${name}.txt`),
    );
    const hex = (line) =>
      `<${Buffer.from(line, 'latin1').toString('hex').toUpperCase().match(/../g).join(' ')}>`;
    const strings = marc8.toString('latin1').trimEnd().split('\n');
    const file = strings.map((line) => iso([`500  $a${hex(line)}`]));
    const entries = await readAll(file, { encoding: 'marc-8' });
    const decoded = entries.map(({ record }) => normal(record.fields[0].subfields[0].value));
    expect(decoded).toEqual(textOf(utf8).trimEnd().split('\n').map(normal));
  });
});

describe.skipIf(!corpus || !hasYaz)('yaz-marcdump', () => {
  it('reads the same fields from every record whose structure needs no repair', async () => {
    const isSound = ({ findings }) =>
      findings.every(({ rule }) => /^(blank-signs|field-padded|encoding-.*)$/.test(rule));
    const charsets = { 'marc-8': 'marc8', 'iso-5426': 'iso5426' };
    // One run of yaz for each way of reading, as starting it costs more than the reading.
    const groups = new Map();
    for (const { name, path, serialization } of FILES) {
      if (serialization !== 'iso2709' && serialization !== 'marcxml') continue;
      const elements = serialization === 'marcxml' && bareRecords(path);
      for (const { record, number, encoding, bytes } of (await open(name)).filter(isSound)) {
        const way = elements ? 'marcxml' : (charsets[encoding] ?? encoding);
        const source = elements ? elements[number - 1] : withoutCoding(bytes);
        if (!groups.has(way)) groups.set(way, []);
        groups.get(way).push({ place: `${name} ${number}`, record, source });
      }
    }
    const different = [];
    for (const [way, ours] of groups) {
      const sources = ours.map(({ source }) => source);
      const theirs =
        way === 'marcxml'
          ? yazRecords(Buffer.from(`<collection>${sources.join('')}</collection>`), '-i', 'marcxml')
          : yazRecords(Buffer.concat(sources), '-f', way, '-t', 'utf-8');
      ours.forEach(({ place, record }, at) => {
        // Lístek reads a leader that Aleph repeats as a field only once.
        const expected = lines(mendRecord(theirs[at]).record).filter((line) => !line.startsWith('LDR'));
        if (lines(record).join('\n') !== expected.join('\n')) different.push(place);
      });
    }
    // In these three, yaz drops signs that the active MARC-8 set does not define.
    expect(different).toEqual([
      'formats/marc4j/greekmissingcharsetchange.mrc 1',
      'formats/marc4j/greekmissingcharsetchange.mrc 2',
      'marc21/evergreen/hebrew.marc 18',
    ]);
    expect([...groups.values()].flat().length).toBeGreaterThan(8000);
  });

  it('recodes Czech records to four encodings, which Lístek tells apart within one file', async () => {
    const entries = (await Promise.all(corpusFiles('czech-marc21/').map(({ name }) => open(name)))).flat();
    const utf8 = writeAll(
      entries.filter((_, at) => at % 5 === 0),
      'mrc',
      { dropSystemFields: true },
    );
    const names = { 'windows-1250': 'cp1250', 'iso-8859-2': 'iso-8859-2', 'marc-8': 'marc8', cp852: 'cp852' };
    const parts = Object.values(names).map((name) => recoded(utf8, name));
    const told = await Promise.all(
      Object.keys(names).map((encoding, at) => readAll(parts[at], { encoding })),
    );
    const expected = told.flat().map(({ record }) => lines(record).join());
    const guessed = (await readAll(parts)).map(({ record }) => lines(record).join());
    expect([guessed.length, expected.length > 900]).toEqual([expected.length, true]);
    expect(guessed.filter((text, at) => text !== expected[at]).length).toBeLessThan(expected.length / 200);
  });

  it('reads every data field of the Czech exports from the .mrc that Lístek writes', async () => {
    const files = corpusFiles('czech-marc21/rdcz/', 'czech-authority/nkcr-tables/');
    const entries = (await Promise.all(files.map(({ name }) => open(name)))).flat();
    const theirs = yazRecords(writeAll(entries, 'mrc'));
    expect(theirs).toHaveLength(files.reduce((sum, { records }) => sum + records, 0));
    entries.forEach(({ record }, at) => {
      // yaz takes a control field with a letter tag, such as FMT, for a data field.
      const isShared = (_, index) =>
        record.fields[index].kind === 'data' || !isSystemTag(record.fields[index].tag);
      expect(JSON.stringify(theirs[at].fields.filter(isShared))).toBe(
        JSON.stringify(record.fields.filter(isShared)),
      );
    });
  });
});
