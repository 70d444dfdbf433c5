import Papa from 'papaparse';
import { InputError } from '../../../record/index.ts';
import { isAscii } from '../../charsets/declaration.ts';
import { conversionNotice, undecodableWarnings } from '../../charsets/notices.ts';
import { TextDecoding, detectUtf16, utf16ToUtf8 } from '../../charsets/stream.ts';
import { HEAD_BYTES } from '../../detect.ts';
import type { Encoding } from '../../entry.ts';
import { peek } from '../../input.ts';
import { LIMITS, MEGABYTE } from '../../limits.ts';
import type { Row, Sheet } from '../table.ts';
import { TOP_ROWS } from '../table.ts';
import { findHeader } from './header.ts';
import { messages } from './messages.ts';

/** In the order in which they win a tie. */
const SEPARATORS = ['\t', ';', ',', '|'];
/** Excel's own way to name the separator. It is no row. */
const SEPARATOR_LINE = /^"?sep=(.)"?[;,\t]*\n/i;

/** Splits text that arrives cut at any point into rows. */
class RowSplitter {
  readonly #separator: string;
  #waiting = '';
  #count = 0;

  constructor(separator: string) {
    this.#separator = separator;
  }

  push(text: string, isLast: boolean): Row[] {
    const rows: Row[] = [];
    this.#waiting += text;
    while (this.#takeWellQuoted(rows, isLast) || this.#waiting.length > LIMITS.recordBytes) {
      const end = `${this.#waiting}\n`.indexOf('\n');
      const row = this.#count + 1;
      if (end > LIMITS.recordBytes)
        throw new InputError(messages.longRow({ row, limit: LIMITS.recordBytes / MEGABYTE }));
      const cells = this.#waiting
        .slice(0, end)
        .split(this.#separator)
        .map((cell) => /^"((?:[^"]|"")*)"$/.exec(cell)?.[1]?.replaceAll('""', '"') ?? cell);
      // Spreadsheets copy a cell such as `"Válka" a jiné` without quoting it.
      const isUsual = this.#separator === '\t' && cells.every((cell) => cell.split('"').length % 2 === 1);
      this.#add(rows, cells, isUsual ? undefined : messages.quotes({ row }));
      this.#waiting = this.#waiting.slice(end + 1);
    }
    return rows;
  }

  /** True if it stopped before a row whose stray quotation mark would swallow the rows after it. */
  #takeWellQuoted(rows: Row[], isLast: boolean): boolean {
    let [taken, isStopped] = [0, false];
    const parser: Papa.Parser = new Papa.Parser({
      delimiter: this.#separator,
      newline: '\n',
      step: ({ data, errors, meta }: Papa.ParseStepResult<string[][]>) => {
        isStopped ||= errors.length > 0;
        if (isStopped) return parser.abort();
        this.#add(rows, data[0] ?? []);
        taken = meta.cursor;
      },
      // The fast mode does not tell where its last whole row ends.
      fastMode: false,
    });
    parser.parse(this.#waiting, 0, !isLast);
    this.#waiting = this.#waiting.slice(taken);
    return isStopped;
  }

  #add(rows: Row[], cells: string[], doubt?: Row['doubt']): void {
    this.#count += 1;
    if (cells.some((cell) => cell.trim() !== '')) rows.push({ number: this.#count, cells, doubt });
  }
}

function plainLines(text: string): string {
  return text.replace(/\r+\n?/g, '\n').replace(/\x1a$/, '');
}

/** The share of the rows that have the most usual number of cells, if that is more than one. */
function regularity(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows)
    if (cells.length > 1) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return Math.max(0, ...counts.values()) / Math.max(1, rows.length);
}

/** The separator is the one that gives the most known header cells, and then the most regular rows. */
export function splitStart(start: string, isWhole: boolean): { separator: string; text: string; top: Row[] } {
  const lines = plainLines(start.replace(/^\ufeff+/, ''));
  const [line = '', named] = SEPARATOR_LINE.exec(lines) ?? [];
  const text = lines.slice(line.length);
  const tried = (named ? [named] : SEPARATORS).map((separator) => {
    const top = new RowSplitter(separator).push(text.slice(0, 4 * HEAD_BYTES), isWhole).slice(0, TOP_ROWS);
    const known = findHeader(top)?.known ?? 0;
    // Under a header of one cell, a comma is part of the value.
    return {
      separator,
      text,
      top,
      score: known + (known === 1 && top[0]?.cells.length === 1 ? 0 : regularity(top) / 2),
    };
  });
  return tried.reduce((best, one) => (one.score > best.score ? one : best));
}

/** CSV or TSV, in any encoding and with any separator. */
export async function readCsv(input: AsyncGenerator<Uint8Array>, given?: Encoding): Promise<Sheet[]> {
  const { head, chunks: bytes } = await peek(input, HEAD_BYTES);
  const encoding = given ?? detectUtf16(head);
  const isUtf16 = encoding === 'utf-16le' || encoding === 'utf-16be';
  const chunks = isUtf16 ? utf16ToUtf8(bytes, encoding) : bytes;
  const decoding = new TextDecoding(isUtf16 ? 'utf-8' : encoding, undefined);
  let [isLast, held] = [false, ''];

  /** A carriage return at the end waits for its line feed. */
  async function nextText(): Promise<string> {
    const next = await chunks.next();
    isLast = next.done === true;
    const text = held + (await decoding.decode(next.done ? new Uint8Array(0) : next.value, isLast));
    held = !isLast && text.endsWith('\r') ? '\r' : '';
    return held ? text.slice(0, -1) : text;
  }

  let start = '';
  while (!isLast && start.length < 2 * HEAD_BYTES) start += await nextText();
  if (/^[^\n]*\0/.test(start.slice(0, HEAD_BYTES))) throw new InputError(messages.notText());
  const { separator, text } = splitStart(start, isLast && start.length < 4 * HEAD_BYTES);
  const splitter = new RowSplitter(separator);
  let first = splitter.push(text, isLast);
  while (!isLast && first.length < TOP_ROWS)
    first = first.concat(splitter.push(plainLines(await nextText()), isLast));

  async function* rows(): AsyncGenerator<Row[]> {
    yield first;
    while (!isLast) yield splitter.push(plainLines(await nextText()), isLast);
  }
  const sheet: Sheet = {
    name: '',
    top: first.slice(0, TOP_ROWS),
    rows: rows(),
    encoding: () => (isUtf16 ? encoding : (decoding.encoding ?? 'utf-8')),
    notesOn(record) {
      const { encoding: found = 'utf-8', certainty, hasUndecodable } = decoding;
      // A Czech spreadsheet saves CSV in Windows-1250, so that is not worth a notice on each record.
      const isUsual =
        found === 'utf-8' || (certainty !== 'unfit' && (given !== undefined || found === 'windows-1250'));
      return [
        ...(isUsual || isAscii(record) ? [] : [conversionNotice(found, certainty)]),
        ...(hasUndecodable ? undecodableWarnings(record, found) : []),
      ];
    },
  };
  return first.length > 0 ? [sheet] : [];
}
