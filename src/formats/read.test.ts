import { describe, expect, it } from 'vitest';
import { InputError, controlField, formatMessage } from '../record/index.ts';
import { FORMATS, LIMITS, readAll, readBatches } from './index.ts';
import { LEADER, book, bytesOf, inChunks, iso, join, rulesOf, writeAll } from './samples.test-data.ts';

const RECORD = book('001 kn1', '245 00 $aŽlutá řeka');
const file = (format, count = 1) => writeAll(Array(count).fill({ record: RECORD }), format);
const english = (entry) => formatMessage(entry.findings[0].message, 'en');

describe('detection', () => {
  it.each(FORMATS)('knows %s by its content, under blank lines and a title', async (format) => {
    for (const above of ['', '\r\n\r\n', 'Nové knihy [2024]\n\n']) {
      const entries = await readAll(join(bytesOf(above), file(format)));
      expect(entries).toMatchObject([{ format, record: { fields: RECORD.fields } }]);
    }
  });

  it.each([
    ['raw delimiters', `LDR ${LEADER}\x1e\n001 kn1\x1e\n245 00 \x1faŽlutá řeka\x1e\x1d`],
    ['a title in angle brackets', `<<The >>list\nLDR ${LEADER}\n001 kn1\n245 00 $aŽlutá řeka`],
    ['a prompt above it', `<Z> show 1\nLDR ${LEADER}\n001 kn1\n245 00 $aŽlutá řeka`],
  ])('takes text with %s for text', async (_, text) => {
    expect(await readAll(text)).toMatchObject([{ format: 'line', record: RECORD }]);
  });

  it.each([
    ['nothing', '', /empty/],
    ['only blanks', '\ufeff \r\n', /empty/],
    ['a ZIP archive', bytesOf('PK<03 04 14 00>'), /ZIP/],
    ['a gzip file', bytesOf('<1F 8B 08 00>'), /gzip/],
    ['a Word 97 document', bytesOf('<D0 CF 11 E0 A1 B1 1A E1>'), /DOC/],
    ['rich text', '{\\rtf1 245 10 $aReka}', /RTF/],
    ['a letter', 'Dear colleague,\nhere are the books.', /line 1/i],
  ])('refuses %s and names the cause', async (_, source, cause) => {
    const error = await readAll(source).catch((thrown) => thrown);
    expect([error instanceof InputError, error.message]).toEqual([true, expect.stringMatching(cause)]);
  });
});

describe.each(FORMATS)('a stream of %s', (format) => {
  it('gives its first records after one chunk, and is closed when the reader stops', async () => {
    let pulled = 0;
    let isClosed = false;
    function* source() {
      try {
        for (const chunk of inChunks(file(format, 3000), [30_000])) yield (pulled++, chunk);
      } finally {
        isClosed = true;
      }
    }
    for await (const [entry] of readBatches(source())) {
      expect([entry.number, pulled]).toEqual([1, 1]);
      break;
    }
    expect(isClosed).toBe(true);
  });

  it('comes in small batches even from one large buffer', async () => {
    const sizes = [];
    for await (const batch of readBatches(file(format, 5000))) sizes.push(batch.length);
    expect(sizes.reduce((sum, size) => sum + size)).toBe(5000);
    expect(Math.max(...sizes)).toBeLessThan(2000);
  });
});

describe('limits', () => {
  const huge = { leader: LEADER, fields: [controlField('001', 'x'.repeat(LIMITS.recordBytes + 300_000))] };
  const fielded = (count) => ({ leader: LEADER, fields: Array(count).fill(controlField('009', 'x')) });
  const around = (format, record) => {
    const middle =
      format === 'mrc'
        ? iso(record.fields.map(({ tag, value }) => tag + value))
        : writeAll([{ record }], format);
    return readAll(join(file(format), middle, file(format)));
  };

  it.each(['mrc', 'xml', 'json'])('refuses a record past 4 MB in %s, and reads on', async (format) => {
    const entries = await around(format, huge);
    expect(entries.map(rulesOf)).toEqual([[], ['record-limit'], []]);
    expect(english(entries[1])).toContain('4 MB');
  });

  it.each(['mrc', 'xml', 'json'])('takes 20,000 fields in %s and refuses one more', async (format) => {
    expect((await around(format, fielded(20_000)))[1].record.fields).toHaveLength(20_000);
    const entries = await around(format, fielded(20_001));
    expect(entries.map(rulesOf)).toEqual([[], ['record-limit'], []]);
    expect(english(entries[1])).toContain('20,000');
  });

  it('takes XML nested 100 deep and refuses 101', async () => {
    const xml = new TextDecoder().decode(file('xml')).replace(/^.*\n/, '');
    expect(await readAll('<a>'.repeat(96) + xml)).toHaveLength(1);
    await expect(readAll('<a>'.repeat(97) + xml)).rejects.toThrow(/more than 100 elements deep on line \d/);
    await expect(readAll('<record>'.repeat(200))).rejects.toThrow(/more than 100 elements deep/);
  });

  it('refuses DTD entities', async () => {
    const xml =
      '<?xml version="1.0"?>\n<!DOCTYPE record [\n<!ENTITY a "aa">]><record><leader>&a;</leader></record>';
    await expect(readAll(xml)).rejects.toThrow(/DTD entities on line 3/);
  });
});
