import { describe, expect, it } from 'vitest';
import { firstValue } from '../../record/index.ts';
import { readAll, readBatches } from '../index.ts';
import { FIXED, LEADER, bytesOf, inChunks, iso, join, rulesOf } from '../samples.test-data.ts';
import { encoderOf } from './recoding.test-data.ts';

const unimarc = (title, language = 'cze', sets = '0103') =>
  iso(
    [`100  $a20240115d2024    m  y0${language}y${sets}    ba`, `1010 $a${language}`, `2001 $a${title}`],
    '00000nam0 2200000   450 ',
  );
const marc21 = (title, leader = LEADER.replace('m a', 'm  ')) =>
  iso([`008${FIXED}`, `24500$a${title}`], leader);
const line = (title) => bytesOf(`LDR ${LEADER}\n245 00 $a${title}`);
const titleOf = ({ record }) => firstValue(record, '245', 'a') ?? firstValue(record, '200', 'a');
const summary = (entry) => [titleOf(entry), entry.encoding, ...rulesOf(entry)];
const read = async (input, options) => (await readAll(input, options)).map(summary);

describe('code pages', () => {
  it.each([
    ['kamenicky', 'cze', 'Příliš žluťoučký kůň', 'P<A9 A1>li<A8> <91>lu<9F>ou<87>k<98> k<96 A4>'],
    ['cp866', 'rus', 'Тихая река и другие', '<92 A8 E5 A0 EF> <E0 A5 AA A0> <A8> <A4 E0 E3 A3 A8 A5>'],
    ['koi8-r', 'rus', 'Тихая река и другие', '<F4 C9 C8 C1 D1> <D2 C5 CB C1> <C9> <C4 D2 D5 C7 C9 C5>'],
    ['cp850', 'por', 'Coração, irmãs e lições à mão', 'Cora<87 C6>o, irm<C6>s e li<87 E4>es <85> m<C6>o'],
    ['windows-1253', 'gre', 'Το ήσυχο ποτάμι', '<D4 EF> <DE F3 F5 F7 EF> <F0 EF F4 DC EC E9>'],
    [
      'windows-1257',
      'lit',
      'Tylioji upė, žmonės ir jų šešėliai',
      'Tylioji up<EB>, <FE>mon<EB>s ir j<F8> <F0>e<F0 EB>liai',
    ],
  ])('%s is guessed, chosen and declared', async (encoding, language, text, coded) => {
    expect(await read(unimarc(coded, language))).toEqual([[text, encoding, 'encoding-guessed']]);
    expect(await read(line(coded), { encoding })).toEqual([[text, encoding, 'encoding-converted']]);
    const xml = `<?xml version="1.0" encoding="${encoding}"?><record><leader>${LEADER}</leader><datafield tag="245" ind1="0" ind2="0"><subfield code="a">${coded}</subfield></datafield></record>`;
    expect(await read(bytesOf(xml))).toEqual([[text, encoding, 'encoding-converted']]);
  });
});

describe('the records of a file', () => {
  const TITLES = ['Karel Čapek', 'Příliš žluťoučký kůň', 'Karel Čapek', 'Tichá řeka'];
  const file = async (titles) => {
    const encode = await encoderOf('windows-1250');
    return join(...titles.map((title) => unimarc(encode(title))));
  };

  it('are evidence for the first of them, against its declaration', async () => {
    expect(await read(await file(TITLES))).toEqual(
      TITLES.map((title) => [title, 'windows-1250', 'encoding-guessed']),
    );
  });

  it('do not force an odd reading on a stray record in another encoding', async () => {
    const titles = [...Array(20).fill('Pr<E2>ejug<E2>es'), 'Link<F6>ping$9swe'];
    expect((await read(titles.map((title) => marc21(title)))).at(-1)[0]).toBe('Linköping');
  });

  it('are read the same however the input is cut', async () => {
    const bytes = await file([...Array(30).fill('Tea'), ...Array(70).fill(TITLES).flat()]);
    const whole = await readAll(bytes);
    expect(new Set(whole.map(titleOf))).toEqual(new Set(['Tea', ...TITLES]));
    for (const sizes of [[97], [1000, 1], [32767]])
      expect(await readAll(inChunks(bytes, sizes))).toEqual(whole);
  });

  it('do not wait for each other in UTF-8', async () => {
    let sent = 0;
    function* chunks() {
      while (sent++ < 1000) yield unimarc('Kůň');
    }
    const batches = readBatches(chunks());
    await batches.next();
    const first = sent;
    expect([(await batches.next()).value.length, sent - first]).toEqual([1, 1]);
  });
});

describe('doubt', () => {
  it('makes a guess of the declared encoding when another reads as well', async () => {
    expect(rulesOf((await readAll(unimarc('Karel <C8>apek')))[0])).toEqual(['encoding-guessed']);
  });

  it('is a warning when no encoding fits, unless the user chose one', async () => {
    // Japanese in Shift JIS.
    const title =
      '<90 C3 82 A9 82 C8 90 EC> <93 FA 96 7B 82 CC 97 F0 8E 6A> <93 8C 8B 9E> <8A E2 94 67 8F 91 93 58>';
    for (const bytes of [marc21(title), line(title)]) {
      const [{ findings }] = await readAll(bytes);
      expect(findings[0]).toMatchObject({ rule: 'encoding-unrecognised', severity: 'warning' });
      expect(rulesOf((await readAll(bytes, { encoding: 'cp852' }))[0])).toEqual(['encoding-converted']);
    }
  });
});

describe('code points in braces', () => {
  it.each([
    ['{u010D}esk<E2>a', 'česká'],
    ['{u010D}aj', 'čaj'],
    ['Redakt{u0361}sii{u0361}a', 'Redakt\u0361sii\u0361a'],
    ['<1B>(3GdG{u0654}QG<1B>(B', 'الأرا'],
    ['<E2>a {uD800} {u12} {x}', 'á {uD800} {u12} {x}'],
  ])('are read in MARC-8: %s', async (title, text) => {
    expect(await read(marc21(title))).toEqual([[text, 'marc-8', 'encoding-converted']]);
  });

  it('are text in UTF-8', async () => {
    expect(await read(marc21('{u010D}', LEADER))).toEqual([['{u010D}', 'utf-8']]);
  });
});
