import { InputError, defineMessages, faultMessage } from '../../record/index.ts';
import type { Change } from '../storage/change.ts';
import { eachChange, idOf } from '../storage/change.ts';
import { fileOf, indexInFile, isAdded, letPageDraw } from '../storage/file.ts';
import type { Patch } from '../storage/transaction.ts';
import { patchFiles } from '../storage/transaction.ts';
import type { Reanchoring } from './reading/anchors.ts';
import { isAnchored, reanchor } from './reading/anchors.ts';
import { BlobReader } from './reading/blob-reader.ts';
import { indexFile } from './reading/indexing.ts';
import type { Job, Jobs } from './jobs.ts';
import type { LoadedRecord, UnparsedRecord } from './reading/loading.ts';
import { loadRecords, loadUnparsed, loadingMessages } from './reading/loading.ts';
import type { Slot } from './reading/open-file.ts';
import { OpenFile } from './reading/open-file.ts';

const messages = defineMessages({
  cancelled: {
    en: 'Reading was cancelled. Reload the page to read the rest.',
    cs: 'Načítání bylo přerušeno. Zbytek se načte po obnovení stránky.',
  },
});

const SCAN_RECORDS = 200;

export interface CollectionEvents {
  /** Hears of every change to the list, with the records whose content is new or gone. */
  changed(ids: readonly number[]): void;
  reanchored(file: number, outcome: Reanchoring): void;
}

/** All open records: their files stay blobs, and only an index and the changes are in memory. */
export class Collection {
  readonly #jobs: Jobs;
  readonly #events: CollectionEvents;
  readonly #waiting = new Set<() => void>();
  #files = new Map<number, OpenFile>();
  #joined: { parts: readonly (readonly Slot[])[]; slots: readonly Slot[] } = { parts: [], slots: [] };

  constructor(jobs: Jobs, events: CollectionEvents) {
    this.#jobs = jobs;
    this.#events = events;
  }

  /** In the order of the list. */
  files(): OpenFile[] {
    return [...this.#files.values()];
  }

  file(id: number): OpenFile | undefined {
    return this.#files.get(id);
  }

  /** Starts to read the files that are new, or have another encoding. */
  apply(patch: Patch): void {
    const [before, unread] = [this.#files, new Array<OpenFile>()];
    const files = patchFiles(
      this.files().map(({ file }) => file),
      patch,
    ).map((file) => {
      const open = before.get(file.id) ?? new OpenFile(file);
      if (file.kind === 'opened' && (!before.has(file.id) || open.file.encoding !== file.encoding))
        unread.push(open);
      open.file = file;
      return open;
    });
    this.#files = new Map(files.map((open) => [open.file.id, open]));
    const closed = [...before.values()].filter(({ file }) => !this.#files.has(file.id));
    const ids = [...closed, ...unread].flatMap((open) => open.live().map(({ id }) => id));
    for (const change of eachChange(patch.records)) {
      this.#files.get(fileOf(idOf(change)))?.put(change);
      ids.push(idOf(change));
    }
    for (const marks of patch.exported ?? []) this.#files.get(marks.file)?.setExported(marks);
    for (const open of unread) this.#read(open);
    this.#announce(ids);
  }

  isReading(): boolean {
    return this.files().some(({ reading }) => reading);
  }

  async allRead(): Promise<void> {
    while (this.isReading()) await Promise.all(this.files().map(({ reading }) => reading));
  }

  /** The records of one file, or of all. The same array until records come or go. */
  live(file?: number): readonly Slot[] {
    if (file !== undefined) return this.#files.get(file)?.live() ?? [];
    const parts = this.files().map((open) => open.live());
    const old = this.#joined.parts;
    if (parts.length !== old.length || parts.some((part, at) => part !== old[at])) {
      const [only = [], ...others] = parts;
      this.#joined = { parts, slots: others.length > 0 ? only.concat(...others) : only };
    }
    return this.#joined.slots;
  }

  slot(id: number): Slot | undefined {
    return this.#files.get(fileOf(id))?.slot(id);
  }

  changeOf(id: number): Change | undefined {
    return this.#files.get(fileOf(id))?.changes.get(id);
  }

  /** Waits until reading has passed the record, and its change is known to be its own. */
  async reach(id: number): Promise<void> {
    for (;;) {
      const open = this.#files.get(fileOf(id));
      if (!open?.reading || isAdded(id)) return;
      if (indexInFile(id) + 1 < open.slots.length && isAnchored(open, id)) return;
      await this.#nextNews();
    }
  }

  /** Waits until a file, or any file, has a record or is read to its end. */
  async firstRead(file?: number): Promise<void> {
    while (this.isReading() && this.live(file).length === 0) await this.#nextNews();
  }

  /** Waits until a file that is being read, or any, has so many records. False if the reading has ended instead. */
  async readTo(records: number, only?: OpenFile): Promise<boolean> {
    for (;;) {
      const reading = this.files().filter((open) => open.reading && open === (only ?? open));
      if (reading.length === 0) return false;
      if (reading.some(({ slots }) => slots.length >= records)) return true;
      await this.#nextNews();
    }
  }

  async fetchUnparsed(slots: readonly Slot[], reader: BlobReader): Promise<UnparsedRecord[]> {
    return [...(await loadUnparsed(slots, this.#files, reader))];
  }

  async fetch(slots: readonly Slot[]): Promise<LoadedRecord[]> {
    return [...(await loadRecords(slots, this.#files))];
  }

  /** Fetches records a few at a time, as the steps of a job. Each batch can be walked once. */
  async *scan(slots: readonly Slot[], job: Job): AsyncGenerator<Iterable<LoadedRecord>> {
    const reader = new BlobReader();
    const load = (at: number): Promise<Iterable<LoadedRecord>> =>
      loadRecords(slots.slice(at, at + SCAN_RECORDS), this.#files, reader);
    try {
      // The browser reads the next batch while this one is worked on.
      for (let at = 0, next = load(0); at < slots.length; at += SCAN_RECORDS) {
        const batch = await next;
        next = load(at + SCAN_RECORDS);
        await job.step(at / slots.length);
        yield batch;
      }
    } finally {
      reader.close();
    }
    job.signal.throwIfAborted();
  }

  #read(open: OpenFile): void {
    open.clearIndex();
    const { slots } = open;
    const isWanted = (): boolean => this.#files.get(open.file.id) === open && open.slots === slots;
    const read = async (): Promise<boolean> => {
      const finished = (await this.#jobs.run('read', (job) => this.#index(open, isWanted, job))) ?? false;
      if (isWanted() && !finished) open.fault = messages.cancelled();
      const outcome = isWanted() ? await reanchor(open) : undefined;
      if (!isWanted()) return true;
      open.reading = undefined;
      if (outcome) {
        this.apply(outcome.patch);
        this.#events.reanchored(open.file.id, outcome);
      }
      this.#announce([]);
      return finished;
    };
    open.reading = read();
  }

  async #index(open: OpenFile, isWanted: () => boolean, job: Job): Promise<true> {
    const bytes = (): Blob => {
      if (!open.file.bytes) throw new InputError(loadingMessages.gone());
      return open.file.bytes;
    };
    try {
      for await (const { spans, format, encoding } of indexFile(bytes, open.file.encoding, job)) {
        if (!isWanted()) break;
        open.append(spans);
        open.format ??= format;
        if (!open.encoding || open.encoding === 'utf-8') open.encoding = encoding ?? open.encoding;
        this.#announce([]);
        if (spans.length > 0 && spans.length === open.slots.length) await letPageDraw(bytes());
      }
    } catch (error) {
      job.signal.throwIfAborted();
      if (isWanted())
        open.fault = error instanceof DOMException ? loadingMessages.gone() : faultMessage(error);
    }
    return true;
  }

  #nextNews(): Promise<void> {
    return new Promise((resolve) => this.#waiting.add(resolve));
  }

  #announce(ids: readonly number[]): void {
    for (const wake of this.#waiting) wake();
    this.#waiting.clear();
    this.#events.changed(ids);
  }
}
