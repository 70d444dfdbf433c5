import type { Encoding, Format, RecordEntry } from '../../formats/index.ts';
import { readBatches } from '../../formats/index.ts';
import type { Finding } from '../../record/index.ts';
import { pack } from '../storage/packing.ts';
import type { Source } from '../source.ts';
import type { Job } from './jobs.ts';

/** Where a record's bytes lie: in its file if it is clean ISO 2709, otherwise packed in a blob of ours. */
export interface Span {
  /** Undefined for the source's own blob. */
  readonly blob?: Blob;
  readonly offset: number;
  readonly length: number;
  readonly verbatim: boolean;
  readonly notes?: readonly Finding[];
}

export interface IndexedBatch {
  readonly spans: readonly Span[];
  readonly format?: Format;
  readonly encoding?: Encoding;
}

const CHUNK_BYTES = 1 << 19;

export async function* chunksOf(blob: () => Blob, job: Job): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < blob().size; at += CHUNK_BYTES) {
    await job.step(at / blob().size);
    const chunk = blob().slice(at, at + CHUNK_BYTES);
    yield new Uint8Array(await chunk.arrayBuffer());
  }
}

function spansOf(entries: readonly RecordEntry[]): Span[] {
  const packed = entries.map((entry) => {
    if (entry.verbatim) return undefined;
    const { record, findings, bytes } = entry;
    return pack(record && { record }, findings, record ? undefined : bytes);
  });
  const parts = packed.filter((bytes) => bytes !== undefined);
  const blob = parts.length > 0 ? new Blob(parts) : undefined;
  let end = 0;
  return entries.map(({ offset = 0, bytes, findings }, at): Span => {
    const length = packed[at]?.length;
    if (length === undefined) {
      return {
        offset,
        length: bytes?.length ?? 0,
        verbatim: true,
        notes: findings.length > 0 ? findings : undefined,
      };
    }
    end += length;
    return { blob, offset: end - length, length, verbatim: false };
  });
}

async function* lineSpans(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<IndexedBatch> {
  let [start, passed] = [0, 0];
  for await (const chunk of chunks) {
    const spans: Span[] = [];
    for (let end = chunk.indexOf(0x0a); end >= 0; end = chunk.indexOf(0x0a, end + 1)) {
      spans.push({ offset: start, length: passed + end - start, verbatim: false });
      start = passed + end + 1;
    }
    passed += chunk.length;
    yield { spans };
  }
}

/** Finds the records of a source. It is asked for anew at each read, as its blob is swapped for the stored copy. */
export async function* indexSource(source: () => Source, job: Job): AsyncGenerator<IndexedBatch> {
  const chunks = chunksOf(() => source().blob, job);
  const { kind, encoding } = source();
  if (kind === 'made') return yield* lineSpans(chunks);
  for await (const entries of readBatches(chunks, { encoding: kind === 'paste' ? 'utf-8' : encoding })) {
    const telling = entries.find((entry) => entry.encoding !== 'utf-8') ?? entries[0];
    yield { spans: spansOf(entries), format: telling?.format, encoding: telling?.encoding };
  }
}
