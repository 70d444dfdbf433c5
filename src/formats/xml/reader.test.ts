import fc from 'fast-check';
import { expect, it } from 'vitest';
import { encodeUtf8 } from '../bytes.ts';
import { TextDecoding } from '../charsets/stream.ts';
import { TextReader } from '../text-reader.ts';
import { createWriter } from '../write.ts';
import { createXmlParser } from './read.ts';
import { XmlReader } from './reader.ts';
import { RepackedEntry } from './repacked-entry.ts';

const RECORD = `<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="FMT">BK</controlfield>
  <controlfield tag="008">240115s2024    xr            000 0 cze  </controlfield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Tichá řeka &amp; 𝄞 &lt;les&gt;</subfield><subfield code="c"></subfield>
  </datafield>
  <datafield ind1=" " ind2="7" tag="650"><subfield code="a">řeky</subfield></datafield>
</record>
`;
const FILE = `<collection>\n${RECORD.repeat(6)}</collection>\n`;
const PREFIXED = FILE.replace(/<(\/?)/g, '<$1marc:').replaceAll('<marc:record', '$&\r\n  type="a"');

async function readWith(reader, bytes, size) {
  const entries = [];
  for (let at = 0, isLast = false; !isLast && !reader.stoppedBy; at += size) {
    isLast = at >= bytes.length;
    entries.push(...(await reader.read(bytes.subarray(at, at + size), isLast)));
  }
  return entries;
}

function outcome(entries) {
  const writer = createWriter('mrc');
  const results = entries.map((entry) => writer.write(entry));
  const mrc = Buffer.from(writer.finish()).toString('latin1');
  return { entries: entries.map((entry) => ({ ...entry })), results, mrc };
}

/** How many records were repacked. */
async function compare(bytes, size) {
  const decoding = () => new TextDecoding('utf-8', undefined);
  const quick = await readWith(new XmlReader(decoding()), bytes, size);
  const plain = await readWith(new TextReader('xml', createXmlParser(), decoding()), bytes, size);
  expect(outcome(quick)).toEqual(outcome(plain));
  return quick.filter((entry) => entry instanceof RepackedEntry).length;
}

it.each([FILE, PREFIXED])('repacks all but the first and the last record of a usual file', async (xml) => {
  for (const size of [1, 100]) expect(await compare(encodeUtf8(xml), size)).toBe(4);
});

it('reads the same as the parser alone from a file that is cut off', async () => {
  const bytes = encodeUtf8(FILE);
  for (let end = 1400; end < 2000; end += 7) await compare(bytes.subarray(0, end), 300);
});

it.each([
  ['LDR as a field', 'FMT', 'LDR'],
  ['a data tag on a control field', 'FMT', '500'],
  ['a control tag on a data field', '650', '009'],
  ['no subfield', '<subfield code="a">řeky</subfield>', ''],
  ['signs in the lengths', '00000nam', '-----nam'],
  ['another entry map', '4500', '450 '],
  ['a long field', 'řeky', 'ř'.repeat(5000)],
  [
    'a long record',
    '</record>',
    `${`<controlfield tag="009">${'x'.repeat(9000)}</controlfield>`.repeat(12)}$&`,
  ],
  ['a record in a comment', '</record>', `$&<!--${RECORD}-->`],
])('reads the same as the parser alone with %s', async (_, from, to) => {
  const odd = RECORD.replace(from, to);
  await compare(encodeUtf8(FILE.replace(RECORD.repeat(3), RECORD.repeat(2) + odd.repeat(2))), 200);
});

it('reads the same as the parser alone from damaged files', async () => {
  const damage = fc.record({
    file: fc.constantFrom(FILE, PREFIXED).map((xml) => [...encodeUtf8(xml)]),
    place: fc.integer({ min: 600, max: 2400 }),
    removed: fc.nat(1),
    added: fc.oneof(
      fc.constantFrom('', ...' ^-#a0"<>&\n\r\x1f\x7fř\ufffd', '&#65;').map((text) => [...encodeUtf8(text)]),
      fc.constant([0xc5]),
    ),
    size: fc.integer({ min: 50, max: 900 }),
  });
  for (const { file, place, removed, added, size } of fc.sample(damage, { seed: 1, numRuns: 600 }))
    await compare(Uint8Array.from(file.toSpliced(place, removed, ...added)), size);
});
