import { describe, expect, it } from 'vitest';
import { readAll } from '../index.ts';
import { bytesOf, inChunks, iso, join, linesOf, rulesOf, textOf } from '../samples.test-data.ts';

/** A record as CDS/ISIS exports it. Fields are in the notation of `iso`, with carets. */
function isis(fields: string[], ending = '\r\n'): Uint8Array {
  const bytes = iso(fields, '000000000000000000004500').map((byte) =>
    byte === 0x1e || byte === 0x1d ? 0x23 : byte,
  );
  return join(...[...inChunks(bytes, [80])].flatMap((line) => [line, bytesOf(ending)]));
}

const CP852 = ['001t1', '2001 ^aTich<A0> <FD>eka^fAlena Vzorov<A0>', '210  ^aBrno^cL<A1>pa^d1994'];
const LINES = ['001 t1', '200 1# $aTichá řeka$fAlena Vzorová', '210 ## $aBrno$cLípa$d1994'];
const ASCII = ['001t2', '2001 ^aQuiet river^fAnna Esempio', '210  ^aBrno^d1994'];

describe('CDS/ISIS', () => {
  it.each(['\r\n', '\n', ''])(
    'reads a long file in a DOS code page with the line ending %j',
    async (ending) => {
      const one = isis(CP852, ending);
      const entries = await readAll(
        inChunks(join(...Array<Uint8Array>(1500).fill(one), bytesOf('\x1a')), [7001]),
      );
      expect(entries.map(linesOf)).toEqual(Array(1500).fill(LINES));
      expect(entries.map(({ offset }) => offset)).toEqual(entries.map((_, at) => at * one.length));
      expect(entries.map(({ number }) => number).at(-1)).toBe(1500);
      expect(entries.map(rulesOf)[0]).toEqual(['isis-layout', 'leader-supplied', 'encoding-guessed']);
    },
  );

  it('reads carets between standard terminators, and keeps the leader', async () => {
    const entries = await readAll(
      iso(
        ['001t1', '2001 ^aTichá řeka^fAlena Vzorová', '210  ^aBrno^cLípa^d1994'],
        '00000cam0 2200000   450 ',
      ),
    );
    expect(entries.map(linesOf)).toEqual([LINES]);
    expect(entries[0]?.record?.leader.slice(5, 9)).toBe('cam0');
    expect(entries[0]?.verbatim).toBe(false);
  });

  it('leaves a caret alone in a record with real delimiters', async () => {
    expect((await readAll(iso(['24510$ax^a']))).map(linesOf)).toEqual([['245 10 $ax^a']]);
  });

  it('keeps # in the data, and takes no digits of a field without codes for indicators', async () => {
    const entries = await readAll(isis(['200^AC# and F##^Eguide', '2101994', '300Note^bmore']));
    expect(entries.map(linesOf)).toEqual([
      ['200 ## $aC# and F##$eguide', '210 ## $a1994', '300 ## $aNote$bmore'],
    ]);
    expect(entries.flatMap(rulesOf)).toEqual([
      'isis-layout',
      'text-outside-subfield',
      'text-outside-subfield',
      'indicators-missing',
      'leader-supplied',
    ]);
  });

  it('keeps a line break that the lengths count', async () => {
    const [entry] = await readAll(isis(['001t1', `300  ^aone\r\ntwo ${'x'.repeat(90)}`]));
    expect(entry?.record?.fields[1]).toMatchObject({
      subfields: [{ value: `one\r\ntwo ${'x'.repeat(90)}` }],
    });
  });

  it('reads a file that was recoded to UTF-8 as text', async () => {
    const entries = await readAll(
      textOf(isis(['2001 ^aC# Xeka']))
        .replace('X', 'ř')
        .repeat(2),
    );
    expect(entries.map(linesOf)).toEqual(Array(2).fill(['200 1# $aC# řeka']));
    expect(entries.map(rulesOf)[0]).toContain('directory-rebuilt');
  });

  it('goes on after junk, and keeps the fields of a cut-off record', async () => {
    const one = isis(ASCII);
    const entries = await readAll(join(one, bytesOf('junk\r\n'), one, one.subarray(0, 77)));
    expect(entries.map((entry) => linesOf(entry)?.length)).toEqual([3, undefined, 3, 2]);
    expect(entries.map(({ offset }) => offset)).toEqual([0, one.length, one.length + 6, 2 * one.length + 6]);
    expect(entries.map(rulesOf)[3]).toContain('record-cut-off');
  });
});
