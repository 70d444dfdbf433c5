import type {
  Encoding,
  Format,
  Input,
  ReadOptions as Reading,
  TableFormat,
  TableReader,
} from '../formats/index.ts';
import { isTableFormat, readBatches } from '../formats/index.ts';
import type { MarcRecord } from '../record/index.ts';
import { InputError, formatMessage } from '../record/index.ts';
import { expectOptions } from './arguments.ts';
import type { Finding, MessageOptions } from './findings.ts';
import { publicFindings } from './findings.ts';
import type { TableOptions } from './tables.ts';

/** Text, bytes, a File or Blob, or chunks of bytes such as a stream. A string is the content, never a path. */
export type Source =
  | string
  | Uint8Array
  | ArrayBuffer
  | Blob
  | Iterable<Uint8Array>
  | AsyncIterable<Uint8Array>
  | ReadableStream<Uint8Array>;

/** Format and encoding are detected from the content unless given. */
export interface ReadOptions extends MessageOptions, TableOptions {
  readonly format?: Format | TableFormat;
  readonly encoding?: Encoding;
}

export interface Entry {
  /** The record's place in the source, from 1. */
  readonly number: number;
  /** Only in a zip: the file that holds the record. `number` counts within it. */
  readonly member?: string;
  /** Undefined when nothing could be recovered; `findings` then says where and why. */
  readonly record: MarcRecord | undefined;
  /** The repairs made while reading. */
  readonly findings: readonly Finding[];
}

/** Not every browser can iterate over a ReadableStream. */
async function* chunksOfStream(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel();
  }
}

async function* checkedChunks(
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    if (!ArrayBuffer.isView(chunk))
      throw new TypeError('Expected chunks of bytes: open the stream without an encoding.');
    yield new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  }
}

export function readable(source: Source): Input {
  if (typeof source === 'string') return source;
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (source instanceof Blob) return chunksOfStream(source.stream());
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  return checkedChunks('getReader' in source ? chunksOfStream(source) : source);
}

export function reading(options: ReadOptions): Reading {
  const { format, encoding } = options;
  async function* tables(...table: Parameters<TableReader>): ReturnType<TableReader> {
    yield* (await (await import('./tables.ts')).tableReaderFor(options))(...table);
  }
  return isTableFormat(format) ? { isTable: true, encoding, tables } : { format, encoding, tables };
}

/** Reads a source of any size, in flat memory. Throws only when it holds no record at all or passes a limit. */
export async function* readRecords(source: Source, options: ReadOptions = {}): AsyncGenerator<Entry, void> {
  expectOptions(options);
  try {
    for await (const batch of readBatches(readable(source), reading(options))) {
      for (const { number, member, record, findings } of batch) {
        const entry = { number, record, findings: publicFindings(findings, options) };
        yield member === undefined ? entry : { ...entry, member };
      }
    }
  } catch (error) {
    if (error instanceof InputError) error.message = formatMessage(error.reason, options.language ?? 'en');
    throw error;
  }
}
