import type { MarcRecord } from '../../../record/index.ts';
import { TextDecoding } from '../../charsets/stream.ts';
import type { ByteEncoding } from '../../charsets/decoder.ts';
import { wholeCharacters } from '../../charsets/utf8.ts';
import { HEAD_BYTES } from '../../detect.ts';
import type { RecordEntry } from '../../entry.ts';
import { TABLE, foreignFormat } from '../../junk/foreign.ts';
import type { Row } from '../table.ts';
import { splitStart } from './csv.ts';
import { asHeader, findHeader } from './header.ts';

const TAG = /^(?:\d{3}|[A-Z]{3})$/;

function hasCodes({ fields }: MarcRecord): boolean {
  return fields.some((field) => field.kind === 'data' && field.subfields.some(({ code }) => code !== 'a'));
}

/** Rows that start with an accession number read as fields too, but they have no leader and no subfield codes. */
function isMarc({ record, findings }: RecordEntry, text: string): boolean {
  if (!record) return false;
  return (
    !findings.some(({ rule }) => rule === 'leader-supplied') || hasCodes(record) || /[$‡ǂ\x1f|]a/.test(text)
  );
}

/**
 * Whether the start of a text is a table. What reads as MARC records never is, unless its very first row is a header
 * of paths. `readMarc` gives the records of a text, or none if it is refused.
 */
export async function isTableText(
  head: Uint8Array,
  encoding: ByteEncoding | undefined,
  readMarc: (text: string) => Promise<RecordEntry[]>,
): Promise<boolean> {
  const isWhole = head.length < HEAD_BYTES;
  const bytes = isWhole ? head : head.subarray(0, wholeCharacters(head));
  const start = await new TextDecoding(encoding, undefined).decode(bytes, true);
  const { top, text, separator } = splitStart(start, isWhole);
  const header = findHeader(top);
  const width = top[0]?.cells.length ?? 0;
  const isCopiedCells = separator === '\t' && width > 2 && top.every(({ cells }) => cells.length === width);
  // Tagged lines are never a table, however regular, though `003` and `DLC` alone would pass for two paths.
  const isBare = !header || (separator === '\t' && header.isPaths && !/[$/]/.test(header.row.cells.join()));
  if (isBare && top.every(({ cells }) => TAG.test(cells[0] ?? ''))) return false;
  if (!header) return (isCopiedCells || foreignFormat(text) === TABLE) && (await readMarc(text)).length === 0;
  const { row, known, isPaths } = header;
  if (isPaths && (known > 2 || (known > 1 && row.cells.some((cell) => /^\s*\w{3}[$/]/.test(cell))))) {
    const above = top.slice(0, top.indexOf(row)).map(({ cells }) => cells.join(' '));
    if ((await readMarc(above.join('\n'))).length === 0) return true;
  }
  const below = top.slice(top.indexOf(row) + 1);
  // A catalogue's display of one record has its labels down the first column, not across a header.
  const isLabel = (one: Row): boolean => asHeader({ ...one, cells: one.cells.slice(0, 1) }).known > 0;
  if (!isPaths && below.filter(isLabel).length > (known === 1 ? 0 : below.length / 2)) return false;
  const entries = await readMarc(text);
  const fitting = below.filter(
    ({ cells }) => cells.length > 1 === row.cells.length > 1 && cells.length <= row.cells.length,
  );
  if (entries.length === 0) return known > 1 || (below.length > 0 && fitting.length === below.length);
  const isRegular = below.length > 0 && below.every(({ cells }) => cells.length === row.cells.length);
  if (isPaths) return isRegular && (known > 1 || /[$/]/.test(row.cells[0] ?? '')) && !text.includes('\t');
  return known > 1 && 2 * fitting.length > below.length && !entries.some((entry) => isMarc(entry, text));
}
