import { describe, expect, it } from 'vitest';
import { applyEdits, formatField, formatMessage, formatRecord } from '../../../record/index.ts';
import { createTextParser, detectTextFormat, looksLikeText } from '../index.ts';

// `→` is a tab and `°` a no-break space.
function read(sample) {
  const text = sample.replaceAll('→', '\t').replaceAll('°', '\u00a0');
  const parser = createTextParser(detectTextFormat(text));
  return [...parser.push(text), ...parser.end()];
}
const fields = (text) => read(text).map(({ record }) => record.fields.map(formatField));
const rules = (text) =>
  read(text).flatMap(({ findings }) =>
    findings.map(({ rule }) => rule).filter((rule) => rule !== 'leader-supplied'),
  );

const LEADER = '00714nam a2200205 i 4500';
const F = '240115s2024####xr############000#0#cze##';
const NAME = '100 1# $aVzorová, Alena$4aut';
const TITLE = '245 10 $aTichá řeka';
const IMPRINT = '264 #1 $aBrno :$bLípa,$c2024';

const LAYOUTS = {
  'our own form': `${NAME}\n${IMPRINT}`,
  'an Aleph page': '1001→|a Vzorová, Alena |4 aut\n264 1→|a Brno : |b Lípa, |c 2024',
  'an Aleph page without tabs': '1001 |a Vzorová, Alena |4 aut\n264 1 |a Brno : |b Lípa, |c 2024',
  'an Aleph page in Firefox': '1001 →|a Vzorová, Alena |4 aut\n264 1 →|a Brno : |b Lípa, |c 2024',
  'an Aleph printout': '  1001\n  |a Vzorová, Alena |4 \n  aut\n\n  264 1\n  |a Brno : |b Lípa, \n  |c 2024',
  VuFind: '100→1→→|a°Vzorová, Alena° |4°aut°\n264→→1→|a°Brno :° |b°Lípa,° |c°2024°',
  'VuFind in Firefox': '100 →1 →→|a Vzorová, Alena  |4 aut \n264 →→1 →|a Brno :  |b Lípa,  |c 2024 ',
  'Koha’s plain view': '100→1→→_aVzorová, Alena\n_4aut\n264→→1→_aBrno :\n_bLípa,\n_c2024',
  'MARC::Record': '100 1  _aVzorová, Alena\n       _4aut\n264  1 _aBrno :\n       _bLípa,\n       _c2024',
  'Aleph sequential': '000000001 1001  L $$aVzorová, Alena$$4aut\n000000001 264 1 L $$aBrno :$$bLípa,$$c2024',
  'collapsed Aleph sequential':
    '000000001 1001 L $$aVzorová, Alena$$4aut\n000000001 264 1 L $$aBrno :$$bLípa,$$c2024',
  'the Aleph client': '1001  $$aVzorová, Alena$$4aut\n264 1 $$aBrno :$$bLípa,$$c2024',
  MarcEdit: '=100  1\\$aVzorová, Alena$4aut\n=264  \\1$aBrno :$bLípa,$c2024',
  Evergreen: '=100 1\\$aVzorová, Alena$4aut\n=264 \\1$aBrno :$bLípa,$c2024',
  'Koha’s advanced editor': '100 1 _ ‡aVzorová, Alena‡4aut\n264 _ 1 ‡aBrno :‡bLípa,‡c2024',
  OCLC: '100 1 _ ǂaVzorová, Alenaǂ4aut\n264 _ 1 ǂaBrno :ǂbLípa,ǂc2024',
  'OCLC with an implied $a': '100 1_ Vzorová, Alena ǂ4 aut\n264 _1 Brno : ǂb Lípa, ǂc 2024',
  'OCLC with spaced indicators': '100 1 _ Vzorová, Alena‡4aut\n264 _ 1 Brno :‡bLípa,‡c2024',
  Connexion: '1001 Vzorová, Alena ǂ4 aut\n264 1Brno : ǂb Lípa, ǂc 2024',
  'Connexion in columns': '100  1   Vzorová, Alena ǂ4 aut\n264   1  Brno : ǂb Lípa, ǂc 2024',
  Sierra: '100 1  Vzorová, Alena|4aut\n264  1 Brno :|bLípa,|c2024',
  'the Library of Congress': '100→1_ |a Vzorová, Alena |4 aut\n264→_1 |a Brno : |b Lípa, |c 2024',
  'yaz-marcdump': '100 1  $a Vzorová, Alena $4 aut\n264  1 $a Brno : $b Lípa, $c 2024',
  marc4j: '100 1 $aVzorová, Alena$4aut\n264  1$aBrno :$bLípa,$c2024',
  'the NK ČR manuals':
    '100    1^    $aVzorová, Alena $4aut\n264    #1    $aBrno : $bLípa,\n             $c2024',
  'hyphens for blanks': '100 1- $aVzorová, Alena$4aut\n264 -1 $aBrno :$bLípa,$c2024',
  'dots for blanks': '100 1. $a Vzorová, Alena $4 aut\n264 .1 $a Brno : $b Lípa, $c 2024',
  'a cell to a line': '100\n1\n#\n$a\nVzorová, Alena\n$4\naut\n264\n#\n1\n$a Brno :\n$b Lípa,\n$c 2024',
  'a subfield to a row': '100→1#→$a→Vzorová, Alena\n→→$4→aut\n264→#1→$a→Brno :\n→→$b→Lípa,\n→→$c→2024',
  'codes in cells of their own': '100→1→→a→Vzorová, Alena\n→→→4→aut\n264→→1→a→Brno :\nb→Lípa,\nc→2024',
  'uneven typing': '100 1#  $a Vzorová, Alena $4aut\n264#1 $aBrno : $b Lípa,$c 2024',
  'raw delimiters': '100 1 \x1faVzorová, Alena\x1f4aut\x1e264  1\x1faBrno :\x1fbLípa,\x1fc2024\x1e\x1d',
};

const MANGLINGS = {
  'as it is': (text) => text,
  'with CR LF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with blank lines': (text) => `\n\n${text.replace(/\n(?==?\d{3})/g, '\n\n')}\n\n`,
  indented: (text) => text.replace(/^/gm, '    '),
  'in a terminal’s colours': (text) => text.replace(/^[^\x1d\x1e\n]+$/gm, '\x1b[32m$&\x1b[0m'),
  'with trailing blanks': (text) => text.replace(/$/gm, '  '),
  'under a title': (text) => `100 nejlepších knih\nÚplný záznam\n${text}`,
  'above a footer': (text) => `${text}\n\nZpět na výsledky\n© Knihovna\n120 výsledků`,
};

describe.each(Object.entries(MANGLINGS))('one record %s', (_, mangle) => {
  it.each(Object.entries(LAYOUTS))('is read from %s', (_, text) => {
    expect(fields(mangle(text))).toEqual([[NAME, IMPRINT]]);
    expect(rules(mangle(text))).not.toContain('indicator-unsure');
  });
});

describe('the leader and fixed fields', () => {
  it.each(['LDR ', 'LEADER ', 'LEADER→', 'LAB ', '000 ', '000→→', 'Leader: ', 'LDR\n', ''])(
    'takes the label %j',
    (label) => {
      const [{ record, findings }] = read(`${label}${LEADER}\n${TITLE}`);
      expect([record.leader, record.fields.length, findings]).toEqual([LEADER, 1, []]);
    },
  );

  it('supplies a leader, with a notice', () => {
    const [{ record, findings }] = read(TITLE);
    expect(record.leader).toBe('00000nam a2200000 i 4500');
    expect(findings).toMatchObject([{ rule: 'leader-supplied', severity: 'notice' }]);
  });

  it.each(['-', '^', '#', '\\', ' ', '°'])(
    'reads %j as a blank in coded positions only, with no notice',
    (sign) => {
      const rest = ['043 ## $ae-xr---', '045 ## $ax-x-', '245 10 $aDíl #2'];
      const leader = 'LDR #####nam#a22######i#4500';
      const text = [
        leader.replaceAll('#', sign),
        '003 CZ-PrNK',
        `008 ${F.replaceAll('#', sign)}`,
        ...rest,
      ].join('\n');
      expect(formatRecord(read(text)[0].record)).toEqual([leader, '003 CZ-PrNK', `008 ${F}`, ...rest]);
      expect(rules(text)).toEqual([]);
    },
  );

  it('pads a trimmed 008 and leaves a collapsed one', () => {
    expect(fields(`008 ${F.replaceAll('#', ' ').trimEnd()}\n${TITLE}`)).toEqual([[`008 ${F}`, TITLE]]);
    expect(fields(`008→240115s2024 xr 000 0 cze\n${TITLE}`)).toEqual([
      ['008 240115s2024#xr#000#0#cze', TITLE],
    ]);
  });
});

describe('a lone indicator', () => {
  it.each([
    ['650 7 $ařeky', '650 #7 $ařeky'],
    ['650 0 $aRivers', '650 #0 $aRivers'],
    ['100→1→|a Vzorová', '100 1# $aVzorová'],
    ['072 7 |a 82', '072 #7 $a82'],
    ['246 3 $aŘeka', '246 3# $aŘeka'],
    ['=264  1$aBrno', '264 #1 $aBrno'],
  ])('in %s is placed by the values its tag allows', (line, right) => {
    expect(fields(line)).toEqual([[right]]);
    expect(rules(line)).toEqual(['indicator-placed']);
  });

  it('is placed by the record’s own format', () => {
    expect(fields('200 1 $aŘeka\n700 1 $aVzorová')).toEqual([['200 1# $aŘeka', '700 #1 $aVzorová']]);
    expect(fields(`${TITLE}\n700 1 $aVzorová`)).toEqual([[TITLE, '700 1# $aVzorová']]);
  });

  it('is flagged where both places fit, with a fix that swaps them', () => {
    const [{ record, findings }] = read(`LDR ${LEADER}\n${TITLE}\n856 1 $uftp://example.org`);
    expect(findings).toMatchObject([
      { rule: 'indicator-unsure', severity: 'warning', location: { field: 1 } },
    ]);
    expect(record.fields[1]).toMatchObject({ ind1: '1', ind2: ' ' });
    expect(applyEdits(record, findings[0].fixes[0].edits).fields[1]).toMatchObject({ ind1: ' ', ind2: '1' });
  });

  it('takes no column from a record that mixes two layouts', () => {
    expect(fields(`1001 $aVzorová\n${TITLE}\n246 3 $aŘeka`)[0][2]).toBe('246 3# $aŘeka');
  });

  it('stays in a column that the layout proves, even a wrong one', () => {
    expect(fields('245 10 $a Tichá řeka\n650 7  $a řeky')).toEqual([[TITLE, '650 7# $ařeky']]);
  });
});

describe('values', () => {
  it.each([
    ['020 ## $cUS$15$qbrož.', '020 ## $cUS{dollar}15$qbrož.'],
    ['019x→|a 123', '019 x# $a123'],
    ['410→|1 |a Edice', '410 ## $1$aEdice'],
    ['Z30→-→1→|l ABC01', 'Z30 -1 $lABC01'],
    ['020 ## $c US$15.00', '020 ## $cUS{dollar}15.00'],
    ['020 ## $c US$15.00 $q (váz.)', '020 ## $cUS{dollar}15.00$q(váz.)'],
    ['020→|c US$15 |q brož.', '020 ## $cUS{dollar}15$qbrož.'],
    ['264 #1 $aBrno :$b$c2024', '264 #1 $aBrno :$b$c2024'],
    ['264 1→|a Brno : |b |c 2024', '264 #1 $aBrno :$b$c2024'],
    ['24510→|a <<The >>river |b a|b, c | d', '245 10 $a<<The >>river$ba|b, c | d'],
    ['245 10 $a {The }river', '245 10 $a{The }river'],
    ['245 10 $a\u0098The \u009criver v°lese', '245 10 $a\u0098The \u009criver v\u00a0lese'],
    ['856→4→0→_uhttp://example.org/a_b\n_zplný text', '856 40 $uhttp://example.org/a_b$zplný text'],
    ['010→__ |a   2024000001 |z x\n245→10 |a A', '010 ## $a  2024000001$zx'],
    ['24 $aŘeka', '24 ## $aŘeka'],
    ['20 ## $a80-000-0000-0', '20 ## $a80-000-0000-0'],
    ['500 ## $aa\x0bb\x1bc', '500 ## $aa\x0bb\x1bc'],
  ])('reads %j', (line, right) => {
    expect(fields(line)[0][0]).toBe(right);
  });

  it('reads no-break spaces as spaces where a line has no others', () => {
    expect(fields(`${NAME}\n${IMPRINT}`.replaceAll(' ', '°'))).toEqual([[NAME, IMPRINT]]);
  });

  it('keeps system fields and the order of fields', () => {
    const lines = [
      'FMT BK',
      '500 ## $aA',
      '500 ## $aB',
      '300 ## $aC',
      'CAT ## $aTEST',
      'Z30 -1 $lX$Ay',
      'SYS 000000001',
    ];
    expect(fields(lines.join('\n'))).toEqual([lines]);
    expect(
      fields('FMT→BK\n500→|a A\n500→|a B\n300→|a C\nCAT→|a TEST\nZ30-1→|l X |A y\nSYS→000000001'),
    ).toEqual([lines]);
  });

  it('reads a value that looks like a code in yaz’s output', () => {
    expect(fields(`${LEADER}\n066    $c $1`)).toEqual([['066 ## $c{dollar}1']]);
  });

  it('keeps every blank of a value that yaz or marc4j printed', () => {
    const right = [['001 x1 ', '500 ## $a  dva $bUS{dollar}5 ']];
    expect(fields(`${LEADER}\n001 x1 \n500    $a   dva  $b US$5 `)).toEqual(right);
    expect(fields(`LEADER ${LEADER}\n001 x1 \n500   $a  dva $bUS{dollar}5 `)).toEqual(right);
  });
});

describe('UNIMARC', () => {
  const right = [
    '100 ## $a20240115d2024    m  y0czey0103    ba',
    '105 ## $a    z   |0 y|',
    '200 1# $aTichá řeka$fAlena Vzorová',
    '461 #1 $1001123$12001 $aEdice',
    '700 #1 $aVzorová$bAlena',
  ];

  it.each([
    [
      'Aleph',
      '100→|a 20240115d2024----m--y0czey0103----ba\n105→|a ----z---|0-y|\n2001→|a Tichá řeka |f Alena Vzorová\n461 1→|1 001123 |1 2001 |a Edice\n700 1→|a Vzorová |b Alena',
    ],
    [
      'VuFind',
      '100→→→|a°20240115d2024    m  y0czey0103    ba°\n105→→→|a°    z   |0 y|°\n200→1→→|a°Tichá řeka° |f°Alena Vzorová°\n461→→1→|1°001123° |1°2001 ° |a°Edice°\n700→→1→|a°Vzorová° |b°Alena°',
    ],
    [
      'the BnF',
      '100 .. $a 20240115d2024    m  y0czey0103    ba\n105 .. $a     z   |0 y|\n200 1. $a Tichá řeka $f Alena Vzorová\n461 .1 $1 001123 $1 2001 $a Edice\n700 .1 $a Vzorová $b Alena',
    ],
    [
      'Sudoc',
      '100 ##$a20240115d2024####m##y0czey0103####ba\n105 ##$a####z###|0#y|\n200 1#$aTichá řeka$fAlena Vzorová\n461 #1$1001123$12001#$aEdice\n700 #1$aVzorová$bAlena',
    ],
  ])('keeps coded positions and embedded fields from %s', (_, text) => {
    expect(fields(text)).toEqual([right]);
  });

  it('parts the subfields of a coded field that has several', () => {
    expect(fields('181 1→|6 z01 |a i- |b xxxe--\n2001→|a Řeka')).toEqual([
      ['181 #1 $6z01$ai $bxxxe  ', '200 1# $aŘeka'],
    ]);
  });

  it('takes the fill character as an indicator', () => {
    expect(fields('200 1| $a Řeka\n700 |1 $a Vzorová')).toEqual([['200 1| $aŘeka', '700 |1 $aVzorová']]);
  });
});

describe('wrapped lines and other text', () => {
  const long = '505 0# $aPrvní kapitola o řece -- Druhá kapitola o mostě -- Třetí';

  it.each([
    [`${long}\nkapitola`, `${long} kapitola`],
    [`${long}\n200 let poté`, `${long} 200 let poté`],
    [`${long}\nUSA $tKonec`, `${long} USA$tKonec`],
    [`${long}\n149 $tKonec`, `${long} 149$tKonec`],
    [`${long}\n1939-\n1945`, `${long} 1939-1945`],
    ['500 ## $aVydáno roku\n2024 v Brně', '500 ## $aVydáno roku 2024 v Brně'],
    ['500 ## $aViz\n       100 let poté', '500 ## $aViz 100 let poté'],
    ['856 40 $uhttp://example.org/a\nbc/d\nef $zText', '856 40 $uhttp://example.org/abc/def$zText'],
  ])('rejoins %j and says so', (text, right) => {
    expect(fields(`${TITLE}\n${text}\n910 ## $aABC001`)).toEqual([[TITLE, right, '910 ## $aABC001']]);
    expect(rules(`${TITLE}\n${text}\n910 ## $aABC001`)).toEqual(['lines-joined']);
  });

  it('does not take a wrapped number in a printout for a tag', () => {
    const text = `FMT\nBK\n\nLDR\n${LEADER}\n\n001\n123\n\n003\nDLC\n\nLKR\n|a UP |s \n001\n\n7001\n|a Vzorová`;
    expect(fields(text)).toEqual([['FMT BK', '001 123', '003 DLC', 'LKR ## $aUP$s001', '700 1# $aVzorová']]);
  });

  it('does not add a row with a label in words to the field above it', () => {
    const text = '1001→|a Vzorová, Alena |4 aut\nExempláře→Všechny jednotky\n24510→|a Tichá řeka';
    expect([fields(text), rules(text)]).toEqual([[[NAME, TITLE]], ['text-skipped']]);
  });

  it('quotes the text that it leaves out', () => {
    const [{ record, findings, line }] = read(`Z> show\nRecords: 1\n${LEADER}\n${TITLE}\nElapsed: 0.01`);
    expect([record.fields.map(formatField), line]).toEqual([[TITLE], 3]);
    expect(findings.map(({ message }) => formatMessage(message, 'en'))).toEqual([
      'Text that is no field was left out (line 1–2): “Z> show ¶ Records: 1”.',
      'Text that is no field was left out (line 5): “Elapsed: 0.01”.',
    ]);
  });

  it('puts text without a code in $a, with a notice where other fields have codes', () => {
    expect(fields(`${NAME}\n245 10 Tichá řeka`)).toEqual([[NAME, TITLE]]);
    expect(rules(`${NAME}\n245 10 Tichá řeka`)).toEqual(['code-supplied']);
  });
});

describe('several records', () => {
  const one = ['001 1', NAME, TITLE, IMPRINT];
  const two = ['001 2', NAME, TITLE];

  it.each([
    ['leaders', (lines) => [`LDR ${LEADER}`, ...lines].join('\n'), '\n'],
    ['bare leaders', (lines) => [LEADER, ...lines].join('\n'), '\n'],
    ['a blank line', (lines) => lines.join('\n'), '\n\n'],
    ['nothing', (lines) => lines.join('\n'), '\n'],
    ['headings', (lines) => lines.join('\n'), '\nZáznam 2 z 2\n'],
    ['nothing but the usual blank line', (lines) => lines.join('\n\n'), '\n\n'],
  ])('are told apart by %s', (_, write, separator) => {
    expect(fields([one, two].map(write).join(separator))).toEqual([one, two]);
    expect(fields([one.slice(1), two.slice(1)].map(write).join(separator))).toEqual([
      one.slice(1),
      two.slice(1),
    ]);
  });

  it('are told apart when only the first has a leader, or FMT precedes it', () => {
    expect(fields(`LDR ${LEADER}\n${one.join('\n')}\n\n${two.join('\n')}`)).toEqual([one, two]);
    const page = `FMT→BK\nLDR→${LEADER}\n${TITLE}\n`;
    expect(fields(page + page)).toEqual([
      ['FMT BK', TITLE],
      ['FMT BK', TITLE],
    ]);
  });

  it('are told apart when only the second has a leader', () => {
    expect(fields(`${one.join('\n')}\nLDR ${LEADER}\n${two.join('\n')}`)).toEqual([one, two]);
  });

  it('are not made of one whose fields are out of order or repeated', () => {
    expect(fields(`${TITLE}\n${IMPRINT}\n\n${NAME}`)).toEqual([[TITLE, IMPRINT, NAME]]);
    expect(fields(`LDR ${LEADER}\n${TITLE}\n${IMPRINT}\n${TITLE}`)).toEqual([[TITLE, IMPRINT, TITLE]]);
  });
});

describe('text that is no record', () => {
  it.each([
    ['\n\nDobrý den,\nposílám záznam.', /^Line 3: a field that starts with its tag was expected.*Dobrý den/],
    ['100 let samoty\n200 stran', /^Line 1: /],
    [' \n', /^The text is empty/],
    ['Název→Tichá řeka\nAutor→Vzorová, Alena\nMDT→821.162.3\nISBN→80-000-0000-0', /labelled view.*MARC view/],
    ['Title: Quiet river\nAuthor: Vzorová, Alena\n245 pages', /labelled view/],
    [
      '000 -LEADER\n100 1# - MAIN ENTRY\nPersonal name→Vzorová\n245 10 - TITLE STATEMENT\nTitle→Řeka',
      /View plain/,
    ],
  ])('%j gets a message', (text, message) => {
    expect(looksLikeText(text)).toBe(false);
    expect(() => read(text)).toThrow(message);
  });
});
