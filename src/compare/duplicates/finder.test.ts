import { describe, expect, test } from 'vitest';
import type { MarcRecord } from '../../record/index.ts';
import { parseRecord } from '../../record/index.ts';
import { DuplicateFinder } from './index.ts';

const BOOK = {
  LDR: '00000nam#a2200000#i#4500',
  '008': '240115s2024####xr############000#0#cze##',
  100: '1# $aNováková, Alena,$d1970-',
  245: '10 $aTichá řeka :$bromán /$cAlena Nováková',
  264: '#1 $aBrno :$bLípa,$c2024',
  300: '## $a215 stran ;$c21 cm',
};
const ISBN = { '020': '## $a978-80-7050-427-7' };
const SET = '## $a80-200-0345-2$q(soubor)';
const SERIAL = { LDR: '00000nas#a2200000#i#4500', 100: '', 300: '', '022': '## $a1210-0846' };

/** The book, with these fields instead of its own. */
function book(changes = {}): MarcRecord {
  const { LDR, ...fields } = { ...BOOK, ...changes };
  const lines = Object.entries(fields).flatMap(([tag, all]) =>
    [all || []].flat().map((one) => `${tag} ${one}`),
  );
  return parseRecord([`LDR ${LDR}`, ...lines.sort((a, b) => a.slice(0, 3).localeCompare(b.slice(0, 3)))]);
}

const dated = (year) => ({ '008': BOOK['008'].replace('2024', year), 264: BOOK[264].replace('2024', year) });

function groupsOf(records: MarcRecord[]) {
  const finder = new DuplicateFinder<number>();
  records.forEach((record, at) => finder.add(at, record));
  return finder.groups();
}

const DESCRIBED = 'Same title, name, year, extent and publisher';
const NUMBERED = 'Same ISBN 9788070504277, title, name, year, extent and publisher';

describe('duplicates', () => {
  test.each([
    ['an ISBN in either length', ISBN, { '020': '## $a8070504277 (brož.) :$cKč 99' }, NUMBERED],
    [
      'an ISBN, despite a mistyped title',
      ISBN,
      { ...ISBN, 245: '10 $aTchá řeka' },
      'Same ISBN 9788070504277',
    ],
    ['an ISBN, despite a planned extent', ISBN, { ...ISBN, 300: '## $a200 s.' }, 'Same ISBN 9788070504277'],
    [
      'an ISBN, in two scripts',
      ISBN,
      { ...ISBN, 100: '', 245: '10 $aТихая река' },
      'Same ISBN 9788070504277',
    ],
    ['an ISSN', SERIAL, { ...SERIAL, ...dated('1990'), '022': '## $a12100846' }, 'Same ISSN 1210-0846'],
    [
      'a ČNB number',
      { '015': '## $acnb000060952' },
      { '015': '## $ačnb 000060952', 300: '## $a9 s.' },
      'Same ČNB number cnb000060952',
    ],
    [
      'no punctuation or diacritics',
      {},
      { 100: '1# $aNOVAKOVA A.', 245: '10 $aTicha reka$broman', 300: '## $a215, [3] s.' },
      DESCRIBED,
    ],
    ['decomposed letters', {}, { 245: BOOK[245].normalize('NFD') }, DESCRIBED],
    ['a subtitle typed into the title', {}, { 245: '10 $aTichá řeka: román' }, DESCRIBED],
    ['a missing subtitle and ISBN', ISBN, { 245: '10 $aTichá řeka' }, DESCRIBED],
    ['an author as an added entry', {}, { 100: '', 700: BOOK[100] }, DESCRIBED],
    ['a brief record', {}, { 264: '', 300: '' }, 'Same title, name and year'],
    ['one edition in two wordings', { 250: '## $a2., opr. vyd.' }, { 250: '## $aVydání druhé' }, DESCRIBED],
    ['a first edition that does not say so', { 250: '## $aV Lípě vyd. I.' }, {}, DESCRIBED],
    [
      'one volume in two wordings',
      { 245: '10 $aSpisy.$nDíl II.' },
      { 245: '10 $aSpisy.$n2. [díl]' },
      DESCRIBED,
    ],
    [
      'a volume under its own title',
      { ...ISBN, 245: '10 $aSpisy.$n2,$pTichá řeka' },
      ISBN,
      'Same ISBN 9788070504277',
    ],
    ['Cyrillic', { 245: '10 $aЁлка и ёж' }, { 245: '10 $aЕЛКА И ЕЖ.' }, DESCRIBED],
    ['Greek', { 245: '10 $aΟδυσσέας' }, { 245: '10 $aΟΔΥΣΣΕΑΣ' }, DESCRIBED],
    ['Hebrew with vowel points', { 245: '10 $aשָׁלוֹם' }, { 245: '10 $aשלום' }, DESCRIBED],
    [
      'the original script in 880',
      { 245: '10 $6880-01$aHe', 880: '10 $6245-01$a河' },
      { 245: '10 $a河' },
      DESCRIBED,
    ],
    [
      'exact copies of a brief record',
      { '008': '', 264: '', '001': 'a' },
      { '008': '', 264: '', '001': 'b' },
      'Same content',
    ],
  ])('%s', (_, ours, theirs, reason) => {
    for (const pair of [
      [ours, theirs],
      [theirs, ours],
    ])
      expect(groupsOf(pair.map(book))).toMatchObject([{ records: [0, 1], reason: { en: reason } }]);
  });

  test('a UNIMARC record matches its MARC 21 twin', () => {
    const unimarc = parseRecord([
      'LDR 00000nam##2200000###450#',
      '010 ## $a80-7050-427-7$bbrož.',
      '100 ## $a20240115d2024    m  y0czey50      ba',
      '200 1# $aTichá řeka$eromán$fAlena Nováková',
      '210 ## $aBrno$cLípa$d2024',
      '215 ## $a215 s.',
      '700 #1 $aNováková$bAlena',
    ]);
    expect(groupsOf([book(ISBN), unimarc])[0]?.reason).toEqual({
      en: NUMBERED,
      cs: 'Shoduje se ISBN 9788070504277, název, jméno, rok, rozsah a nakladatel',
    });
  });
});

describe('no duplicates', () => {
  const other = { 100: '1# $aMalý, Jan', 245: '10 $aHory', 300: '## $a90 s.' };
  const article = { LDR: '00000naa#a2200000#i#4500', 264: '', 300: '' };
  test.each([
    ['volumes by number', { ...ISBN, 245: '10 $aSpisy.$nI.' }, { ...ISBN, 245: '10 $aSpisy.$nII.' }],
    ['volumes by letter', { ...ISBN, 245: '10 $aSpisy.$nSv. 1a' }, { ...ISBN, 245: '10 $aSpisy.$nSv. 1b' }],
    ['volumes by name', { ...ISBN, 245: '10 $aAtlas.$pMorava' }, { ...ISBN, 245: '10 $aAtlas.$pSlezsko' }],
    ['volumes numbered in the title', { ...ISBN, 245: '10 $aSpisy I' }, { ...ISBN, 245: '10 $aSpisy II' }],
    ['volumes numbered in the subtitle', { 245: '10 $aSpisy :$bdíl I' }, { 245: '10 $aSpisy :$bdíl II' }],
    ['volumes with a set ISBN', { '020': SET }, { '020': SET, 245: '10 $aDivoká řeka' }],
    ['volumes with their own ISBNs', { '020': [SET, ISBN['020']] }, { '020': [SET, '## $a80-200-0469-6'] }],
    ['a set and its volume', { ...ISBN, 300: '## $a3 svazky' }, { ...ISBN, 245: '10 $aTichá řeka.$n1' }],
    ['numbers of a series', { 490: '1# $aProud ;$vsv. 1' }, { 490: '1# $aProud ;$vsv. 2' }],
    ['editions', { ...ISBN, 250: '## $a1. vyd.' }, { ...ISBN, 250: '## $aDruhé vydání' }],
    ['a later edition beside a silent one', {}, { 250: '## $a2. vyd.' }],
    ['an ISBN used again years later', ISBN, { ...ISBN, ...dated('2019') }],
    ['years', {}, dated('2023')],
    ['publishers', {}, { 264: '#1 $aBrno :$bHost,$c2024' }],
    ['ISBNs', ISBN, { '020': '## $a80-200-0469-6' }],
    ['extents', {}, { 300: '## $a320 stran' }],
    ['authors', {}, { 100: '1# $aNováková, Jana' }],
    ['languages', {}, { '008': BOOK['008'].replace('cze', 'slo') }],
    ['print and online', ISBN, { ...ISBN, 300: '## $a1 online zdroj (215 stran)' }],
    ['print and microfilm', {}, { '008': '240115s2024####xr######a#####000#0#cze##' }],
    ['a book and its recording', ISBN, { ...ISBN, LDR: '00000nim#a2200000#i#4500' }],
    ['a CD and a cassette', { 300: '## $a1 CD audio' }, { 300: '## $a1 zvuková kazeta' }],
    ['a cancelled ISBN', { ...ISBN, 245: '10 $aHory' }, { '020': '## $z978-80-7050-427-7' }],
    [
      'a cancelled ČNB number',
      { '015': '## $acnb000060952', 245: '10 $aHory' },
      { '015': '## $zcnb000060952' },
    ],
    ['a cancelled ISSN', { ...SERIAL, 245: '00 $aHory' }, { ...SERIAL, '022': '## $y1210-0846$z1210-0846' }],
    ['an ISBN printed in another book', ISBN, { ...ISBN, ...other }],
    ['a stand-in for an ISBN', { '020': '## $a0000000000' }, { '020': '## $a0000000000', 245: '10 $aHory' }],
    [
      'books with the ISSN of their series',
      { '022': SERIAL['022'] },
      { '022': SERIAL['022'], 245: '10 $aHory' },
    ],
    [
      'articles with the ISBN of their host',
      { ...article, ...ISBN },
      { ...article, ...ISBN, 245: '10 $aHory' },
    ],
    [
      'instalments',
      { ...article, 773: '0# $tHost$gČ. 1, s. 5' },
      { ...article, 773: '0# $tHost$gČ. 2, s. 5' },
    ],
    ['titles in Chinese', { 245: '10 $a红楼梦' }, { 245: '10 $a西游记' }],
    ['titles that differ in a vowel sign', { 245: '10 $aकिताब' }, { 245: '10 $aकातिब' }],
    ['C and C++', { 245: '10 $aJazyk C' }, { 245: '10 $aJazyk C++' }],
    ['records without a title', { 245: '' }, { 245: '' }],
    ['authority records', { LDR: '00000nz##a2200000n##4500' }, { LDR: '00000nz##a2200000n##4500' }],
  ])('%s', (_, ours, theirs) => {
    expect(groupsOf([ours, theirs].map(book))).toEqual([]);
    expect(groupsOf([theirs, ours].map(book))).toEqual([]);
  });
});

test('a brief record does not join two editions', () => {
  const [first, second] = [book({ ...ISBN, 250: '## $a1. vyd.' }), book({ ...ISBN, 250: '## $a2. vyd.' })];
  for (const records of [
    [first, second, book(ISBN)],
    [book(ISBN), first, second],
  ])
    expect(groupsOf(records).map((group) => group.records.length)).toEqual([2]);
});

test('a group says what all its records share', () => {
  const groups = groupsOf([book(ISBN), book({ 245: '10 $aHory' }), book(ISBN), book()]);
  expect(groups).toMatchObject([{ records: [0, 2, 3], reason: { en: DESCRIBED } }]);
});

test('a twin is found among hundreds of volumes with one ISBN and title', () => {
  const volumes = Array.from({ length: 300 }, (_, at) => book({ '020': SET, 245: `10 $aSpisy.$n${at + 1}` }));
  const groups = groupsOf([...volumes, book({ 245: '10 $aSpisy.$nSvazek III' })]);
  expect(groups.map(({ records }) => records)).toEqual([[2, 300]]);
});
