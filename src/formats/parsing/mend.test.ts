import { describe, expect, it } from 'vitest';
import {
  controlField,
  dataField,
  formatMessage,
  formatRecord,
  parseField,
  parseRecord,
} from '../../record/index.ts';
import { mendRecord } from './mend.ts';

const F = '240115s2024####xr############000#0#cze##';
const BOOK = '00000nam a2200000 i 4500';
const FILM = '00000ngm a2200000 i 4500';
const UNIMARC = '00000nam  2200000   450 ';
const spaced = (value) => value.replaceAll('#', ' ');
const rules = ({ findings }) => findings.map(({ rule }) => rule);
const mendValue = (tag, value, leader = BOOK) => {
  const mended = mendRecord({ leader, fields: [controlField(tag, value)] });
  return [mended.record.fields[0].value, ...rules(mended)];
};

describe('signs for blanks', () => {
  it('gives back the same object when nothing needs mending', () => {
    const record = parseRecord([
      'LDR #####nam#a22######i#4500',
      '003 CZ-PrNK',
      `008 ${F}`,
      '043 ## $ae-xr---',
      '045 ## $ax-x-',
      '100 0# $aanna-marie',
      '245 10 $aDíl #2',
      'Z30 -1 $lABC01',
    ]);
    expect(mendRecord(record).record).toBe(record);
    expect(mendRecord(record).findings).toEqual([]);
  });

  it.each(['-', '^', '#', '\\', '\u00a0'])(
    'reads %s in the leader, 008 and indicators, with one notice',
    (sign) => {
      const record = {
        leader: BOOK.replaceAll(' ', sign),
        fields: [
          controlField('008', F.replaceAll('#', sign)),
          dataField('100', '1', sign, [{ code: 'a', value: sign }]),
        ],
      };
      const mended = mendRecord(record);
      expect(mended.record).toEqual({
        leader: BOOK,
        fields: [controlField('008', spaced(F)), dataField('100', '1', ' ', [{ code: 'a', value: sign }])],
      });
      expect(rules(mended)).toEqual(['blank-signs']);
      expect(formatMessage(mended.findings[0].message, 'en')).toContain('LDR, 008, 100');
      expect(mendRecord(record, { blanks: sign })).toEqual({ record: mended.record, findings: [] });
    },
  );

  it.each([
    ['008', '240115s2024----xr-----e----------vlcze--', FILM, '240115s2024####xr#---#e##########vlcze##'],
    ['008', '240115s2024----xr-----e----------vlcze--', BOOK, '240115s2024####xr#---#e##########vlcze##'],
    ['008', '240115s2024^^^^xr^---^e^^^^^^^^^^vlcze^^', FILM, '240115s2024####xr#---#e##########vlcze##'],
    ['008', '240115s19--    xr            000 0 cze  ', BOOK, '240115s19--####xr############000#0#cze##'],
    ['008', '240115s19--||||xxu|||||||||||||||||cze||', BOOK, '240115s19--||||xxu|||||||||||||||||cze||'],
    ['008', '240115s1992----xr |||||||||||001|||cze||', BOOK, '240115s1992####xr#|||||||||||001|||cze||'],
    ['007', 'cr-cn-', BOOK, 'cr#cn#'],
    ['007', 'cr-cn----uuuuu', BOOK, 'cr#cn#---uuuuu'],
    ['007', 'he-bmb02-baca', BOOK, 'he#bmb02-baca'],
    ['006', 'g--------------vl-', BOOK, 'g---###########vl#'],
  ])('keeps only the hyphens that mean something in %s %s', (tag, value, leader, right) => {
    expect(mendValue(tag, value, leader)[0]).toBe(spaced(right));
  });

  it('reads them in coded UNIMARC subfields and embedded indicators, and nowhere else', () => {
    const fields = [
      '100 ## $a20240115d2024^^^^m--y0czey0103####ba',
      '105 ## $ay---z---000yy',
      '135 ## $adrcn#---uuuuu',
      '200 1# $aA-Z #1',
      '461 #1 $12001#$aEdice^',
    ];
    expect(mendRecord({ leader: UNIMARC, fields: fields.map(parseField) }).record.fields).toEqual(
      [
        '100 ## $a20240115d2024    m  y0czey0103    ba',
        '105 ## $ay   z   000yy',
        '135 ## $adrcn ---uuuuu',
        '200 1# $aA-Z #1',
        '461 #1 $12001 $aEdice^',
      ].map(parseField),
    );
  });
});

describe('fixed fields', () => {
  it.each([
    ['008', F, BOOK],
    ['008', '240115s2024####xr#######################', BOOK],
    ['008', '240115|n|azannaabn###########a#aaa######', '00000nz  a2200000n  4500'],
    ['006', 'm#####o##d########', BOOK],
  ])('pads %s %s when it lost only its trailing blanks', (tag, value, leader) => {
    expect(mendValue(tag, spaced(value).trimEnd(), leader)).toEqual([spaced(value), 'field-padded']);
  });

  it.each([
    '240115s2024 xr 000 0 cze',
    '240115s2024    xr 000 0 cze',
    '240115s2024 xr |||||||||||||||||cze d',
    '240115s2024    xr           000 0 cze d',
    '240115|n|azannaabn a aaa',
    'Tp5',
  ])('leaves the 008 %s, whose positions have moved', (value) => {
    expect(mendValue('008', value)).toEqual([value]);
  });
});

describe('the leader', () => {
  it.each([
    ['00714nam  2200205   450', '00714nam##2200205###450#'],
    ['nam a22      i 4500', '#####nam#a22######i#4500'],
    ['nam a22 i 4500', '#####nam#a22######i#4500'],
    ['nam a22 4500', '#####nam#a22########4500'],
    ['nam a22 1 4500', '#####nam#a22#####1##4500'],
    ['cam a22 7a 4500', '#####cam#a22#####7a#4500'],
    ['00000nam a2200000 4500', '00000nam#a2200000###4500'],
    ['00714nam 2200205 i 4500', '00714nam##2200205#i#4500'],
    ['00200nz a2200097n 4500', '00200nz##a2200097n##4500'],
    ['cz a22 n 4500', '#####cz##a22#####n##4500'],
    ['cam0 22 3 450', '#####cam0#22#####3##450#'],
    ['\n  00714nam a2200205 i 4500\n', '00714nam#a2200205#i#4500'],
    ['00714cas', '00714cas#a2200000#i#4500'],
  ])('%j is rebuilt', (leader, right) => {
    const mended = mendRecord({ leader, fields: [] });
    expect([formatRecord(mended.record)[0], ...rules(mended)]).toEqual([`LDR ${right}`, 'leader-mended']);
  });

  it('is supplied to suit the fields', () => {
    const mended = mendRecord({
      leader: '',
      fields: ['101 0# $acze', '200 1# $aTichá řeka'].map(parseField),
    });
    expect([mended.record.leader, ...rules(mended)]).toEqual([UNIMARC, 'leader-supplied']);
  });
});
