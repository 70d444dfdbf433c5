import type { Format, RecordWriter, TableFormat, WriteItem } from '../formats/index.ts';
import { openWriter } from '../formats/index.ts';
import type { MarcRecord } from '../record/index.ts';
import { expectOptions, expectRecord } from './arguments.ts';
import type { Finding, MessageOptions } from './findings.ts';
import { publicFindings } from './findings.ts';

export interface WriteOptions extends MessageOptions {
  /** `mrc`, which is ISO 2709, unless given. */
  readonly format?: Format | TableFormat;
  /** The paths of the columns of `csv` and `xlsx`, such as `245$a`. In CSV, `language` chooses `;` or `,`. */
  readonly columns?: readonly string[];
  /** Leaves out FMT, SYS, CAT and their like. */
  readonly dropSystemFields?: boolean;
  /**
   * Called for each record that was left out or that writing changed; `number` counts from 1.
   * Without it, a record that the format cannot hold ends the output with an error.
   */
  readonly onFindings?: (result: { number: number; written: boolean; findings: readonly Finding[] }) => void;
}

/** UTF-8, made as it is asked for. Use it once: iterate over its chunks, or take it whole. */
export interface Output extends AsyncIterable<Uint8Array> {
  bytes(): Promise<Uint8Array>;
  text(): Promise<string>;
}

/** A record, or what `readRecords` or `convert` gave. */
export type Writable = MarcRecord | { readonly record: MarcRecord | undefined };

const RECORDS_IN_A_CHUNK = 64;

/** Tells of what writing changed or refused, as `onFindings` describes. */
export function writeOne(writer: RecordWriter, item: WriteItem, number: number, options: WriteOptions): void {
  const result = writer.write(item);
  const findings = publicFindings(result.findings, options);
  if (findings.length > 0) options.onFindings?.({ number, written: result.written, findings });
  if (!result.written && !options.onFindings) {
    throw new Error(`Record ${number}: ${findings.map(({ message }) => message).join(' ')}`);
  }
}

async function* outputChunks(
  items: Iterable<Writable> | AsyncIterable<Writable>,
  options: WriteOptions,
): AsyncGenerator<Uint8Array> {
  const writer = await openWriter(options.format ?? 'mrc', options);
  let number = 0;
  for await (const item of items) {
    const record = 'record' in item ? item.record : item;
    if (record) expectRecord(record);
    writeOne(writer, { record }, ++number, options);
    if (number % RECORDS_IN_A_CHUNK === 0) yield writer.flush();
  }
  yield writer.finish();
}

/** Writes records as one file, in flat memory when the output is iterated over. */
export function writeRecords(
  records: Iterable<Writable> | AsyncIterable<Writable>,
  options: WriteOptions = {},
): Output {
  expectOptions(options);
  return outputOf(() => outputChunks(records, options));
}

export function outputOf(start: () => AsyncGenerator<Uint8Array>): Output {
  let isUsed = false;
  function chunks(): AsyncGenerator<Uint8Array> {
    if (isUsed) throw new TypeError('The output of writeRecords can be used only once.');
    isUsed = true;
    return start();
  }
  async function whole(): Promise<Blob> {
    const parts: Uint8Array<ArrayBuffer>[] = [];
    for await (const chunk of chunks()) parts.push(chunk as Uint8Array<ArrayBuffer>);
    return new Blob(parts);
  }
  return {
    [Symbol.asyncIterator]: chunks,
    bytes: async () => new Uint8Array(await (await whole()).arrayBuffer()),
    text: async () => (await whole()).text(),
  };
}
