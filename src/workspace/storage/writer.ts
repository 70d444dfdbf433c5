import type { IDBPDatabase } from 'idb';
import type { Write } from './database.ts';

export type StorageFault = 'full' | 'unavailable';

export function storageFault(error: unknown): StorageFault {
  return error instanceof Error && error.name === 'QuotaExceededError' ? 'full' : 'unavailable';
}

export interface SavingStatus {
  readonly saving: boolean;
  /** Set while some of the work is not stored. */
  readonly storageFault?: StorageFault;
}

/** After this many writes the page gets a turn. */
const WRITES_IN_A_TASK = 500;
const RETRY_MILLISECONDS = 10_000;

function nameOf({ store, key }: Write): string {
  return `${store} ${typeof key === 'object' ? `from ${key.lower}` : key}`;
}

/** All or none of them are stored. */
async function commit(database: IDBPDatabase, writes: readonly Write[]): Promise<void> {
  const transaction = database.transaction([...new Set(writes.map(({ store }) => store))], 'readwrite');
  const send = async (): Promise<void> => {
    try {
      for (const [at, { store, key, value }] of writes.entries()) {
        const target = transaction.objectStore(store);
        const request = value === undefined ? target.delete(key) : target.put(value, key);
        // A request that fails aborts the transaction, which reports it.
        const answered = request.catch(() => undefined);
        if ((at + 1) % WRITES_IN_A_TASK === 0) await answered;
      }
      // Without this the commit waits for a reply to the page, which may be closing.
      transaction.commit();
    } catch (error) {
      if (transaction.error) throw transaction.error;
      // A request that is refused outright would let those before it be stored.
      transaction.abort();
      throw error;
    }
  };
  await Promise.all([send(), transaction.done]);
}

/** The one writer of the browser's storage. What could not be written is kept, and tried again. */
export class StorageWriter {
  readonly #onStatus: (status: SavingStatus) => void;
  /** The last write to each key that is not known to be stored. */
  readonly #unsaved = new Map<string, Write>();
  readonly #underWay = new Set<Promise<unknown>>();
  #database: IDBPDatabase | undefined;
  #fault: StorageFault | undefined;
  #lastRetry = 0;
  #stopped = false;

  constructor(onStatus: (status: SavingStatus) => void) {
    this.#onStatus = onStatus;
  }

  /** Only once its content has been read: a database that could not be restored is never written over. */
  connect(database: IDBPDatabase): void {
    this.#database = database;
    database.addEventListener('close', () => this.fail('unavailable'));
    this.retry();
  }

  fail(fault: StorageFault): void {
    [this.#database, this.#fault] = [undefined, fault];
    this.#report();
  }

  /** Another tab has the workspace from now on. */
  stop(): void {
    this.#stopped = true;
  }

  write(writes: readonly Write[]): void {
    if (writes.length === 0) return;
    for (const write of writes) {
      if (typeof write.key === 'object') this.#forget(write.store, write.key);
      // Deleted first, so that the map keeps the order of the writes.
      this.#unsaved.delete(nameOf(write));
      this.#unsaved.set(nameOf(write), write);
    }
    this.#send(writes);
  }

  /** Shows as saving while `work` prepares a write. */
  during(work: Promise<unknown>): void {
    const ended = work.finally(() => {
      this.#underWay.delete(ended);
      this.#report();
    });
    this.#underWay.add(ended);
    this.#report();
  }

  /** Resolves when no write is under way. */
  async idle(): Promise<void> {
    while (this.#underWay.size > 0) await Promise.allSettled(this.#underWay);
  }

  #forget(store: Write['store'], range: IDBKeyRange): void {
    for (const [name, write] of this.#unsaved) {
      if (write.store === store && typeof write.key !== 'object' && range.includes(write.key))
        this.#unsaved.delete(name);
    }
  }

  #send(writes: readonly Write[]): void {
    if (!this.#database || this.#stopped || writes.length === 0) return;
    const stored = (): void => {
      for (const write of writes)
        if (this.#unsaved.get(nameOf(write)) === write) this.#unsaved.delete(nameOf(write));
      if (!this.#fault || !this.#database) return;
      const madeRoom = writes.some(({ store, value }) => store === 'contents' && !value);
      if (this.#unsaved.size === 0) this.#fault = undefined;
      else if (madeRoom || Date.now() - this.#lastRetry > RETRY_MILLISECONDS) this.retry();
    };
    this.during(commit(this.#database, writes).then(stored, (error) => (this.#fault = storageFault(error))));
  }

  /** A file's bytes go apart from the edits, so that one file too large does not keep all edits out. */
  retry(): void {
    this.#lastRetry = Date.now();
    const writes = [...this.#unsaved.values()];
    const isFile = ({ store, value }: Write): boolean => store === 'contents' && value !== undefined;
    this.#send(writes.filter((write) => !isFile(write)));
    for (const write of writes.filter(isFile)) this.#send([write]);
  }

  #report(): void {
    this.#onStatus({ saving: this.#underWay.size > 0, storageFault: this.#fault });
  }
}
