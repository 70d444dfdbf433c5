import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import type { Input } from '../../formats/index.ts';
import { readAll } from '../../formats/index.ts';
import { workbook } from '../../formats/tables/workbook.test-data.ts';
import { formatField, formatMessage } from '../../record/index.ts';
import type { TableOptions } from './reader.ts';
import { templateNamed } from './reader.ts';
import { readTable } from './tables.test-data.ts';

/** For each record, its fields with these tags. */
async function fieldsOf(input: Input, tags: string, options?: Partial<TableOptions>) {
  return (await readTable(input, options)).map(({ record }) =>
    record!.fields.filter(({ tag }) => tags.includes(tag)).map(formatField),
  );
}

async function notesOf(input: Input, options?: Partial<TableOptions>) {
  return (await readTable(input, options)).map(({ findings }) =>
    findings.map(({ message }) => formatMessage(message, 'en')),
  );
}

describe('a list with words in its header', () => {
  test('becomes records on the book template, with the editor’s assistance', async () => {
    const list = [
      'Autor;Název;Podnázev;Místo vydání;Nakladatel;Rok;ISBN;Počet stran;Jazyk;Signatura',
      '"Novák, Jan; Malá, Eva";The river;a novel;London;Oak;1998;9788070504277;240;angličtina;0012',
    ].join('\n');
    expect(await fieldsOf(list, '008 020 100 245 264 300 700 910')).toEqual([
      [
        '008 260115s1998####xxk###########000#0#eng#d',
        '020 ## $a978-80-7050-427-7',
        '100 1# $aNovák, Jan$4aut',
        '245 14 $aThe river :$ba novel',
        '264 #1 $aLondon :$bOak,$c1998',
        '300 ## $a240 stran',
        '700 1# $aMalá, Eva$4aut',
        '910 ## $aXXA001$b0012',
      ],
    ]);
  });

  test('gives each record its own number', async () => {
    const numbers = await fieldsOf('Title,Year\nA,2001\nB,2002', '001');
    expect(new Set(numbers.flat()).size).toBe(2);
  });

  test.each([
    ['book', '008 260115nuuuuuuuuxr', '008 260115s1998####xr'],
    ['unimarc-book', '100 ## $a20260115u        u', '100 ## $a20260115d1998    u'],
  ])('on the template %s, does not date a row without a year to this year', async (name, undated, dated) => {
    const records = await fieldsOf('Název;Rok\nA;\nB;1998', undated.slice(0, 3), {
      template: templateNamed(name),
    });
    expect(records.map(([field]) => field!.slice(0, dated.length))).toEqual([undated, dated]);
  });

  test('joins a surname and a forename, and takes numbered columns as further authors', async () => {
    expect(await fieldsOf('Jméno;Příjmení;Název\nAlena;Vzorová;Řeka', '100 700')).toEqual([
      ['100 1# $aVzorová, Alena$4aut'],
    ]);
    expect(await fieldsOf('Autor 1;Autor 2;Název\nA, B;C, D;Řeka\n;C, D;Hora', '100 700')).toEqual([
      ['100 1# $aA, B$4aut', '700 1# $aC, D$4aut'],
      ['100 1# $aC, D$4aut'],
    ]);
  });

  test('has a space for a line break in a title, and a field for each line of a list', async () => {
    expect(await fieldsOf('Název;Klíčová slova\n"Tichá \nřeka";"řeky\nhory"', '245 653')).toEqual([
      ['245 00 $aTichá řeka', '653 0# $ařeky', '653 0# $ahory'],
    ]);
  });

  test('tells of a title, a total and an unknown column, and skips a repeated header', async () => {
    const list =
      'Knihovna Lhota;;\n;;\nNázev;Rok;Stav\nŘeka;1998;nová\nNázev;Rok;Stav\nHora;2001;\nCelkem;2;';
    expect(await notesOf(list)).toEqual([
      [
        expect.stringContaining('Column C, “Stav”, was not read'),
        'Row 1 is no record, and was not read: “Knihovna Lhota”.',
      ],
      ['Row 7 is no record, and was not read: “Celkem 2”.'],
    ]);
  });

  test.each(['9,78807E+12', '9.78807E+12', '9788070000000'])(
    'reports the ISBN %s and leaves it out',
    async (isbn) => {
      const list = `Název;ISBN\nŘeka;${isbn}`;
      expect(await fieldsOf(list, '020')).toEqual([[]]);
      expect(await notesOf(list)).toEqual([
        [expect.stringContaining(`Cell B2 holds “${isbn}”: a spreadsheet has rounded`)],
      ]);
    },
  );

  test.each([
    ['Název,Rok\nVoda, vzduch,1998', 'Row 2 has more cells than the header'],
    ['Název;Rok;ISBN\nŘeka;1998', 'Row 2 has fewer cells than the header'],
    ['Název;Jazyk\nŘeka;klingonsky', '“klingonsky” in cell B2 does not fit 008/35-37'],
    ['Název;Rok\nŘeka;#REF!', 'Cell B2 holds the spreadsheet’s error “#REF!”'],
    ['Název;Rok\nŘeka;1905-06-20', '“1905-06-20” in cell B2 is not a year'],
    ['Autor;Název\nPRÓZA;', 'Row 2 has no title'],
    ['Název;ISBN\nŘeka;306406152', 'may have dropped its leading zero'],
  ])('warns of %j', async (list, warning) => {
    expect(await notesOf(list)).toEqual([[expect.stringContaining(warning)]]);
  });

  test.each(['1 998', '1,998', '1998.0'])('reads the year %s as 1998', async (year) => {
    expect(await fieldsOf(`Název;Rok\nŘeka;${year}`, '264')).toEqual([['264 #1 $c1998']]);
  });

  test('is not taken for MARC fields when its rows start with numbers', async () => {
    const list = 'Přír. č.\tAutor\tNázev\n100\tNovák, Jan\tŘeka\n245\tMalá, Eva\tHora\n246\t\tLes';
    expect(await fieldsOf(list, '993')).toEqual([['993 ## $c100'], ['993 ## $c245'], ['993 ## $c246']]);
  });
});

describe('a header of paths', () => {
  test('keeps the values as they are, and completes only the codes', async () => {
    expect(
      await fieldsOf('1,020$a,245 $a,245$C,264$c\nx1,9788070504277,Řeka,Jan Novák,1998', '001 008 020 245'),
    ).toEqual([
      [
        '001 x1',
        '008 260115s1998####xr############000#0#cze#d',
        '020 ## $a9788070504277',
        '245 00 $aŘeka$cJan Novák',
      ],
    ]);
  });

  test('pairs the repeated fields of one tag, and leaves an empty subfield empty', async () => {
    expect(await fieldsOf('650$a;650$z;650$2\nřeky | hory;| Česko ¦ Polsko;czenas', '650')).toEqual([
      ['650 07 $ařeky$2czenas', '650 07 $ahory$zČesko$zPolsko'],
    ]);
  });

  test('keeps a source that does not agree with the template’s indicators', async () => {
    expect(await fieldsOf('650$a;650$2\nrivers;eczenas', '650')).toEqual([['650 07 $arivers$2eczenas']]);
  });

  test('lets a narrower column amend a whole field', async () => {
    expect(await fieldsOf('245$a;245\nHora :;14 $aŘeka :$bromán', '245')).toEqual([
      ['245 14 $aHora :$bromán'],
    ]);
  });

  test.each([
    ['200$a,101$a\nŘeka,cze', '00000nam  2200000   450 '],
    ['001,100$a,400$a,670$a\nx,"Novák, Jan","N., J.",zdroj', '00000nz  a2200000n  4500'],
  ])('chooses the template for %j', async (table, leader) => {
    expect((await readTable(table))[0]!.record!.leader).toBe(leader);
  });
});

describe('a table without a known header', () => {
  const table = 'Řeka\tNovák, Jan\t1998\nHora\tMalá, Eva\t2001\n';

  test('is refused with what to do', async () => {
    await expect(readTable(table)).rejects.toThrow('no row names its columns');
  });

  test('is read by the columns that are given', async () => {
    expect(await fieldsOf(table, '100 245 264', { columns: ['245$a', '', '264$c'] })).toEqual([
      ['245 00 $aŘeka', '264 #1 $c1998'],
      ['245 00 $aHora', '264 #1 $c2001'],
    ]);
  });
});

describe('a workbook', () => {
  const sheet = (title: string) => [
    ['Název', 'Rok'],
    [title, 1998],
  ];
  const bytes = workbook({ Pokyny: [['Vyplňte', 'vše']], Próza: sheet('Řeka'), Poezie: sheet('Hora') });

  test('has each sheet with known columns read, and the others named', async () => {
    expect(await fieldsOf(bytes, '245')).toEqual([['245 00 $aŘeka'], ['245 00 $aHora']]);
    expect(await notesOf(bytes)).toEqual([
      ['The sheet “Pokyny” was not read, as its columns are not known.'],
      [],
    ]);
  });

  test('has one sheet read by its name', async () => {
    expect(await fieldsOf(bytes, '245', { sheet: 'Poezie' })).toEqual([['245 00 $aHora']]);
    await expect(readTable(bytes, { sheet: 'Drama' })).rejects.toThrow('There are: Pokyny, Próza, Poezie.');
  });

  test('is told from the zip that holds it and from a text document', async () => {
    const zip = zipSync({ 'a.xlsx': bytes, 'b.txt': Buffer.from('245 00 $aLes') });
    expect((await readTable(zip)).map(({ member }) => member)).toEqual(['a.xlsx', 'a.xlsx', 'b.txt']);
    const letter = zipSync({
      '[Content_Types].xml': Buffer.from('<Types/>'),
      'word/document.xml': Buffer.from('<w/>'),
    });
    await expect(readTable(letter)).rejects.toThrow('office document (DOCX)');
  });
});

test.each([
  '001\t245\n245\t10\t$aŘeka',
  '001\tx1\n008\t240115\n245\tŘeka',
  '245$a\tŘeka\n100$a\tNovák, Jan',
  '100\t1\t\t|a Novák, Jan\n245\t1\t0\t|a Řeka',
  'Autor\tNázev\tRok\n100\t1#\t$aNovák, Jan\n245\t10\t$aŘeka',
  'Název\tŘeka\nAutor\tNovák\nLDR\t00000nam a2200000 i 4500\n245\t10\tŘeka',
  '500 ## $aSloupce:\n001, 245$a, 100$a',
  'Pole;Název\n245 10 $aŘeka;hora',
])('%j is read as MARC, as it is where tables are not read', async (text) => {
  expect(await readTable(text)).toEqual(await readAll(text));
});

test.each([
  'Název\tŘeka\nAutor\tNovák, Jan\nNakladatel\tLípa\n',
  '001\tx1\n003\tXXA001\n005\t20240115120000.0\n040\tXXA001\n500\tPoznámka\n',
  '040\tDLC\tDLC\n245\tŘeka',
])('%j is refused as it is where tables are not read', async (text) => {
  await expect(readTable(text)).rejects.toThrow(await readAll(text).catch(({ message }) => message));
});
