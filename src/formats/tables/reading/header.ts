import tables from '../../../../fieldspecs/tables.json';
import type { Flavour, Label } from '../../../record/index.ts';
import { fold } from '../../../record/index.ts';
import { unmarked } from '../cell-safety.ts';
import { parseColumn } from '../columns.ts';
import type { Row } from '../table.ts';

/** The row that names the columns. */
export interface Header {
  readonly row: Row;
  /** How many of its cells are paths or known words. */
  readonly known: number;
  /** All its cells are paths, so the table is MARC already and needs no setting. */
  readonly isPaths: boolean;
}

/** How the rows of a sheet become records. */
export interface Mapping {
  /** The number of the header's row, after which the records start; 0 without a header. */
  readonly headerRow: number;
  /** For each column its path, or nothing if it is not read. */
  readonly paths: readonly string[];
  /** The cells are values as a record has them, so they get no punctuation and are not split into lists. */
  readonly isLiteral: boolean;
}

/** What a column can be read as. */
export interface Target {
  readonly label: Label;
  readonly path: string;
}

type Meaning = (typeof tables.columns)[number];

/** `Autor 2:` and `AUTOR` are the same word. */
function wordOf(text: string): string {
  return fold(text).replace(/[^a-z]/g, '');
}

function indexBy(words: (meaning: Meaning) => readonly string[] | undefined): ReadonlyMap<string, Meaning> {
  return new Map(
    tables.columns.flatMap(
      (meaning) => words(meaning)?.map((word) => [wordOf(word), meaning] as const) ?? [],
    ),
  );
}

const MEANINGS = indexBy(({ words }) => words);
/** What a word means beside another column of its first meaning: `Jméno autora` beside `Příjmení`. */
const SECOND_MEANINGS = indexBy(({ second }) => second);
const TOTALS = new Set(tables.totals.map(wordOf));
const LONGEST_HEADER_CELL = 60;

function meaningOf(cell: string): Meaning | undefined {
  if (cell.length > LONGEST_HEADER_CELL) return undefined;
  return MEANINGS.get(wordOf(cell)) ?? MEANINGS.get(wordOf(cell.replace(/[([].*/s, '')));
}

function pathIn(meaning: Meaning | undefined, flavour: Flavour): string {
  const paths: Partial<Record<Flavour, string>> = meaning ?? {};
  return paths[flavour] ?? '';
}

/** A spreadsheet that opens CSV turns the header cell `001` into `1`. */
function pathOf(cell: string): string | undefined {
  // Capitals in a header are a matter of style: subfield codes are small letters.
  const text = unmarked(cell.trim())
    .replace(/\$.*/, (codes) => codes.toLowerCase())
    .replace(/^ldr/i, 'LDR');
  return meaningOf(text)
    ? undefined
    : parseColumn(/^[1-9]\d?$/.test(text) ? text.padStart(3, '0') : text)?.path;
}

/** A path with a subfield or position, as people also write it: `245a`, `245 $a Název`, `Název (245$a)`. */
function pathWithin(written: string): string | undefined {
  const cell = written.toLowerCase();
  const [, tag, code] = /^\s*(\d{3})[ _.|‡-]?([a-z])\s*$/.exec(cell) ?? [];
  const named = /(?:^|[ (])(\d{3} ?(?:\$[a-z\d]+|\/\d\d(?:-\d\d)?))(?:$|[ )])/.exec(cell)?.[1];
  if (cell.length > LONGEST_HEADER_CELL) return undefined;
  return parseColumn(tag ? `${tag}$${code}` : (named ?? ''))?.path;
}

/** What a row is worth as a header. Bare tags count only among other paths, as any row may hold numbers. */
export function asHeader(row: Row): Header {
  const cells = row.cells.map((cell) => cell.trim()).filter(Boolean);
  const isPaths = cells.every(pathOf) && cells.some((cell) => /[$/]|^'?(?:LDR|0\d\d|245|200)$/.test(cell));
  const known = isPaths ? cells.length : cells.filter((cell) => meaningOf(cell) ?? pathWithin(cell)).length;
  return { row, known, isPaths };
}

/** The first of the top rows that names the most columns. One known word is enough only in the first full row. */
export function findHeader(top: readonly Row[]): Header | undefined {
  const width = ({ cells }: Row): number => cells.filter((cell) => cell.trim()).length;
  const firstFull = top.find((row) => width(row) > 1) ?? top[0];
  let best: Header | undefined;
  for (const row of top) {
    const header = asHeader(row);
    if (header.known > (best?.known ?? 0) && (header.known > 1 || row === firstFull)) best = header;
    // What follows a row that is mostly known is data, even if it looks like a header.
    if (best && best.known > 1 && 2 * best.known > width(best.row)) break;
  }
  return best;
}

/** The paths that a header stands for in a flavour. */
export function guessMapping(header: Header | undefined, flavour: Flavour): Mapping {
  const { cells = [], number = 0 } = header?.row ?? {};
  const meanings = cells.map(meaningOf);
  const paths = cells.map((cell, at) => {
    if (header?.isPaths) return pathOf(cell) ?? '';
    const isBeside = meanings.some((meaning, other) => other !== at && meaning === meanings[at]);
    const meaning = (isBeside ? SECOND_MEANINGS.get(wordOf(cell)) : undefined) ?? meanings[at];
    const bareTag = /^'?(?:LDR|\d{3})$/.test(cell.trim()) ? pathOf(cell) : undefined;
    return pathWithin(cell) ?? bareTag ?? pathIn(meaning, flavour);
  });
  // A forename needs its surname; alone, `Jméno` may as well be a title or a borrower.
  const isAlone = (path: string): boolean => path.endsWith('+') && !paths.includes(path.slice(0, -1));
  return {
    headerRow: number,
    paths: paths.map((path) => (isAlone(path) ? '' : path)),
    isLiteral: header?.isPaths ?? false,
  };
}

export function targetsFor(flavour: Flavour): Target[] {
  return tables.columns
    .map((meaning) => ({ label: meaning.label, path: pathIn(meaning, flavour) }))
    .filter(({ path }) => path);
}

/** A row of sums under a list: it starts with a word such as `Celkem`, and has no other words. */
export function isTotalRow({ cells }: Row): boolean {
  const [first = '', ...rest] = cells.filter((cell) => cell.trim());
  const word = wordOf(first.replace(/[:\d].*/s, ''));
  return TOTALS.has(word) && rest.every((cell) => !/\p{L}{3}/u.test(cell));
}
