// How one crosswalk row is written in a cell of the table.
import type {
  CodeTable,
  Condition,
  FieldRow,
  IndicatorRow,
  PositionRow,
  SubfieldRow,
  SubfieldRows,
} from '../../src/convert/index.ts';

/** What each handler adds to its row. */
const HANDLERS: Readonly<Record<string, string>> = {
  area: 'A Czech region gives the country in $a and the region in $b.',
  contentType: 'One field for each code, with its RDA term.',
  country: 'The first country goes to 008/15-17; 044 only if there are several.',
  equivalent: 'The language code names the thesaurus.',
  headingProposal: 'Converted like the record’s heading.',
  language: 'The first $a goes to 008/35-37; 041 only if there is more than one subfield.',
  link: '',
  musicForm: 'One form goes to 008/18-19; several give `mu` and 047.',
  nameTitle: 'With a name, the tag ends in 00, 10 or 11.',
  period: 'The first indicator follows the number of dates.',
  proposal: 'The embedded field is converted like any other.',
  rules: 'Also sets 008/10 and 008/11.',
  series: 'First indicator 2 also gives an 830, unless a 410 does. With no 8XX, the series is untraced.',
  frequency: 'The current frequency: the one with an open date, else one with no date, else the latest.',
  reproduction: 'Only on the same carrier, as told by the material designations, 130 and 135.',
  seriesEntry: 'Only with a traced 225; with a name, 800, 810 or 811.',
  source:
    'A further original or transcribing agency goes to $d; AACR2 sets Leader/18. $g is read from one 801: the issuing, else the modifying, original or transcribing agency’s.',
  status: 'A record with 908 and 950 gets a warning.',
  subject: 'The second indicator follows $2.',
  systemNumber: '',
  title: 'The first indicator is 1 with a main entry.',
  tracing: '$5 becomes $w, and $i where $w has no code or is `r`.',
};

const READINGS: Record<NonNullable<PositionRow['as']>, string> = {
  first: 'the first code',
  each: 'each code, left-justified',
  flag: 'only a listed code sets it',
  date: 'without the century',
  year: 'an unknown digit becomes `u`',
  number: 'as a number',
  copy: 'copied',
};

function code(text: string): string {
  return `\`${text.replaceAll('|', '\\|')}\``;
}

const blanks = (text: string): string => text.replaceAll(' ', '#');

export function codePairs(table: CodeTable): string {
  return Object.entries(table)
    .map(([from, to]) => code(`${blanks(from)}→${blanks(to)}`))
    .join(' ');
}

export function condition(when: Condition | undefined): string {
  if (!when) return '';
  const has = Object.entries(when.has ?? {}).map(([name, pattern]) =>
    pattern === '\\S' ? `$${name}` : `$${name} like ${code(pattern)}`,
  );
  return [
    when.main && 'main entry or heading',
    when.first && 'first such field',
    when.ind1 && `ind1 ${[...blanks(when.ind1)].join('/')}`,
    when.ind2 && `ind2 ${[...blanks(when.ind2)].join('/')}`,
    has.length > 0 && `has ${has.join(' or ')}`,
    when.leader && `leader like ${code(when.leader)}`,
    when.mainTag && `main entry like ${code(when.mainTag)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function indicator(row: IndicatorRow): string {
  if (row === 'nonfiling') return 'non-filing count';
  if (row === 'name') return 'form of name';
  if (typeof row === 'string') return code(blanks(row));
  return `from ind${row.from} ${codePairs(row.map)} else ${code(blanks(row.else))}`;
}

function subfield(name: string, given: SubfieldRow | string): string {
  const row = typeof given === 'string' ? { to: given } : given;
  const from = name || 'value';
  if (row.omit) return code(`${from}→∅`);
  const target = `${row.field ? `${row.field.to}$` : ''}${row.join ? '+' : ''}${row.to}`;
  const brackets = row.wrap ?? (row.group === undefined ? '' : '()');
  const notes = [
    row.further && `further ones to $${row.further}`,
    row.codes && `codes: ${row.codes}`,
    row.words && `words to $${row.words}`,
    row.format && `as ${row.format}`,
  ].filter(Boolean);
  const mark = row.mark ? ` ‹${row.mark}›` : '';
  return code(`${from}→${target}${brackets}${mark}`) + (notes.length > 0 ? ` (${notes.join(', ')})` : '');
}

export function subfields(rows: SubfieldRows): string {
  const isDigit = (name: string): number => Number(/^\d/.test(name));
  return Object.entries(rows)
    .sort(([a], [b]) => isDigit(a) - isDigit(b))
    .map(([name, row]) => subfield(name, row))
    .join(' ');
}

export function target(row: FieldRow): string {
  if (row.omit) return 'left out';
  const indicators = [row.ind1, row.ind2].flatMap((own, at) =>
    own === undefined ? [] : [`ind${at + 1}: ${indicator(own)}`],
  );
  return [row.to ?? (row.carry ? 'same tag' : '886'), ...indicators].join('; ');
}

export function content(row: FieldRow): string {
  const handler = row.handler === undefined ? '' : HANDLERS[row.handler];
  if (handler === undefined) throw new Error(`The conversion table does not describe ${row.handler}.`);
  const adds = Object.entries(row.adds ?? {}).map(([name, value]) =>
    code(`$${name}${typeof value === 'string' ? value : value.en}`),
  );
  return [
    row.carry && 'Copied.',
    (row.use ?? []).map((name) => `_${name}_`).join(', '),
    subfields({ ...row.subfields, ...row.anywhere }),
    row.recode && `Then ${codePairs(row.recode)}.`,
    row.embeds && `Embedded fields: _${row.embeds}_.`,
    adds.length > 0 && `Adds ${adds.join(' ')}.`,
    row.merge && 'All go into one field.',
    handler,
  ]
    .filter(Boolean)
    .join(' ');
}

export function positionCodes(row: PositionRow, table: CodeTable | undefined): string {
  return [
    row.as && READINGS[row.as],
    table && codePairs(table),
    row.else && `else ${code(blanks(row.else))}`,
    row.layouts && `only for ${row.layouts.join(', ')}`,
  ]
    .filter(Boolean)
    .join('; ');
}
