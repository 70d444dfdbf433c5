import type { ByteEncoding, Decode, Encoding, Format, RecordEntry } from '../../../formats/index.ts';
import {
  MISLABEL_RULE,
  isPlainlyWritable,
  mislabelNotices,
  parseLegacy,
  parseVerbatim,
  readBatches,
} from '../../../formats/index.ts';
import type { Finding, Message, Original } from '../../../record/index.ts';
import { InputError, defineMessages, faultMessage } from '../../../record/index.ts';
import { pack, unpack } from '../../storage/packing.ts';
import { IS_TABLE } from './is-table.ts';
import type { Job } from '../jobs.ts';

/** Where a record's bytes lie: in its file if it is ISO 2709 that needs no repair, otherwise packed in a blob of ours. */
export interface Span {
  /** Where the record starts in its file: see `Anchor`. */
  readonly start: number;
  /** Undefined for the file's own bytes. */
  readonly blob?: Blob;
  readonly offset: number;
  readonly length: number;
  /** Set for bytes of the file that are not UTF-8. */
  readonly legacy?: ByteEncoding;
  readonly notes?: readonly Finding[];
  /** Most UNIMARC records have this one note. It is made anew each time, as its fix would keep the record in memory. */
  readonly isMislabelled?: boolean;
  /** The record is known to fit ISO 2709 in UTF-8. */
  readonly isWritable?: boolean;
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
const BATCH_RECORDS = 512;
const LINE_FEED = 0x0a;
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

function isInFile({ verbatim, isSoundLegacy }: RecordEntry): boolean {
  return verbatim || isSoundLegacy === true;
}

/** Records in a legacy encoding share the notice that says so, through `notices`. */
function spanInFile(entry: RecordEntry, notices: Map<string, readonly Finding[]>): Span {
  const [start, length, { findings, encoding }] = [startOf(entry), entry.bytes?.length ?? 0, entry];
  const isWritable = isPlainlyWritable(entry);
  if (entry.isSoundLegacy) {
    const key = `${encoding} ${findings[0]?.rule}`;
    if (!notices.has(key)) notices.set(key, findings);
    return {
      start,
      offset: start,
      length,
      legacy: encoding as ByteEncoding,
      notes: notices.get(key),
      isWritable,
    };
  }
  const isMislabelled = findings.length === 1 && findings[0]?.rule === MISLABEL_RULE;
  const notes = findings.length > 0 && !isMislabelled ? findings : undefined;
  return { start, offset: start, length, notes, isMislabelled, isWritable };
}

/** Gathers the spans of many small batches, as each blob costs a call to the browser, and again when it is read. */
class SpanList {
  format: Format | undefined;
  encoding: Encoding | undefined;
  /** A record that is not in the file is its start and its packed line, until the blob is made. */
  readonly #places: (Span | { readonly start: number; readonly line: string })[] = [];
  readonly #notices = new Map<string, readonly Finding[]>();
  #characters = 0;

  add(entry: RecordEntry): void {
    if (!this.encoding || (this.encoding === 'utf-8' && entry.encoding !== 'utf-8'))
      [this.format, this.encoding] = [entry.format, entry.encoding];
    if (isInFile(entry)) this.#places.push(spanInFile(entry, this.#notices));
    else {
      const line = `${packEntry(entry)}\n`;
      this.#places.push({ start: startOf(entry), line });
      this.#characters += line.length;
    }
  }

  isFull(): boolean {
    return this.#places.length >= BATCH_RECORDS || this.#characters >= CHUNK_BYTES;
  }

  toBatch(): IndexedBatch {
    // A blob of many parts is slow to make and to read, so they are lines of one.
    const bytes = encoder.encode(this.#places.map((place) => ('line' in place ? place.line : '')).join(''));
    const blob = bytes.length > 0 ? new Blob([bytes]) : undefined;
    let end = 0;
    const spans = this.#places.map((place): Span => {
      if (!('line' in place)) return place;
      const offset = end;
      end = bytes.indexOf(LINE_FEED, offset) + 1;
      return { start: place.start, blob, offset, length: end - offset };
    });
    return { spans, format: this.format, encoding: this.encoding };
  }
}

/** Finds the records in a file's bytes. The first are told at once, and none is lost when the reading fails. */
export async function* indexFile(
  bytes: () => Blob,
  encoding: Encoding | undefined,
  job: Job,
): AsyncGenerator<IndexedBatch> {
  let [list, isFirst] = [new SpanList(), true];
  try {
    for await (const entries of readBatches(chunksOf(bytes, job), { encoding })) {
      for (const entry of entries) list.add(entry);
      if (!isFirst && !list.isFull()) continue;
      const full = list;
      [list, isFirst] = [new SpanList(), false];
      yield full.toBatch();
    }
  } catch (error) {
    if (list.format) yield list.toBatch();
    throw error;
  }
  if (list.format) yield list.toBatch();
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

/** The record in the bytes that a span names. `decode` is given for a `legacy` one. */
export function originalAt(
  { blob, notes = [], isMislabelled }: Span,
  bytes: Uint8Array,
  decode?: Decode,
): Original {
  if (blob) return unpack(decoder.decode(bytes));
  const record = decode ? parseLegacy(bytes, decode) : parseVerbatim(bytes);
  return { state: { record }, notes: isMislabelled ? mislabelNotices(record, record.leader) : notes };
}
