import type { Encoding, Format } from '../../formats/index.ts';
import { parseVerbatim } from '../../formats/index.ts';
import type { Message } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import { faultMessage } from '../../record/fault.ts';
import type { Original, RecordState } from '../../record/index.ts';
import type { Change } from '../storage/packing.ts';
import { isDeleted, unpack } from '../storage/packing.ts';
import type { Source } from '../source.ts';
import { indexInSource, letPageDraw, recordId, sourceOf } from '../source.ts';
import type { Span } from './indexing.ts';
import { indexSource } from './indexing.ts';
import type { Job, Jobs } from './jobs.ts';

/** A record's place among the open ones. */
export interface Slot {
  readonly id: number;
  readonly span: Span;
  /** Its number in the record list, from 1. */
  number: number;
}

/** A record fetched from its blob, with the change that was made to it. */
export interface Held {
  readonly slot: Slot;
  readonly original: Original;
  readonly change: Change;
  readonly state: RecordState | undefined;
  /** Its bytes in the file, while it can go out as it came. */
  readonly verbatim?: Uint8Array;
}

export interface SourceSummary extends Pick<Source, 'id' | 'kind' | 'name'> {
  readonly records: number;
  readonly format?: Format;
  readonly encoding?: Encoding;
  /** Why reading stopped before the end. */
  readonly fault?: Message;
}

/** Records that are fetched in one read. */
interface Run {
  readonly blob: Blob;
  readonly start: number;
  end: number;
  readonly slots: Slot[];
}

interface Shelf {
  source: Source;
  readonly slots: Slot[];
  format?: Format;
  encoding?: Encoding;
  fault?: Message;
  reading?: Promise<unknown>;
}

const messages = defineMessages({
  cancelled: {
    en: 'Reading was cancelled. Reload the page to read the rest.',
    cs: 'Načítání bylo přerušeno. Zbytek se načte po obnovení stránky.',
  },
});

const SCAN_RECORDS = 200;
/** Records this near each other in a blob are fetched in one read. */
const GAP_BYTES = 1 << 14;

/** All open records: their files stay blobs, and only an index and the changes are in memory. */
export class Collection {
  readonly #shelves = new Map<number, Shelf>();
  readonly #changes = new Map<number, Change>();
  readonly #jobs: Jobs;
  readonly #onChange: (ids: Iterable<number>) => void;
  readonly #waiting = new Set<() => void>();
  #live: Slot[] | undefined;

  /** `onChange` hears of every change to the list, with the records whose content is new or gone. */
  constructor(jobs: Jobs, onChange: (ids: Iterable<number>) => void) {
    this.#jobs = jobs;
    this.#onChange = onChange;
  }

  /** Reads a source, or reads it again. Resolves to false when that was cancelled. */
  async open(source: Source): Promise<boolean> {
    const old = this.#shelves.get(source.id);
    const shelf: Shelf = { source, slots: [] };
    this.#shelves.set(source.id, shelf);
    this.#listChanged(old?.slots.map(({ id }) => id));
    const reading = this.#jobs.run('read', (job) => this.#read(shelf, job));
    shelf.reading = reading;
    const finished = await reading;
    shelf.reading = undefined;
    if (!finished) shelf.fault = messages.cancelled();
    this.#listChanged();
    return finished ?? false;
  }

  /** Reads from another copy of the same bytes from now on. */
  adopt(source: Source): void {
    const shelf = this.#shelves.get(source.id);
    if (shelf) shelf.source = source;
  }

  close(source: number): void {
    const ids = this.#shelves.get(source)?.slots.map(({ id }) => id) ?? [];
    for (const id of ids) this.#changes.delete(id);
    this.#shelves.delete(source);
    this.#listChanged(ids);
  }

  sources(): SourceSummary[] {
    return [...this.#shelves.values()].map(
      ({ source: { id, kind, name }, slots, format, encoding, fault }) => ({
        ...{ id, kind, name, format, encoding, fault },
        records: slots.length,
      }),
    );
  }

  isReading(): boolean {
    return [...this.#shelves.values()].some(({ reading }) => reading);
  }

  async allRead(): Promise<void> {
    while (this.isReading()) await Promise.all([...this.#shelves.values()].map(({ reading }) => reading));
  }

  /** The records that are not deleted, in the order they were opened in. */
  live(): readonly Slot[] {
    if (this.#live) return this.#live;
    const live: Slot[] = [];
    for (const [, { slots }] of [...this.#shelves].sort(([a], [b]) => a - b)) {
      for (const slot of slots) if (!isDeleted(this.#changes.get(slot.id))) slot.number = live.push(slot);
    }
    return (this.#live = live);
  }

  /** Undefined for a record that is deleted, or not read yet. */
  slot(id: number): Slot | undefined {
    return isDeleted(this.#changes.get(id))
      ? undefined
      : this.#shelves.get(sourceOf(id))?.slots[indexInSource(id)];
  }

  /** Waits until reading has reached the record. */
  async reach(id: number): Promise<void> {
    for (;;) {
      const shelf = this.#shelves.get(sourceOf(id));
      if (!shelf?.reading || indexInSource(id) < shelf.slots.length) return;
      await new Promise<void>((resolve) => this.#waiting.add(resolve));
    }
  }

  changeOf(id: number): Change {
    return this.#changes.get(id);
  }

  /** Returns the changes that take these back. */
  change(changes: ReadonlyMap<number, Change>): Map<number, Change> {
    const before = new Map<number, Change>();
    for (const [id, change] of changes) {
      before.set(id, this.#changes.get(id));
      if (isDeleted(change) !== isDeleted(before.get(id))) this.#live = undefined;
      if (change) this.#changes.set(id, change);
      else this.#changes.delete(id);
    }
    this.#onChange(changes.keys());
    return before;
  }

  async fetch(slots: readonly Slot[]): Promise<Held[]> {
    return [...(await this.#load(slots))];
  }

  /**
   * Fetches records a few at a time, as the steps of a job. A batch can be walked once: each record is parsed
   * as it is reached, because keeping a batch of them alive triples the time, all spent collecting garbage.
   */
  async *scan(slots: readonly Slot[], job: Job): AsyncGenerator<Iterable<Held>> {
    for (let at = 0; at < slots.length; at += SCAN_RECORDS) {
      await job.step(at / slots.length);
      yield await this.#load(slots.slice(at, at + SCAN_RECORDS));
    }
    job.signal.throwIfAborted();
  }

  async #load(slots: readonly Slot[]): Promise<Iterable<Held>> {
    const runs: Run[] = [];
    for (const slot of slots) {
      const { offset, length, blob = this.#shelves.get(sourceOf(slot.id))?.source.blob } = slot.span;
      const run = runs.at(-1);
      if (run && run.blob === blob && offset >= run.end && offset - run.end < GAP_BYTES) {
        run.end = offset + length;
        run.slots.push(slot);
      } else if (blob) runs.push({ blob, start: offset, end: offset + length, slots: [slot] });
    }
    const reads = runs.map(async (run) => ({
      ...run,
      buffer: await run.blob.slice(run.start, run.end).arrayBuffer(),
    }));
    return this.#parse(await Promise.all(reads));
  }

  *#parse(runs: readonly (Run & { buffer: ArrayBuffer })[]): Generator<Held> {
    for (const { slots, start, buffer } of runs) {
      for (const slot of slots)
        yield this.#hold(slot, new Uint8Array(buffer, slot.span.offset - start, slot.span.length));
    }
  }

  #hold(slot: Slot, bytes: Uint8Array): Held {
    const { verbatim, notes = [] } = slot.span;
    const original = verbatim ? { state: { record: parseVerbatim(bytes) }, notes } : unpack(bytes);
    const change = this.#changes.get(slot.id);
    if (!change)
      return { slot, original, change, state: original.state, verbatim: verbatim ? bytes : undefined };
    return { slot, original, change, state: isDeleted(change) ? undefined : unpack(change).state };
  }

  async #read(shelf: Shelf, job: Job): Promise<true> {
    const { id } = shelf.source;
    try {
      for await (const { spans, format, encoding } of indexSource(() => shelf.source, job)) {
        if (this.#shelves.get(id) !== shelf) break;
        this.#shelve(shelf, spans);
        shelf.format ??= format;
        if (!shelf.encoding || shelf.encoding === 'utf-8') shelf.encoding = encoding ?? shelf.encoding;
        this.#announce([]);
        if (spans.length > 0 && spans.length === shelf.slots.length) await letPageDraw(shelf.source);
      }
    } catch (error) {
      job.signal.throwIfAborted();
      shelf.fault = faultMessage(error);
    }
    return true;
  }

  /** The list grows in place while its last source is read, so that a long file does not rebuild it. */
  #shelve({ source: { id }, slots }: Shelf, spans: readonly Span[]): void {
    if (sourceOf(this.#live?.at(-1)?.id ?? 0) > id) this.#live = undefined;
    for (const span of spans) {
      const slot = { id: recordId(id, slots.length), span, number: 0 };
      slots.push(slot);
      if (this.#live && !isDeleted(this.#changes.get(slot.id))) slot.number = this.#live.push(slot);
    }
  }

  #listChanged(gone: readonly number[] = []): void {
    this.#live = undefined;
    this.#announce(gone);
  }

  #announce(gone: readonly number[]): void {
    for (const wake of this.#waiting) wake();
    this.#waiting.clear();
    this.#onChange(gone);
  }
}
