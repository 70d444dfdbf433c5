import type { Encoding, Format, RecordEntry } from '../../formats/index.ts';
import { parseVerbatim, readBatches } from '../../formats/index.ts';
import type { Finding, Message, Original } from '../../record/index.ts';
import { InputError, defineMessages, faultMessage } from '../../record/index.ts';
import { pack, unpack } from '../storage/packing.ts';
import { IS_TABLE } from './is-table.ts';
import type { Job } from './jobs.ts';

/** Where a record's bytes lie: in its file if it is clean ISO 2709, otherwise packed in a blob of ours. */
export interface Span {
  /** Where the record starts in its file: see `Anchor`. */
  readonly start: number;
  /** Undefined for the file's own bytes. */
  readonly blob?: Blob;
  readonly offset: number;
  readonly length: number;
  readonly notes?: readonly Finding[];
}

export interface IndexedBatch {
  readonly spans: readonly Span[];
  readonly format?: Format;
  readonly encoding?: Encoding;
}

export const indexingMessages = defineMessages({
  empty: { en: 'It holds no record.', cs: 'Neobsahuje žádný záznam.' },
});

const CHUNK_BYTES = 1 << 19;
const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** The blob is asked for anew at each read, as a file on the user's disk is swapped for our copy of it. */
export async function* chunksOf(blob: () => Blob, job: Job): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < blob().size; at += CHUNK_BYTES) {
    await job.step(at / blob().size);
    const chunk = blob().slice(at, at + CHUNK_BYTES);
    yield new Uint8Array(await chunk.arrayBuffer());
  }
}

function startOf({ offset, line }: RecordEntry): number {
  return offset ?? line ?? 0;
}

export function packEntry({ record, findings, bytes }: RecordEntry): string {
  return pack(record && { record }, findings, record ? undefined : bytes);
}

function spansOf(entries: readonly RecordEntry[]): Span[] {
  const packed = entries.map((entry) => (entry.verbatim ? undefined : encoder.encode(packEntry(entry))));
  const parts = packed.filter((bytes) => bytes !== undefined);
  const blob = parts.length > 0 ? new Blob(parts) : undefined;
  let end = 0;
  return entries.map((entry, at): Span => {
    const [start, length] = [startOf(entry), packed[at]?.length];
    if (length === undefined) {
      const notes = entry.findings.length > 0 ? entry.findings : undefined;
      return { start, offset: start, length: entry.bytes?.length ?? 0, notes };
    }
    end += length;
    return { start, blob, offset: end - length, length };
  });
}

/** Finds the records in a file's bytes. */
export async function* indexFile(
  bytes: () => Blob,
  encoding: Encoding | undefined,
  job: Job,
): AsyncGenerator<IndexedBatch> {
  for await (const entries of readBatches(chunksOf(bytes, job), { encoding })) {
    const telling = entries.find((entry) => entry.encoding !== 'utf-8') ?? entries[0];
    yield { spans: spansOf(entries), format: telling?.format, encoding: telling?.encoding };
  }
}

/** Stops the reading at a table, which the page then opens in its own way. */
export function refuseTable(): never {
  throw new InputError(IS_TABLE);
}

/** Reads as far as the first record. Resolves to the reason if there is none. */
export async function firstFault(bytes: Blob, job: Job): Promise<Message | undefined> {
  try {
    for await (const entries of readBatches(
      chunksOf(() => bytes, job),
      { tables: refuseTable },
    ))
      if (entries.length > 0) return undefined;
    return indexingMessages.empty();
  } catch (error) {
    return faultMessage(error);
  }
}

/** The record in the bytes that a span names. */
export function originalAt({ blob, notes = [] }: Span, bytes: Uint8Array): Original {
  return blob ? unpack(decoder.decode(bytes)) : { state: { record: parseVerbatim(bytes) }, notes };
}
