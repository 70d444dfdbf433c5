import { Worker } from 'node:worker_threads';
import type { RecordEntry } from '../../formats/index.ts';

/** Records side by side, as bytes: copying them as objects would cost as much as converting them. */
export interface PackedRecords {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly lengths: readonly number[];
  readonly context?: unknown;
}

/** The build may put this code in dist/cli or dist/lib; the path holds from both. */
const SCRIPT = new URL(/* @vite-ignore */ '../cli/thread-main.js', import.meta.url);

/** This many keep the thread at work while the main one is busy with batches of its own. */
const MOST_BATCHES = 12;

function packed(records: readonly Uint8Array[]): PackedRecords {
  const lengths = records.map(({ length }) => length);
  const bytes = new Uint8Array(lengths.reduce((sum, length) => sum + length, 0));
  let at = 0;
  for (const record of records) {
    bytes.set(record, at);
    at += record.length;
  }
  return { bytes, lengths };
}

/** A second thread that takes batches of a large input. `thread-main.ts` says what it does with them. */
export class BatchThread<Settings, Result> {
  readonly #worker: Worker;
  readonly #waiting: { done(result: Result): void; fail(error: Error): void }[] = [];
  #isReady = false;
  #failure: Error | undefined;

  constructor(settings: Settings) {
    this.#worker = new Worker(SCRIPT, { workerData: settings });
    this.#worker.on('message', (message: Result | 'ready') => {
      if (message === 'ready') this.#isReady = true;
      else this.#waiting.shift()?.done(message);
    });
    this.#worker.on('error', (error) => {
      this.#failure = error;
      for (const { fail } of this.#waiting) fail(error);
    });
  }

  /** Undefined when the thread has enough to do, or when a record was repaired and so differs from its bytes. */
  offer(entries: readonly RecordEntry[], context?: unknown): Promise<Result> | undefined {
    if (this.#failure) throw this.#failure;
    if (!this.#isReady || this.#waiting.length >= MOST_BATCHES) return undefined;
    const records = entries.map(({ verbatim, bytes }) => (verbatim ? bytes : undefined));
    if (!records.every((bytes) => bytes !== undefined)) return undefined;
    const batch = packed(records);
    this.#worker.postMessage({ ...batch, context }, [batch.bytes.buffer]);
    return new Promise((done, fail) => this.#waiting.push({ done, fail }));
  }

  async close(): Promise<void> {
    await this.#worker.terminate();
  }
}
