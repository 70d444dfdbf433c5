import { Worker } from 'node:worker_threads';
import type { Format, RecordEntry, WriteOptions } from '../formats/index.ts';
import type { Rewritten } from './batch.ts';
import type { ConversionSettings } from './converting.ts';

export interface ThreadSettings {
  readonly conversion: ConversionSettings;
  readonly format: Format;
  readonly writing: WriteOptions;
}

/** Records side by side, as bytes: copying them as objects would cost as much as converting them. */
export interface Parcel {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly lengths: readonly number[];
}

/** The same from both folders of the build that this code may be in. */
const SCRIPT = new URL(/* @vite-ignore */ '../cli/thread-main.js', import.meta.url);

/** Enough that the thread does not run dry while the main one is busy with batches of its own. */
const MOST_BATCHES = 12;

function parcelOf(records: readonly Uint8Array[]): Parcel {
  const lengths = records.map(({ length }) => length);
  const bytes = new Uint8Array(lengths.reduce((sum, length) => sum + length, 0));
  let at = 0;
  for (const record of records) {
    bytes.set(record, at);
    at += record.length;
  }
  return { bytes, lengths };
}

/** A second thread that converts and writes batches of a large input. */
export class ConversionThread {
  readonly #worker: Worker;
  readonly #waiting: { done(result: Rewritten): void; fail(error: Error): void }[] = [];
  #isReady = false;
  #failure: Error | undefined;

  constructor(settings: ThreadSettings) {
    this.#worker = new Worker(SCRIPT, { workerData: settings });
    this.#worker.on('message', (message: Rewritten | 'ready') => {
      if (message === 'ready') this.#isReady = true;
      else this.#waiting.shift()?.done(message);
    });
    this.#worker.on('error', (error) => {
      this.#failure = error;
      for (const { fail } of this.#waiting) fail(error);
    });
  }

  /** Undefined when the thread has enough to do, or when a record is more than its bytes say. */
  offer(entries: readonly RecordEntry[]): Promise<Rewritten> | undefined {
    if (this.#failure) throw this.#failure;
    if (!this.#isReady || this.#waiting.length >= MOST_BATCHES) return undefined;
    const records = entries.map(({ verbatim, bytes }) => (verbatim ? bytes : undefined));
    if (!records.every((bytes) => bytes !== undefined)) return undefined;
    const parcel = parcelOf(records);
    this.#worker.postMessage(parcel, [parcel.bytes.buffer]);
    return new Promise((done, fail) => this.#waiting.push({ done, fail }));
  }

  async close(): Promise<void> {
    await this.#worker.terminate();
  }
}
