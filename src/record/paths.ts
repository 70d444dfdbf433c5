import summary from '../../fieldspecs/summary.json';
import type { Flavour } from './flavour.ts';
import type { MarcRecord } from './record.ts';
import { LEADER_TAG } from './record.ts';

export const SUMMARY_COLUMNS = ['title', 'author', 'year', 'identifier'] as const;
type SummaryColumn = (typeof SUMMARY_COLUMNS)[number];

/** `650`, `245$a`, `245$abnp`, `008/35-37` or `100$a/08`. */
export const COLUMN_PATH = /^(\w{3})\s*(?:\$(\w+))?(?:\/(\d+)(?:-(\d+))?)?$/;

/** One text for each field that the path names. */
export function valuesAt(record: MarcRecord, path: string): string[] {
  const [, tag, codes, start, end = start] = COLUMN_PATH.exec(path) ?? [];
  const values = tag === LEADER_TAG ? [record.leader] : [];
  for (const field of record.fields) {
    if (field.tag !== tag) continue;
    const parts =
      field.kind === 'control'
        ? [field]
        : field.subfields.filter(({ code }) => codes?.includes(code) ?? true);
    values.push(parts.map(({ value }) => value).join(' '));
  }
  return values
    .map((value) => (start ? value.slice(Number(start), Number(end) + 1) : value).trim())
    .filter(Boolean);
}

function isSummary(column: string): column is SummaryColumn {
  return SUMMARY_COLUMNS.some((name) => name === column);
}

/** The text of a record in a column of the record table. */
export function cellText(record: MarcRecord, flavour: Flavour, column: string): string {
  if (!isSummary(column)) return valuesAt(record, column).join(' | ');
  for (const path of summary[flavour][column]) {
    const [value = ''] = valuesAt(record, path);
    const text = column === 'year' ? /\d[\du]{3}/.exec(value)?.[0] : value.replace(/[\s,:;/=]+$/, '');
    if (text) return text;
  }
  return '';
}

/** `nonFiling` is the title field whose second indicator counts the characters to skip. */
const FILED: Record<Flavour, { readonly title: unknown; readonly nonFiling?: string }> = summary;

/** The cell without what filing skips: an initial article, and leading punctuation. */
export function sortText(record: MarcRecord, flavour: Flavour, column: string): string {
  const title =
    column === 'title' ? record.fields.find(({ tag }) => tag === FILED[flavour].nonFiling) : undefined;
  const text = cellText(record, flavour, column);
  const unmarked = text.replace(/^(<<.*?>>|[\u0088\u0098].*?[\u0089\u009c])/, '');
  const skipped = unmarked === text && title?.kind === 'data' ? Number(title.ind2) || 0 : 0;
  return unmarked.slice(skipped).replace(/^[^\p{L}\p{N}]+/u, '');
}
