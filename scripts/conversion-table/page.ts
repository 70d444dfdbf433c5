import { isDeepStrictEqual } from 'node:util';
import type { Crosswalk, UnimarcFlavour } from '../../src/convert/index.ts';
import { loadCrosswalk } from '../../src/convert/index.ts';
import { loadSpecification, profileNamed } from '../../src/spec/index.ts';
import { codePairs, condition, content, positionCodes, subfields, target } from './notation.ts';

export const TABLE_PAGE = 'docs/conversion-table.md';

const START = '<!-- prettier-ignore-start -->\n';
const END = '<!-- prettier-ignore-end -->\n';

const TITLES: Record<UnimarcFlavour, string> = {
  'unimarc-bib': 'Bibliographic records',
  'unimarc-auth': 'Authority records',
};

type Cells = readonly string[];

function table(title: string, head: Cells, rows: readonly Cells[]): string {
  if (rows.length === 0) return '';
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`);
  return `### ${title}\n\n${lines.join('')}\n`;
}

/** In order of their names, and without those that the base has too. */
function entries<Row>(
  own: Readonly<Record<string, Row>> = {},
  base: Readonly<Record<string, Row>> = {},
): [string, Row][] {
  return Object.entries(own)
    .filter(([name, row]) => !isDeepStrictEqual(row, base[name]))
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

function listOf<Row>(rows: Row | readonly Row[]): readonly Row[] {
  return Array.isArray(rows) ? rows : [rows as Row];
}

/** The rows of a tag are tried in order, so one with no condition takes what the others leave. */
function otherwise(when: string, at: number): string {
  return when || (at > 0 ? 'otherwise' : '');
}

function codedRows({ coded, codes }: Crosswalk, base: Crosswalk): Cells[] {
  return entries(coded, base.coded).flatMap(([tag, rows]) =>
    listOf(rows).flatMap((row) =>
      Object.entries(row.subfields).flatMap(([code, positions]) =>
        positions.map((position) => [
          `${tag}${code && ` $${code}`}/${position.from}`,
          condition(row.when),
          position.to.startsWith('007') ? `${position.to} (${row.physical})` : position.to,
          positionCodes(position, codes?.[position.codes ?? '']),
        ]),
      ),
    ),
  );
}

/** Tags that are embedded alike share a line. */
function embeddedRows({ embeds }: Crosswalk, base: Crosswalk): Cells[] {
  return entries(embeds, base.embeds).flatMap(([name, byTag]) => {
    const tags = new Map<string, string[]>();
    for (const [tag, rows] of entries(byTag)) {
      const text = listOf(rows)
        .map((row, at) => [otherwise(condition(row.when), at), content(row)].filter(Boolean).join(': '))
        .join('; ');
      tags.set(text, [...(tags.get(text) ?? []), tag]);
    }
    return [...tags].map(([text, alike]) => [`_${name}_`, alike.join(', '), text]);
  });
}

function section(title: string, own: Crosswalk, base: Crosswalk, label: (tag: string) => string): string {
  const fields = entries(own.fields, base.fields).flatMap(([tag, rows]) =>
    listOf(rows).map((row, at) => [
      at === 0 ? `${tag} ${label(tag)}`.trim() : tag,
      otherwise(condition(row.when), at),
      target(row),
      content(row),
    ]),
  );
  const sets = entries(own.sets, base.sets).map(([name, rows]) => [`_${name}_`, subfields(rows)]);
  const shown = JSON.stringify(own.coded);
  const codes = entries(own.codes, base.codes)
    .filter(([name]) => !shown.includes(`"codes":"${name}"`))
    .map(([name, pairs]) => [name, codePairs(pairs)]);
  return [
    `## ${title}\n\n`,
    table('Leader and coded data', ['UNIMARC', 'When', 'MARC 21', 'Codes'], codedRows(own, base)),
    table('Fields', ['UNIMARC', 'When', 'MARC 21', 'Subfields'], fields),
    table('Sets of subfields', ['Set', 'Subfields'], sets),
    table('Embedded fields', ['In', 'Tags', 'Subfields'], embeddedRows(own, base)),
    table('Other code tables', ['Table', 'Codes'], codes),
  ].join('');
}

async function sectionsOf(flavour: UnimarcFlavour): Promise<string> {
  const czech = profileNamed('nkcr');
  const [plain, national] = await Promise.all([
    loadCrosswalk(flavour, []),
    loadCrosswalk(flavour, czech.overlays),
  ]);
  const labels = async (profile: string): Promise<(tag: string) => string> => {
    const { fields } = await loadSpecification(flavour, { profile });
    return (tag) => fields.get(tag)?.label.en ?? '';
  };
  return (
    section(TITLES[flavour], plain, {}, await labels('plain')) +
    section(`${TITLES[flavour]}: what the Czech profiles change`, national, plain, await labels(czech.name))
  );
}

/** The page with all between its two markers made afresh from the crosswalk. */
export async function withCurrentTable(page: string): Promise<string> {
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`${TABLE_PAGE} has lost the markers around its tables.`);
  const tables = (await sectionsOf('unimarc-bib')) + (await sectionsOf('unimarc-auth'));
  return `${page.slice(0, start)}${START}\n${tables}${page.slice(end)}`;
}
