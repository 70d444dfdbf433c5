import { InputError } from '../record/index.ts';
import { Overflow, packingOf, readUnpacked } from './archives/index.ts';
import { decodeUtf8 } from './bytes.ts';
import type { ByteEncoding } from './charsets/decoder.ts';
import { TextDecoding, detectUtf16, utf16ToUtf8 } from './charsets/stream.ts';
import { HEAD_BYTES, declaredLabel, detectFormat } from './detect.ts';
import type { Format, ReadOptions, RecordEntry } from './entry.ts';
import { IsisReader, isIsis } from './isis/index.ts';
import { Iso2709Reader } from './iso2709/read.ts';
import { createJsonParser } from './json/read.ts';
import type { Input } from './input.ts';
import { chunksOf, peek } from './input.ts';
import { JunkGate, withLikelyFormat } from './junk/gate.ts';
import { loadTableReading } from './tables/index.ts';
import type { Reader } from './text-reader.ts';
import { TextReader } from './text-reader.ts';
import { createTextParser, isSirsi } from './text/index.ts';

async function createReader(head: string, format: Format, given: ByteEncoding | undefined): Promise<Reader> {
  if (format === 'mrc' && isIsis(head)) return new IsisReader(new Iso2709Reader(given));
  if (format === 'mrc') return new Iso2709Reader(given);
  const decoding = new TextDecoding(given, declaredLabel(head));
  if (format === 'xml') return new (await import('./xml/reader.ts')).XmlReader(decoding);
  return new TextReader(
    format,
    format === 'json' ? createJsonParser() : createTextParser(format, head),
    decoding,
  );
}

/** Spares most line text the loading of the table reader. */
const STARTS_AS_RECORD = /^\s*(?:(?:LDR|LAB|000)[ \t]+[\d#^ -]{5}|FMT[ \t]+[A-Z]{2}\s)/;

/** None if the text is refused. */
async function recordsIn(text: string): Promise<RecordEntry[]> {
  return readAll(text).catch((error: unknown) => (error instanceof InputError ? [] : Promise.reject(error)));
}

async function* readPlain(input: Input, options: ReadOptions): AsyncGenerator<RecordEntry[]> {
  const stream = chunksOf(input);
  try {
    let { head, chunks } = await peek(stream, HEAD_BYTES);
    const encoding = typeof input === 'string' ? 'utf-8' : (options.encoding ?? detectUtf16(head));
    const { tables } = options;
    // An archive gets this far only if it is an office document.
    if (tables && (options.isTable || packingOf(head))) return yield* tables(chunks, encoding);
    const isUtf16 = encoding === 'utf-16le' || encoding === 'utf-16be';
    if (isUtf16) ({ head, chunks } = await peek(utf16ToUtf8(chunks, encoding), HEAD_BYTES));
    const text = decodeUtf8(head);
    const sample = text.replace(/^\ufeff/, '');
    const format = options.format ?? detectFormat(sample);
    if (tables && format === 'line' && !options.format && !STARTS_AS_RECORD.test(sample)) {
      const given = isUtf16 ? 'utf-8' : encoding;
      if (await (await loadTableReading()).isTableText(head, given, recordsIn))
        return yield* tables(chunks, given);
    }
    const reader = await createReader(sample, format, isUtf16 ? 'utf-8' : encoding);
    // ISO 2709 skips a byte order mark itself, so that its offsets count from the start of the file.
    let mark = format !== 'mrc' && sample !== text ? 3 : 0;
    const label = (entries: RecordEntry[]): RecordEntry[] =>
      isUtf16 ? entries.map((entry) => ({ ...entry, encoding, verbatim: false })) : entries;
    // A format that the user names is taken at their word.
    const gate = format === 'line' && !options.format && !isSirsi(sample) ? new JunkGate() : undefined;
    let hasEntries = false;
    try {
      for (let isLast = false; !isLast; mark = 0) {
        const next = await chunks.next();
        const chunk = next.done ? new Uint8Array(0) : next.value.subarray(mark);
        isLast = next.done === true;
        const read = await reader.read(chunk, isLast);
        const entries = gate?.pass(chunk, read, isLast) ?? read;
        hasEntries ||= entries.length > 0;
        if (entries.length > 0) yield label(entries);
        if (reader.stoppedBy) throw reader.stoppedBy;
      }
    } catch (error) {
      if (error instanceof Overflow) throw error;
      throw error instanceof InputError && !hasEntries ? withLikelyFormat(error, sample) : error;
    }
  } finally {
    await stream.return(undefined);
  }
}

/**
 * The records of an input of any size, a batch for each chunk. Damage is repaired or reported on its record;
 * an InputError is thrown only when the input holds no record at all or passes a limit.
 */
export function readBatches(input: Input, options: ReadOptions = {}): AsyncGenerator<RecordEntry[]> {
  return readUnpacked(input, options, readPlain);
}

export async function readAll(input: Input, options?: ReadOptions): Promise<RecordEntry[]> {
  const batches: RecordEntry[][] = [];
  for await (const batch of readBatches(input, options)) batches.push(batch);
  return batches.flat();
}
