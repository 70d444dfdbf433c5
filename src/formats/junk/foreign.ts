import known from '../../../fieldspecs/reading/foreign-formats.json';
import type { Label } from '../../record/index.ts';

export const TABLE: Label = { en: 'a table (CSV or TSV)', cs: 'tabulka (CSV nebo TSV)' };
const BINARY: Label = { en: 'a binary file of another program', cs: 'binární soubor jiného programu' };

const TABLE_ROWS = 3;

/** True when the first lines, quoted cells aside, all have the same number of one separator. */
function isTable(head: string): boolean {
  const rows = head
    .replace(/"[^"]*"/g, '')
    .split(/\r?\n/, 30)
    .slice(0, -1)
    .filter(Boolean);
  return [/\t/g, /;/g, /,/g].some((separator) => {
    const [first = 0, ...others] = rows.map((row) => row.match(separator)?.length ?? 0);
    return rows.length >= TABLE_ROWS && first > 0 && others.every((count) => count === first);
  });
}

/** What an input that is not MARC seems to be, from its first characters. */
export function foreignFormat(head: string): Label | undefined {
  const name = known.find(({ pattern }) => new RegExp(pattern, 'm').test(head))?.name;
  if (name) return name;
  if (isTable(head)) return TABLE;
  return head.includes('\0') && !head.includes('\x1e') ? BINARY : undefined;
}
