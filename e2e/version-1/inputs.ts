// What was opened and pasted to make the fixtures.

const LEADER = '00000nam a2200000 i 4500';

/** A title that names its place, so that an edit on the wrong record shows. */
function bookLines(id: string, title: string, ...more: string[]): string {
  return `LDR ${LEADER}\n001 ${id}\n245 00 $a${title}\n${more.map((line) => `${line}\n`).join('')}\n`;
}

function bookXml(id: string, title: string, leaders = [LEADER]): string {
  const leader = leaders.map((text) => `<leader>${text}</leader>`).join('');
  const field = `<datafield tag="245" ind1="0" ind2="0"><subfield code="a">${title}</subfield></datafield>`;
  return `<record>${leader}<controlfield tag="001">${id}</controlfield>${field}</record>`;
}

const collection = (records: string): string =>
  `<collection xmlns="http://www.loc.gov/MARC21/slim">${records}</collection>`;
const digits = (value: number, width: number): string => String(value).padStart(width, '0');
const numbered = (count: number, write: (number: number) => string): string =>
  Array.from({ length: count }, (_, at) => write(at + 1)).join('');

/** Each field is its tag and its content. */
function iso2709(leader: string, fields: string[], [fieldEnd, recordEnd] = ['\x1e', '\x1d']): string {
  let [directory, data] = ['', ''];
  for (const field of fields) {
    const content = field.slice(3) + fieldEnd;
    directory +=
      field.slice(0, 3) + digits(Buffer.byteLength(content), 4) + digits(Buffer.byteLength(data), 5);
    data += content;
  }
  const base = directory.length + 25;
  const head =
    digits(base + Buffer.byteLength(data) + 1, 5) + leader.slice(5, 12) + digits(base, 5) + leader.slice(17);
  return head + directory + fieldEnd + data + recordEnd;
}

const bookIso = (id: string, title: string): string => iso2709(LEADER, [`001${id}`, `24500\x1fa${title}`]);

function encoded(text: string, encoding: string): Buffer {
  const characters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Buffer.from(Array.from(text, (character) => characters.indexOf(character)));
}

export const FILES = {
  'clean.mrc': numbered(4, (n) => bookIso(`clean${n}`, `Čistý ${n}`)),
  'damaged.mrc':
    `99999${bookIso('damaged1', 'Poškozený 1').slice(5)}stray bytes\x1d` +
    bookIso('damaged2', 'Poškozený 2').slice(0, 40) +
    bookIso('damaged3', 'Poškozený 3').slice(0, -1) +
    bookIso('damaged4', 'Poškozený 4') +
    bookIso('damaged5', 'Poškozený 5'),
  'windows-1250.txt': encoded(
    numbered(3, (n) => bookLines(`legacy${n}`, `Šťastná žena ${n}`)).replaceAll('\n', '\r\n'),
    'windows-1250',
  ),
  // Its bytes spell Czech in Windows-1250, which is therefore the guess.
  'overridden.txt': Buffer.from(
    numbered(2, (n) => bookLines(`chosen${n}`, `Père ${n}`)),
    'latin1',
  ),
  'one-line.xml': collection(numbered(4, (n) => bookXml(`xml${n}`, `Jednořádkový ${n}`))),
  'authorities.txt':
    'LDR 00000nz##a2200000n##4500\n001 aut1\n100 1# $aVzorová, Alena,$d1971-\n400 1# $aPříkladová, Alena\n',
  'local.json': JSON.stringify({
    fields: {
      '977': {
        label: { en: 'Binding', cs: 'Vazba' },
        repeatable: true,
        subfields: { m: { label: 'Material' } },
      },
    },
  }),
  'several-leaders.xml': collection(
    bookXml('leaders1', 'Osm návěští', [...'cjm a c ']) +
      numbered(3, (n) => bookXml(`after${n}`, `Za návěštími ${n}`)),
  ),
  'lower-case-leader.txt': numbered(
    3,
    (n) =>
      `lab -----nam  22-----   450\n001 lower${n}\n100 ## $a20140901d2014    u  u0czey0103    ba\n200 1# $aMalé návěští ${n}\n\n`,
  ),
  'fields-swallowed.txt': numbered(
    3,
    (n) =>
      `LEADER 00000cam  2200361 i 4500 \n001    swallowed${n} \n245 10 Spolknutá pole ${n} a jiné povídky z podhůří /|cAlena Vzorová. \n` +
      '260    Brno :|bNakladatelství Lípa a synové,|c2024. \n300    120 stran ;|c21 cm \n500    Obsahuje rejstřík. \n951    |108|aXX1 \n\n',
  ),
  // The line break of one record falls so that the next line seems to start with a tag.
  'isis.iso': numbered(12, (n) => {
    const fields = [
      `001isis${n}`,
      `2001 ^aIsis ${n}^f${'Alena Vzorova a kolektiv autoru z Brna a okoli'.padEnd(70 + n, '.')}^d1994`,
      '210  ^aBrno^cLipa',
    ];
    return iso2709('000000000000000000004500', fields, ['#', '#']).replace(/.{1,80}/g, '$&\r\n');
  }),
};

export const PASTED = numbered(4, (n) =>
  bookLines(`pasted${n}`, `Vložený ${n}`, n < 3 ? '500 ## $aDvě  mezery' : '650 07 $ařeky$2czenas'),
);

/** Type of date `h` is obsolete in MARC 21, and its fix applies to the result of the conversion. */
export const UNIMARC =
  'LDR 00000nam0#2200000###450#\n001 unimarc1\n100 ## $a20240115h20242023m  y0czey50      ba\n101 0# $acze\n200 1# $aPřevedený\n210 ## $aBrno$cLípa$d2024\n\n' +
  'LDR 00000nam0#2200000###450#\n001 unimarc2\n200 1# $aPřeurčený\n';

/** The first two records were read as one, as their leaders' label is in lower case. */
export const MERGED =
  `ldr ${LEADER}\n100 1# $aVzorová, Alena\n245 10 $aSlitý 1\nldr ${LEADER}\n245 00 $aSlitý 2\n300 ## $a96 stran\n\n` +
  numbered(3, (n) => bookLines(`good${n}`, `Dobrý ${n}`));
