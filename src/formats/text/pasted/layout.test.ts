import { describe, expect, it } from 'vitest';
import { formatField } from '../../../record/index.ts';
import { createTextParser } from '../index.ts';

function read(text: string) {
  const parser = createTextParser('line');
  return [...parser.push(text), ...parser.end()];
}
const fields = (text: string) => read(text).flatMap(({ record }) => record?.fields.map(formatField) ?? []);
const rules = (text: string) =>
  read(text).flatMap(({ findings }) =>
    findings.map(({ rule }) => rule).filter((rule) => rule !== 'leader-supplied'),
  );

const LEADER = '00000cam  2200361 i 4500';
const SIERRA = `LEADER ${LEADER} \n001    1 \n245 10 Tichá řeka a jiné povídky z podhůří /|cAlena Vzorová. \n250    2. vydání \n260    Brno :|bLípa \n300    96 stran ;|c21 cm \n500    1 mapa za US$15 \n951    |108|aXX1 \n`;
const CONNEXION = `LDR  ${LEADER}\n001  1\n24510Tichá řeka a jiné povídky z podhůří / ǂc Alena Vzorová.\n250  2. vydání\n260  Brno : ǂb Lípa\n300  96 stran ; ǂc 21 cm\n500  1 mapa za US$15\n951  ǂ1 08 ǂa XX1\n`;
const RIGHT = [
  '001 1',
  '245 10 $aTichá řeka a jiné povídky z podhůří /$cAlena Vzorová.',
  '250 ## $a2. vydání',
  '260 ## $aBrno :$bLípa',
  '300 ## $a96 stran ;$c21 cm',
  '500 ## $a1 mapa za US{dollar}15',
  '951 ## $108$aXX1',
];

describe('a layout with an implied $a', () => {
  it.each([SIERRA, CONNEXION])('keeps leading numbers as text and swallows no field', (text) => {
    expect([fields(text), rules(text)]).toEqual([RIGHT, []]);
  });

  it('holds for a later record that could be read either way', () => {
    expect(fields(`${CONNEXION}LDR  ${LEADER}\n264  1 mapa`).at(-1)).toBe('264 ## $a1 mapa');
    expect(fields(`${SIERRA}LDR  ${LEADER}\n264  1 mapa`).at(-1)).toBe('264 #1 $amapa');
  });

  it('is settled again where layouts are mixed', () => {
    expect(fields(SIERRA + CONNEXION + SIERRA)).toEqual([...RIGHT, ...RIGHT, ...RIGHT]);
  });

  it('delivers a record before the paste has ended', () => {
    expect(createTextParser('line').push(SIERRA + SIERRA)).toHaveLength(1);
  });

  it('joins an indented line that starts with a number', () => {
    expect(fields('245 10 Řeka :|bpo \n       100 letech\n300    96 s.')).toEqual([
      '245 10 $aŘeka :$bpo 100 letech',
      '300 ## $a96 s.',
    ]);
  });

  it('warns where collapsed spaces left a number in place of the indicators', () => {
    expect(rules('245 10 Řeka /|cVzorová\n300 96 stran ;|c21 cm')).toEqual(['indicator-unsure']);
  });
});

describe('the leader and control fields', () => {
  it.each(['lab', 'ldr', 'leader', 'návěští'])('takes the label %s', (label) => {
    const [first] = read(`${label} -----nam  22-----   450\n200 1# $aŘeka`);
    expect(first?.record?.leader).toBe('     nam  22        450 ');
  });

  it.each(['    ##    $a', ' ## $a', '    $a', '    ##    '])('drops %j before a value', (head) => {
    const value = '950203s1994^^^^xr^^^^g^^^^^^000^1^cze^^';
    expect(
      fields(`LDR-----nam^a22-----^a^4500\n001    ##    1\n008${head}${value}^\n245    10    $aŘeka`),
    ).toEqual(['001 1', `008 ${value.replaceAll('^', '#')}#`, '245 10 $aŘeka']);
  });

  it('does not take a wrapped line for a leader', () => {
    expect(fields('245 10 $aRivers :$ba\nguide to 1922-1945\n300 ## $a96 p.')).toEqual([
      '245 10 $aRivers :$ba guide to 1922-1945',
      '300 ## $a96 p.',
    ]);
  });

  it('keeps the blanks that open an 008', () => {
    expect(fields(`001    1\n008    ${'heb  '.padStart(40)}\n245 10 Řeka`)[1]).toBe(
      `008 ${'heb##'.padStart(40, '#')}`,
    );
  });
});

describe('other signs for codes', () => {
  it.each([
    '200 0# [a]Tiha reka  [f]Ana (*1950)\n215 ## [a][8] str.  [d]21 cm',
    '200 0# [a]Tiha reka [f]Ana (*1950)\n215 ## [a][8] str. [d]21 cm',
    '200 0# *aTiha reka*fAna (*1950)\n215 ## *a[8] str.*d21 cm',
    '200 0  *a Tiha reka *f Ana (*1950)\n215    *a [8] str. *d 21 cm',
  ])('reads %j', (text) => {
    expect(fields(text)).toEqual(['200 0# $aTiha reka$fAna (*1950)', '215 ## $a[8] str.$d21 cm']);
  });

  it.each(['%', '&', '@', '~', '§'])('warns of %s, and keeps the text', (sign) => {
    const text = `100 1# ${sign}aVzorová\n245 10 ${sign}aŘeka`;
    expect([fields(text)[1], rules(text)]).toEqual([`245 10 $a${sign}aŘeka`, ['delimiter-unknown']]);
  });

  it('leaves brackets that open one field among others', () => {
    const text = '100 1  Vzorová\n245 10 [a] řeka\n300    [8] s.';
    expect([fields(text), rules(text)]).toEqual([
      ['100 1# $aVzorová', '245 10 $a[a] řeka', '300 ## $a[8] s.'],
      [],
    ]);
  });
});

describe('script codes and direction marks', () => {
  it('reads $1 as a script in 066 and in a linkage', () => {
    expect(fields('066\t##$c$1\n880\t00$6245-01/$1 $a静かな川$1http://example.org')).toEqual([
      '066 ## $c{dollar}1',
      '880 00 $6245-01/{dollar}1$a静かな川$1http://example.org',
    ]);
  });

  it.each([
    ['880 10\u200e$6245-01/(2/r\u200e$aנהר\u200f /\u200e$cדנה', '880 10 $6245-01/(2/r$aנהר\u200f /$cדנה'],
    ['\u200f880 \u200e10\u200e \u200e|a נהר \u200e|c דנה', '880 10 $aנהר$cדנה'],
    ['880 10 $a\u200fנהר\u200f$c\u200fדנה', '880 10 $a\u200fנהר\u200f$c\u200fדנה'],
  ])('drops only the layout’s marks from %j', (text, right) => {
    expect(fields(text)).toEqual([right]);
  });
});
