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
import { BlobReader } from './blob-reader.ts';
import { IS_TABLE } from './is-table.ts';
import type { Job } from '../jobs.ts';

/** How the bytes of a span are read. The records of a file share a few forms. */
export interface SpanForm {
  /** Undefined for the file's own bytes. */
  readonly blob?: Blob;
  /** Set for bytes of the file that are not UTF-8. */
  readonly legacy?: ByteEncoding;
  readonly notes?: readonly Finding[];
  /** Most UNIMARC records have this one note. It is made anew each time, as its fix would keep the record in memory. */
  readonly isMislabelled?: boolean;
  /** The record is known to fit ISO 2709 in UTF-8. */
  readonly isWritable?: boolean;
}

/** Where a record's bytes lie: in its file if it is ISO 2709 that needs no repair, otherwise packed in a blob of ours. */
export interface Span {
  /** Where the record starts in its file: see `Anchor`. */
  readonly start: number;
  readonly offset: number;
  readonly length: number;
  readonly form: SpanForm;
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
const PLAIN: SpanForm = { isWritable: true };
const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** The blob is asked for anew at each read, as a file on the user's disk is swapped for our copy of it. */
export async function* chunksOf(blob: () => Blob, job: Job): AsyncGenerator<Uint8Array> {
  const reader = new BlobReader();
  try {
    for (let at = 0; at < blob().size; at += CHUNK_BYTES) {
      await job.step(at / blob().size);
      yield new Uint8Array(await reader.read(blob(), at, at + CHUNK_BYTES));
    }
  } finally {
    reader.close();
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

/** Records share their form through `forms`, unless they have notes of their own. */
function formInFile(entry: RecordEntry, forms: Map<string, SpanForm>): SpanForm {
  const { findings, encoding, isSoundLegacy } = entry;
  const isWritable = isPlainlyWritable(entry);
  if (isWritable && !isSoundLegacy && findings.length === 0) return PLAIN;
  const isMislabelled = findings.length === 1 && findings[0]?.rule === MISLABEL_RULE;
  // The one note of a sound legacy record names its encoding.
  if (findings.length > 0 && !isMislabelled && !isSoundLegacy) return { notes: findings, isWritable };
  const key = `${encoding} ${findings[0]?.rule} ${isWritable}`;
  const form =
    forms.get(key) ??
    (isSoundLegacy
      ? { legacy: encoding as ByteEncoding, notes: findings, isWritable }
      : { isMislabelled, isWritable });
  forms.set(key, form);
  return form;
}

/** Gathers the spans of many small batches, as each blob costs a call to the browser, and again when it is read. */
class SpanList {
  format: Format | undefined;
  encoding: Encoding | undefined;
  /** A record that is not in the file is its start and its packed line, until the blob is made. */
  readonly #places: (Span | { readonly start: number; readonly line: string })[] = [];
  readonly #forms = new Map<string, SpanForm>();
  #characters = 0;

  add(entry: RecordEntry): void {
    if (!this.encoding || (this.encoding === 'utf-8' && entry.encoding !== 'utf-8'))
      [this.format, this.encoding] = [entry.format, entry.encoding];
    const start = startOf(entry);
    if (isInFile(entry)) {
      const form = formInFile(entry, this.#forms);
      this.#places.push({ start, offset: start, length: entry.bytes?.length ?? 0, form });
    } else {
      const line = `${packEntry(entry)}\n`;
      this.#places.push({ start, line });
      this.#characters += line.length;
    }
  }

  isFull(): boolean {
    return this.#places.length >= BATCH_RECORDS || this.#characters >= CHUNK_BYTES;
  }

  toBatch(): IndexedBatch {
    // A blob of many parts is slow to make and to read, so they are lines of one.
    const bytes = encoder.encode(this.#places.map((place) => ('line' in place ? place.line : '')).join(''));
    const form = { blob: bytes.length > 0 ? new Blob([bytes]) : undefined };
    let end = 0;
    const spans = this.#places.map((place): Span => {
      if (!('line' in place)) return place;
      const offset = end;
      end = bytes.indexOf(LINE_FEED, offset) + 1;
      return { start: place.start, offset, length: end - offset, form };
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
  { blob, notes = [], isMislabelled }: SpanForm,
  bytes: Uint8Array,
  decode?: Decode,
): Original {
  if (blob) return unpack(decoder.decode(bytes));
  const record = decode ? parseLegacy(bytes, decode) : parseVerbatim(bytes);
  return { state: { record }, notes: isMislabelled ? mislabelNotices(record, record.leader) : notes };
}
