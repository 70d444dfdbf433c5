import { describe, expect, it } from 'vitest';
import { applyEdits, firstValue, formatMessage } from '../../record/index.ts';
import { readAll } from '../index.ts';
import { FIXED, LEADER, bytesOf, inChunks, iso, join, rulesOf, writeAll } from '../samples.test-data.ts';

const BLANK_09 = LEADER.replace('m a', 'm  ');
const marc21 = (title, leader = BLANK_09) => iso([`008${FIXED}`, `24510$a${title}`], leader);
const unimarc = (sets, title, coding = ' ') =>
  iso(
    [`100  $a20240115d2024    m  y0czey${sets}    ba`, '1010 $acze', `2001 $a${title}`],
    `00000nam0${coding}2200000   450 `,
  );
const titleOf = ({ record }) => firstValue(record, '245', 'a') ?? firstValue(record, '200', 'a');
const summary = (entry) => [titleOf(entry), entry.encoding, ...rulesOf(entry)];
const read = async (bytes, options) => summary((await readAll(bytes, options))[0]);
const xml = (title, declaration = '') =>
  `${declaration}<record><leader>${LEADER}</leader><datafield tag="245" ind1="0" ind2="0"><subfield code="a">${title}</subfield></datafield></record>`;
const declaring = (name) => `<?xml version="1.0" encoding="${name}"?>`;

describe('the bytes of ISO 2709 decide its encoding', () => {
  it('reads UTF-8 under a blank Leader/09, with a notice, and exports Leader/09 a', async () => {
    const entries = await readAll(marc21('<4B C5 AF C5 88>'));
    expect(summary(entries[0])).toEqual(['Kůň', 'utf-8', 'encoding-mislabelled']);
    expect(writeAll(entries, 'mrc')).toEqual(marc21('Kůň', LEADER));
  });

  it('reads MARC-8 and composes its diacritics, whatever the leader says', async () => {
    expect(await read(marc21('<4B EA 75 E9 6E>'))).toEqual(['Kůň', 'marc-8', 'encoding-converted']);
    expect(await read(marc21('<4B EA 75 E9 6E>', LEADER))).toEqual(['Kůň', 'marc-8', 'encoding-guessed']);
  });

  it.each([
    ['<8A 9D E1 76 61>', 'Šťáva', 'windows-1250'],
    ['<A9 BB E1 76 61>', 'Šťáva', 'iso-8859-2'],
    ['<A6>lut<A0> <FD>eka', 'Žlutá řeka', 'cp852'],
    ['Nov<E1>k', 'Novák', 'windows-1250'],
    ['<D0 E5 EA E0> <E8> <EB E5 F1>', 'Река и лес', 'windows-1251'],
    ['Espa<F1>a, cora<E7 E3>o, <E0> la m<E8>re', 'España, coração, à la mère', 'windows-1252'],
  ])('reads %s as %s and shows the guess, %s', async (title, text, encoding) => {
    expect(await read(marc21(title))).toEqual([text, encoding, 'encoding-guessed']);
  });

  it('lets the user overrule the guess', async () => {
    const options = { encoding: 'windows-1250' };
    expect(await read(marc21('<A9 BB E1 76 61>'), options)).toEqual([
      '©»áva',
      'windows-1250',
      'encoding-converted',
    ]);
  });

  it('settles a doubtful record by the one before, yet follows a file that changes encoding', async () => {
    const titles = ['<A9 BB E1>va <BE>ije', 'slo<BE>.', 'Kůň', '<8A 9D E1>va', 'pl<E1 9A 9D>'];
    const entries = await readAll(join(...titles.map((title) => marc21(title))));
    expect(entries.map(titleOf)).toEqual(['Šťáva žije', 'slož.', 'Kůň', 'Šťáva', 'plášť']);
  });

  it('leaves ASCII and decomposed UTF-8 exactly as they are', async () => {
    for (const bytes of [marc21('Tea'), marc21('c\u030caj', LEADER)]) {
      const entries = await readAll(bytes);
      expect([entries[0].findings, writeAll(entries, 'mrc')]).toEqual([[], bytes]);
    }
  });

  it('warns of each byte that is no character, and keeps the rest as UTF-8', async () => {
    const [entry] = await readAll(marc21('Žlutá <FF>eka a kůň', LEADER));
    expect(summary(entry)).toEqual(['Žlutá \ufffdeka a kůň', 'utf-8', 'undecodable-bytes']);
    expect(entry.findings[0].location).toEqual({ tag: '245', field: 1, subfield: 0, code: 'a' });
    expect(entry.verbatim).toBe(false);
  });
});

describe('UNIMARC', () => {
  it.each([' ', 'a'])('is read by its bytes, with “%s” in Leader/09', async (coding) => {
    expect(await read(unimarc('0103', 'Kůň', coding))).toEqual(['Kůň', 'utf-8', 'encoding-mislabelled']);
    expect(await read(unimarc('50  ', 'K<CA>u<CF>n', coding))).toEqual([
      'Kůň',
      'iso-5426',
      'encoding-guessed',
    ]);
    expect(await read(unimarc('0103', 'K<CA>u<CF>n', coding))).toEqual([
      'Kůň',
      'iso-5426',
      'encoding-converted',
    ]);
    expect(await read(unimarc('50  ', 'Kůň', coding))).toEqual(['Kůň', 'utf-8']);
  });

  it('declares Unicode in 100 $a once it is converted', async () => {
    expect(writeAll(await readAll(unimarc('0103', 'K<CA>u<CF>n')), 'mrc')).toEqual(unimarc('50  ', 'Kůň'));
  });

  it('that is UTF-8 already goes out byte for byte, and its notice offers the declaration', async () => {
    const [entry] = await readAll(unimarc('0103', 'Kůň'));
    expect(writeAll([entry], 'mrc')).toEqual(unimarc('0103', 'Kůň'));
    const record = applyEdits(entry.record, entry.findings[0].fixes[0].edits);
    expect(firstValue(record, '100', 'a').slice(26)).toBe('50      ba');
  });
});

describe('MARC-8', () => {
  it.each([
    ['Cyrillic', '<1B>(NrEKA<1B>(B 1', 'Река 1'],
    ['Cyrillic in the upper half', '<1B>)N<F2 C5 CB C1>', 'Река'],
    ['Greek with an accent', '<1B>(S"ab<1B>(B', 'άβ'],
    ['Hebrew', '<1B>(2`a<1B>(B', 'אב'],
    ['Arabic', '<1B>(3GH<1B>(B', 'اب'],
    ['East Asian characters', '<1B><24>1!0!!04<1B>(B', '一中'],
    ['subscripts and superscripts', 'H<1B>b2<1B>sO m<1B>p2<1B>s', 'H₂O m²'],
    ['two diacritics on one letter', 'Vi<F2 E3>et', 'Việt'],
    ['a ligature', '<EB>t<EC>s', 't\ufe20s\ufe21'],
    ['a character reference', '5 &#x20AC;', '5 €'],
    ['a diacritic on a character reference', '<E2>&#x03B1;', 'ά'],
    ['punctuation without the escape back', '<1B>(Sab :', 'αβ :'],
  ])('holds %s', async (_, title, text) => {
    expect(await read(marc21(title))).toEqual([text, 'marc-8', 'encoding-converted']);
  });

  it('starts each subfield in ASCII, and lets no diacritic cross a delimiter', async () => {
    const [{ record }] = await readAll(marc21('<1B>(Nr$bAb<E2>$cx'));
    expect(record.fields[1].subfields.map(({ value }) => value)).toEqual(['Р', 'Ab\u0301', 'x']);
  });

  it('sorts no more than 30 diacritics of a letter at a time, as sorting is quadratic', async () => {
    const [{ record }] = await readAll(iso([`500  $a${'<E2 F0>'.repeat(20)}q`]), { encoding: 'marc-8' });
    expect(record.fields[0].subfields[0].value.slice(0, 31)).toBe(
      `q${'\u0327'.repeat(15)}${'\u0301'.repeat(15)}`,
    );
  });

  it('is not seen in a lone escape', async () => {
    expect(await read(marc21('a<1B>b', LEADER))).toEqual(['a\x1bb', 'utf-8']);
  });
});

describe('the encoding of text', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  it.each([
    ['UTF-8 with a byte order mark', bytesOf(`\ufeff${xml('Šťáva')}`), ['utf-8']],
    ['UTF-16LE with one', utf16(`\ufeff${xml('Šťáva', declaring('UTF-16'))}`), ['utf-16le']],
    ['UTF-16LE without', utf16(xml('Šťáva')), ['utf-16le']],
    ['UTF-16BE with one', utf16(`\ufeff${xml('Šťáva')}`).swap16(), ['utf-16be']],
    ['UTF-16BE without', utf16(xml('Šťáva')).swap16(), ['utf-16be']],
    [
      'a declared code page',
      bytesOf(xml('<A9 BB E1>va', declaring('latin2'))),
      ['iso-8859-2', 'encoding-converted'],
    ],
    [
      'a code page declared as UTF-8',
      bytesOf(xml('<8A 9D E1>va', declaring('UTF-8'))),
      ['windows-1250', 'encoding-guessed'],
    ],
    ['UTF-8 declared as a code page', bytesOf(xml('Šťáva', declaring('windows-1250'))), ['utf-8']],
    [
      'line text in a code page',
      bytesOf(`LDR ${LEADER}\n245 00 $a<8A 9D E1>va`),
      ['windows-1250', 'encoding-guessed'],
    ],
    [
      'MarcEdit text in MARC-8',
      bytesOf(`=LDR  ${LEADER}\n=245  00$a<E9>S<E9>t<E2>ava`),
      ['marc-8', 'encoding-guessed'],
    ],
  ])('is found for %s', async (_, bytes, expected) => {
    expect(await read(bytes)).toEqual(['Šťáva', ...expected]);
    expect(await read(inChunks(bytes, [1]))).toEqual(['Šťáva', ...expected]);
  });

  it('follows the declaration where the bytes fit it as well as any other', async () => {
    expect((await read(bytesOf(xml('m<E8>re', declaring('ISO-8859-1')))))[0]).toBe('mère');
    expect((await read(bytesOf(xml('<BE>ad', declaring('windows-1250')))))[0]).toBe('ľad');
  });

  it('is found where the text first leaves ASCII, however late', async () => {
    const entries = await readAll(bytesOf(xml('Tea').repeat(1000) + xml('<8A 9D E1>va')));
    expect(summary(entries.at(-1))).toEqual(['Šťáva', 'windows-1250', 'encoding-guessed']);
  });

  it('leaves no U+FFFD unreported when a UTF-8 file goes on in a code page', async () => {
    const entries = await readAll(bytesOf(xml('Šťáva').repeat(100) + xml('Nov<E1>k')));
    expect(summary(entries.at(-1))).toEqual(['Nov\ufffdk', 'utf-8', 'undecodable-bytes']);
    expect(formatMessage(entries.at(-1).findings[0].message, 'en')).toContain('Field 245');
  });

  it('is refused by name when Lístek has no table for it', async () => {
    await expect(readAll(bytesOf(xml('<F2 C5 CB C1>', declaring('EUC-KR'))))).rejects.toThrow(/EUC-KR/);
  });
});
