import { zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../../../record/index.ts';
import { Overflow, membersOf } from '../../archives/index.ts';
import { ByteQueue, decodeUtf8, encodeUtf8 } from '../../bytes.ts';
import { LIMITS, MEGABYTE } from '../../limits.ts';
import type { Sheet } from '../table.ts';
import { TOP_ROWS } from '../table.ts';
import { messages } from './messages.ts';
import { asShown, paddedStyles } from './xlsx-cells.ts';

const WORKBOOK = 'xl/workbook.xml';
const STYLES = 'xl/styles.xml';
/** A spreadsheet keeps no more digits of a number. */
const PRECISION = 15;

/** Unpacked as any archive is, with its checksums checked and its bytes counted. */
async function unpacked(chunks: AsyncGenerator<Uint8Array>): Promise<Map<string, string>> {
  const parts = new Map<string, string>();
  try {
    for await (const member of membersOf(chunks, { isWorkbook: true, unpackedBytes: LIMITS.workbookBytes })) {
      // A fault of the whole archive comes as a member without a name.
      const { name = WORKBOOK } = member;
      if (!/^xl\/.*\.xml(?:\.rels)?$/.test(name)) continue;
      const queue = new ByteQueue();
      for await (const chunk of member.chunks) queue.append(chunk);
      parts.set(name, decodeUtf8(queue.bytes));
    }
  } catch (error) {
    if (!(error instanceof Overflow)) throw error;
    throw new InputError(messages.largeWorkbook({ limit: LIMITS.workbookBytes / MEGABYTE }));
  }
  if (!parts.has(WORKBOOK)) throw new InputError(messages.notText());
  return parts;
}

/** Not compressed, so that the library has nothing to unpack: it would do so without a limit, in a worker of its own. */
function repacked(parts: ReadonlyMap<string, string>): Blob {
  const widths = paddedStyles(parts.get(STYLES) ?? '');
  const files = [...parts].map(([name, xml]) => {
    // The library knows only `1` for the dates that count from 1904.
    const text = name === WORKBOOK ? xml.replace('date1904="true"', 'date1904="1"') : asShown(xml, widths);
    return [name, encodeUtf8(text)] as const;
  });
  return new Blob([zipSync(Object.fromEntries(files), { level: 0 })]);
}

function cellText(value: unknown): string {
  if (value instanceof Date) {
    const iso = new Date(Math.round(value.getTime() / 1000) * 1000).toISOString();
    return iso.slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
  }
  if (typeof value !== 'number')
    return typeof value === 'boolean' ? String(value).toUpperCase() : String(value ?? '');
  const number = Number(value.toPrecision(PRECISION));
  return Math.abs(number) < 10 ** PRECISION ? String(number) : number.toExponential().toUpperCase();
}

export async function readXlsx(chunks: AsyncGenerator<Uint8Array>): Promise<Sheet[]> {
  const workbook = repacked(await unpacked(chunks));
  try {
    return (await readXlsxFile(workbook, { trim: false })).flatMap(({ sheet: name, data }) => {
      const rows = data
        .map((cells, at) => ({ number: at + 1, cells: cells.map(cellText) }))
        .filter(({ cells }) => cells.some((cell) => cell.trim() !== ''));
      return rows.length > 0 ? { name, top: rows.slice(0, TOP_ROWS), rows: [rows] } : [];
    });
  } catch (error) {
    throw new InputError(
      messages.badWorkbook({ cause: error instanceof Error ? error.message : String(error) }),
    );
  }
}
