import type { ByteEncoding, Decode } from '../../../formats/index.ts';
import { loadDecoder, parseVerbatim } from '../../../formats/index.ts';
import type { Original, RecordState } from '../../../record/index.ts';
import { WHOLE_RECORD, defineMessages } from '../../../record/index.ts';
import type { Change } from '../../storage/change.ts';
import { DELETED, readChange } from '../../storage/change.ts';
import { fileOf } from '../../storage/file.ts';
import { unpack } from '../../storage/packing.ts';
import type { BlobReader } from './blob-reader.ts';
import { GAP_BYTES, readRange } from './blob-reader.ts';
import { originalAt } from './indexing.ts';
import type { OpenFile, Slot } from './open-file.ts';

/** A record fetched from its file, with the change that was made to it. */
export interface LoadedRecord {
  readonly slot: Slot;
  readonly original: Original;
  readonly change: Change | undefined;
  readonly state: RecordState | undefined;
  /** Its ISO 2709 bytes, while it can go out as it came. */
  readonly verbatim?: Uint8Array;
}

/** What a `LoadedRecord` is made from. */
export interface UnparsedRecord {
  readonly slot: Slot;
  readonly change: Change | undefined;
  readonly bytes: Uint8Array | undefined;
}

export const loadingMessages = defineMessages({
  gone: {
    en: 'The browser no longer has the content of this file. The records that you edited are still here; open the file again for the rest.',
    cs: 'Prohlížeč už nemá obsah tohoto souboru. Záznamy, které jste upravili, zůstaly; ostatní získáte novým otevřením souboru.',
  },
});

const NO_ORIGINAL: Original = { state: undefined, notes: [] };
const GONE: Original = {
  state: undefined,
  notes: [
    {
      rule: 'file-unreadable',
      severity: 'error',
      location: WHOLE_RECORD,
      message: loadingMessages.gone(),
      fixes: [],
    },
  ],
};

const encoder = new TextEncoder();

/** Records that are fetched in one read. Those without a blob need none. */
interface Run {
  readonly open: OpenFile;
  readonly blob: Blob | undefined;
  readonly start: number;
  end: number;
  buffer?: ArrayBuffer;
}

type Decoders = ReadonlyMap<ByteEncoding, Decode>;

/** For those of the records that lie in their file in a legacy encoding. */
export async function decodersFor(slots: readonly Slot[]): Promise<Decoders> {
  const decoders = new Map<ByteEncoding, Decode>();
  for (const { span } of slots) {
    const legacy = span?.form.legacy;
    if (legacy && !decoders.has(legacy)) decoders.set(legacy, await loadDecoder(legacy, new Uint8Array()));
  }
  return decoders;
}

function loaded({ slot, change, bytes }: UnparsedRecord, decoders: Decoders): LoadedRecord {
  const form = slot.span?.form;
  const { original: added, edited }: { original?: string; edited?: string } = change
    ? readChange(change)
    : {};
  let [original, verbatim] = [edited ? NO_ORIGINAL : GONE, form?.blob || form?.legacy ? undefined : bytes];
  if (form && bytes) original = originalAt(form, bytes, form.legacy && decoders.get(form.legacy));
  else if (added?.startsWith('"')) {
    verbatim = encoder.encode(JSON.parse(added) as string);
    original = { state: { record: parseVerbatim(verbatim) }, notes: [] };
  } else if (added) original = unpack(added);
  if (!edited) return { slot, original, change, state: original.state, verbatim };
  return { slot, original, change, state: edited === DELETED ? undefined : unpack(edited).state };
}

function* recordsIn(placed: readonly (readonly [Slot, Run])[]): Generator<UnparsedRecord> {
  for (const [slot, { open, start, buffer }] of placed) {
    const bytes = buffer && slot.span && new Uint8Array(buffer, slot.span.offset - start, slot.span.length);
    yield { slot, change: open.changes.get(slot.id), bytes };
  }
}

/** Each record is parsed as it is reached, because keeping many alive triples the time, all spent collecting garbage. */
export function* parseEach(records: Iterable<UnparsedRecord>, decoders: Decoders): Generator<LoadedRecord> {
  for (const record of records) yield loaded(record, decoders);
}

/** Fetches records. The result can be walked once. */
export async function loadRecords(
  slots: readonly Slot[],
  files: ReadonlyMap<number, OpenFile>,
  reader?: BlobReader,
): Promise<Iterable<LoadedRecord>> {
  return parseEach(await loadUnparsed(slots, files, reader), await decodersFor(slots));
}

/** Bytes that the browser has lost fail no other record. A `reader` serves calls that work through a file. */
export async function loadUnparsed(
  slots: readonly Slot[],
  files: ReadonlyMap<number, OpenFile>,
  reader?: BlobReader,
): Promise<Iterable<UnparsedRecord>> {
  const [runs, placed]: [Run[], [Slot, Run][]] = [[], []];
  // A repaired record lies in another blob than its neighbours, and must not cut their run in two.
  const lastRuns = new Map<Blob | undefined, Run>();
  for (const slot of slots) {
    const open = files.get(fileOf(slot.id));
    if (!open) continue;
    const { offset = 0, length = 0 } = slot.span ?? {};
    const blob = slot.span && (slot.span.form.blob ?? open.file.bytes);
    let run = lastRuns.get(blob);
    if (run?.open !== open || offset < run.end || offset - run.end >= GAP_BYTES) {
      run = { open, blob, start: offset, end: offset };
      runs.push(run);
      lastRuns.set(blob, run);
    }
    run.end = offset + length;
    placed.push([slot, run]);
  }
  const reads = runs.map(async (run) => {
    const { open, blob, start, end } = run;
    if (!blob) return;
    // The stream is kept for the file, and is not given up for the blob of a repaired record.
    const isFile = blob === open.file.bytes;
    try {
      run.buffer = await (reader && isFile ? reader.read(blob, start, end) : readRange(blob, start, end));
    } catch {
      open.fault = loadingMessages.gone();
    }
  });
  await Promise.all(reads);
  return recordsIn(placed);
}
