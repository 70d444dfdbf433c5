import { describe, expect, it } from 'vitest';
import {
  applyEdits,
  controlValue,
  formatField,
  overwrite,
  parseRecord,
  readBlanks,
  showBlanks,
} from '../../record/index.ts';
import { loadConverter } from '../index.ts';

// Every row of the National Library's table for UNIMARC 100, 101, 102, 105, 106 and 110, written from that
// table. `a>c` reads "UNIMARC a becomes MARC 21 c", and `#` is a blank.

const convert = await loadConverter('unimarc-bib');

const GENERAL = '20240115d2024    m  y0czey50      ba';
const BLANK = { 100: GENERAL, 105: 'y   z   000yy', 106: 'r', 110: 'afa    0uu0' };
const [BOOK, SERIAL, ARTICLE, SOUND_SERIAL] = ['am', 'as', 'aa', 'is'];

function run(type, fields, options) {
  return convert(parseRecord([`LDR 00000n${type}##2200000###450#`, ...fields, '200 1# $aZkouška']), options);
}

function withCode(type, tag, position, code, options) {
  const field = `${tag} ## $a${overwrite(BLANK[tag], position, readBlanks(code))}`;
  return run(type, tag === 100 ? [field] : [`100 ## $a${GENERAL}`, field], options);
}

const at = ({ record }, tag, start, length = 1) =>
  showBlanks(controlValue(record, tag).slice(start, start + length));
const rules = ({ findings }) => findings.map(({ rule }) => rule);
const rows = (text) => text.split(' ').map((row) => row.split('>'));
const lines = ({ record }, tag) => record.fields.filter((field) => field.tag === tag).map(formatField);

const FREQUENCY = 'a>d b>c c>w d>e e>s f>m g>b h>q i>t j>f k>a l>g m>h n>i o>j u>u y># z>z |>|';
const REGULARITY = 'a>r b>n u>u y>x |>|';
const NATURE = 'a>b b>c c>i d>a e>d f>e g>r h># i>s j>p k>o l>l m>w n>g o>v p>h r>o t># z># #>#';
const TITLE_PAGE = 'a>### b>### c>### d>### e>### f>### g>### u>### x>### y>### z>###';

describe.each([
  [BOOK, 100, 8, '008', 6, 'a>c b>d c>u d>s e>r f>q g>m i>p x>c y>d |>|'],
  [ARTICLE, 100, 8, '008', 6, 'j>e'],
  [BOOK, 100, 17, '008', 22, 'a>j b>a c>b d>c e>d k>f m>e u>#'],
  [BOOK, 100, 20, '008', 28, 'a>f b>s c>s d>l e>c f>i g>z h>o u>u y># z>z'],
  [BOOK, 100, 21, '008', 38, '0># 1>o'],
  [BOOK, 100, 25, '008', 38, 'a>o b>o c>o y>#'],
  [BOOK, 105, 0, '008', 18, 'a>a b>b c>c d>d e>e f>f g>g h>h i>i j>j k>k l>l m>m n>a o>p y># #># ||||>||||'],
  [
    BOOK,
    105,
    4,
    '008',
    24,
    'a>b b>c c>i d>a e>d f>e g>r h># i>s j>p k>j l># m>m n>l o># p>t q># r>o s>z t># z># #># ||||>||||',
  ],
  [BOOK, 105, 8, '008', 29, '0>0 1>1 |>|'],
  [BOOK, 105, 9, '008', 30, '0>0 1>1 |>|'],
  [BOOK, 105, 10, '008', 31, '0>0 1>1 |>|'],
  [BOOK, 105, 11, '008', 33, 'a>1 b>d c>e d>h e>i f>j g>p h>s y>0 z>m |>|'],
  [BOOK, 105, 12, '008', 34, 'a>a b>b c>c d>d y># |>|'],
  [BOOK, 106, 0, '008', 23, 'd>d e># f>f g># h># i># j># r>r z># |>|'],
  [SERIAL, 110, 0, '008', 21, 'a>p b>m c>n z># d>d w>w |>|'],
  [SERIAL, 110, 1, '008', 18, FREQUENCY],
  [SERIAL, 110, 2, '008', 19, REGULARITY],
  [SERIAL, 110, 3, '008', 24, `${NATURE} |>|`],
  [SERIAL, 110, 4, '008', 25, `${NATURE} |||>|||`],
  [SERIAL, 110, 7, '008', 29, '0>0 1>1 |>|'],
  [SERIAL, 110, 8, '008', 30, TITLE_PAGE],
  [SOUND_SERIAL, 110, 0, '006', 4, 'a>p b>m c>n z># |>|'],
  [SOUND_SERIAL, 110, 1, '006', 1, FREQUENCY],
  [SOUND_SERIAL, 110, 2, '006', 2, REGULARITY],
  [SOUND_SERIAL, 110, 3, '006', 7, `${NATURE} |>|`],
  [SOUND_SERIAL, 110, 4, '006', 8, `${NATURE} |||>|||`],
  [SOUND_SERIAL, 110, 7, '006', 12, '0>0 1>1 |>|'],
  [SOUND_SERIAL, 110, 8, '006', 13, TITLE_PAGE],
])('in a record of type %s, %i/%i goes to %s/%i', (type, tag, position, target, start, table) => {
  it.each(rows(table))('%s becomes %s', (code, expected) => {
    const result = withCode(type, tag, position, code);
    expect(at(result, target, start, expected.length)).toBe(expected);
    expect(rules(result)).toEqual([]);
  });
});

describe('100', () => {
  it('gives the date entered without its century, and both dates of publication', () => {
    expect(at(withCode(BOOK, 100, 0, '19981231g19871992'), '008', 0, 15)).toBe('981231m19871992');
  });

  it.each([
    ['d19######', 's19uu####'],
    ['a1990####', 'c19909999'],
    ['b199?19##', 'd199u19uu'],
    ['u########', 'nuuuuuuuu'],
  ])('writes the unknown digits of %s as in %s', (dates, expected) => {
    expect(at(withCode(BOOK, 100, 8, dates), '008', 6, 9)).toBe(expected);
  });

  it.each([
    ['h20242023', 'c', 't'],
    ['j20240315', 'd', 'e'],
  ])('converts %s to %s as printed, with a fix that sets %s', (dates, printed, current) => {
    const result = withCode(BOOK, 100, 8, dates);
    expect(at(result, '008', 6, 9)).toBe(printed + dates.slice(1));
    expect(result.findings).toMatchObject([
      { rule: 'convert-obsolete-date-type', severity: 'warning', location: { tag: '100', start: 8 } },
    ]);
    const [fix] = result.findings[0].fixes;
    const accepted = withCode(BOOK, 100, 8, dates, { accept: ['convert-obsolete-date-type'] });
    expect(fix.onResult).toBe(true);
    expect(at(accepted, '008', 6)).toBe(current);
    expect(accepted.findings).toEqual([]);
    expect(applyEdits(result.record, fix.edits)).toEqual(accepted.record);
  });

  it('takes the first of three audience codes', () => {
    expect(at(withCode(BOOK, 100, 17, 'dem'), '008', 22)).toBe('c');
  });

  it.each([
    ['as', '|', 'f'],
    ['em', '|', 'f'],
    ['cm', 'e', '|'],
    ['gm', 'e', 'f'],
    ['lm', 'e', 'f'],
  ])(
    'sets audience and government publication for type %s only where 008 has them',
    (type, audience, government) => {
      const result = withCode(type, 100, 17, 'm##a');
      expect([at(result, '008', 22), at(result, '008', 28)]).toEqual([audience, government]);
    },
  );

  it('keeps the o from 100/21 when 100/25 is y', () => {
    expect(at(withCode(BOOK, 100, 21, '1czey'), '008', 38)).toBe('o');
  });

  it('puts the language of cataloguing in 040, and the character sets and script nowhere', () => {
    const result = withCode(BOOK, 100, 22, 'sloy01030205ca');
    expect(lines(result, '040')).toEqual(['040 ## $bslo']);
    expect(lines(result, '008')).toEqual(lines(withCode(BOOK, 100, 0, ''), '008'));
  });

  it('is converted as far as it goes when it is short', () => {
    const result = run(BOOK, ['100 ## $a20240115d2024']);
    expect(at(result, '008', 0, 15)).toBe('240115s2024####');
    expect(rules(result)).toEqual(['convert-short-field']);
  });

  it('may be missing', () => {
    const result = run(BOOK, ['005 20200304101112.0']);
    expect(at(result, '008', 0, 40)).toBe('200304|||||||||xx#||||||||||||||#|||||#|');
    expect(rules(result)).toEqual(['convert-missing-field']);
  });

  it('borrows a missing date entered from the earliest 801', () => {
    const result = run(BOOK, [
      `100 ## $a        ${GENERAL.slice(8)}`,
      '801 #2 $bB$c20100101',
      '801 #0 $bA$c19990203',
    ]);
    expect(at(result, '008', 0, 6)).toBe('990203');
    expect(rules(result)).toEqual(['convert-date-entered']);
  });

  it.each(['^', '-', '#'])('reads %s as a blank', (mark) => {
    expect(run(BOOK, [`100 ## $a${GENERAL.replaceAll(' ', mark)}`]).record).toEqual(
      withCode(BOOK, 100, 0, '').record,
    );
  });
});

describe('101 and 102', () => {
  const given = (field) => run(BOOK, [`100 ## $a${GENERAL}`, field]);

  it.each([
    ['101 2# $acze$aslo$bger$cchi', 'cze', ['041 1# $acze$aslo$hchi$hger']],
    ['101 1# $acze$bger$deng$cchi', 'cze', ['041 1# $acze$beng$hchi$hger']],
    ['101 0# $acze$deng$eger$fita$gspa$hlat$ifre$jpol', 'cze', ['041 0# $acze$beng$fger$elat$gfre$bpol']],
    ['101 ## $aeng$ager', 'eng', ['041 ## $aeng$ager']],
    ['101 1# $acze', 'cze', []],
    ['101 0# $aczeger', 'cze', []],
    ['101 1# $ceng$dger', '|||', ['041 1# $heng$bger']],
    ['101 1# $ceng', '|||', []],
  ])('%s gives %s in 008/35-37 and %j', (field, language, expected) => {
    expect([at(given(field), '008', 35, 3), lines(given(field), '041')]).toEqual([language, expected]);
  });

  it.each([
    ['102 ## $aCZ', 'xr#', []],
    ['102 ## $aCZ$bjm', 'xr#', []],
    ['102 ## $aus', 'xxu', []],
    ['102 ## $aSK$aDE$aGB', 'xo#', ['044 ## $axo$agw$axxk']],
    ['102 ## $aCD$aCG', 'cg#', ['044 ## $acg$acf']],
    ['102 ## $aQQ', '|||', []],
  ])('%s gives %s in 008/15-17 and %j', (field, country, expected) => {
    expect([at(given(field), '008', 15, 3), lines(given(field), '044')]).toEqual([country, expected]);
  });
});

describe('105, 106 and 110', () => {
  it('drops blanks and repeats among several codes, and left-justifies the rest', () => {
    expect(at(withCode(BOOK, 105, 0, 'n#ao'), '008', 18, 4)).toBe('ap##');
    expect(at(withCode(BOOK, 105, 4, 'hzea'), '008', 24, 4)).toBe('db##');
    expect(at(withCode(SERIAL, 110, 4, 'krp'), '008', 25, 3)).toBe('oh#');
  });

  it('gives a code that the table lacks its current equivalent', () => {
    expect(at(withCode(BOOK, 106, 0, 's'), '008', 23)).toBe('s');
    expect(at(withCode(SERIAL, 110, 0, 'ep'), '008', 18, 4)).toBe('kr#l');
  });

  it('gives a code with no equivalent the fill character and a warning', () => {
    const result = withCode(BOOK, 105, 11, 'q');
    expect(at(result, '008', 33)).toBe('|');
    expect(result.findings).toMatchObject([
      { rule: 'convert-unknown-code', severity: 'warning', location: { tag: '105', start: 11, end: 11 } },
    ]);
  });

  it('makes a 006 with s only for a continuing resource that is not text', () => {
    expect(lines(withCode(SOUND_SERIAL, 110, 0, ''), '006')).toEqual(['006 smr#p||####|0###||']);
    expect(lines(withCode(SERIAL, 110, 0, ''), '006')).toEqual([]);
  });

  it.each([SERIAL, SOUND_SERIAL])('does not convert 110/09 and 110/10 in type %s', (type) => {
    for (const codes of [...'abcdefghijklmuyz'].flatMap((index) => [`${index}0`, `${index}1`])) {
      expect(withCode(type, 110, 9, codes).record).toEqual(withCode(type, 110, 0, '').record);
    }
  });

  it('never lets a 105 overwrite the 008 of a serial', () => {
    expect(lines(withCode(SERIAL, 105, 0, ''), '006')).toEqual([]);
    const result = withCode(SERIAL, 105, 0, 'ab');
    expect([at(result, '008', 18, 2), at(result, '006', 0, 5)]).toEqual(['||', 'aab##']);
  });
});
