import type { IDBPDatabase } from 'idb';
import { deleteDB, openDB } from 'idb';
import { recordId } from './file.ts';

/** Its values need no version: those of another build are never used. */
const VERSION = 1;
const STORE = 'blocks';

/** Records are checked, and their verdicts stored, in blocks of neighbours. No block spans two files. */
export const BLOCK_RECORDS = 512;

export function blockOf(id: number): number {
  return Math.floor(id / BLOCK_RECORDS);
}

interface Stored<Verdicts> {
  readonly conditions: string;
  readonly verdicts: Verdicts;
}

/**
 * The verdicts' own database, beside the workspace's. Only the worker writes to it. As verdicts can be worked out
 * again, no failure here is an error.
 */
export class VerdictShelf<Verdicts> {
  readonly #name: string;
  #database: Promise<IDBPDatabase | undefined>;

  constructor(workspace: string) {
    this.#name = `${workspace}-verdicts`;
    this.#database = this.#open().catch(() => undefined);
  }

  /** The block's verdicts, if they were reached under these conditions. */
  async get(block: number, conditions: string): Promise<Verdicts | undefined> {
    const stored = await this.#use<Stored<Verdicts> | undefined>((database) => database.get(STORE, block));
    return stored?.conditions === conditions ? stored.verdicts : undefined;
  }

  async put(block: number, conditions: string, verdicts: Verdicts): Promise<void> {
    const stored: Stored<Verdicts> = { conditions, verdicts };
    await this.#use((database) => database.put(STORE, stored, block));
  }

  /** Removes the blocks of all other files. */
  async keepOnly(files: readonly number[]): Promise<void> {
    const firstBlock = (file: number): number => blockOf(recordId(file, 0));
    await this.#use((database) => {
      const { store, done } = database.transaction(STORE, 'readwrite');
      const removals: Promise<void>[] = [];
      let from = -1;
      for (const file of [...files.toSorted((a, b) => a - b), Infinity]) {
        if (from < firstBlock(file))
          removals.push(store.delete(IDBKeyRange.bound(from, firstBlock(file), false, true)));
        from = firstBlock(file + 1);
      }
      return Promise.all([done, ...removals]);
    });
  }

  /** Frees the room that the verdicts take, and stores no more of them. */
  async giveUp(): Promise<void> {
    const opened = this.#database;
    this.#database = Promise.resolve(undefined);
    const database = await opened;
    database?.close();
    if (database) await deleteDB(this.#name).catch(() => undefined);
  }

  async #open(): Promise<IDBPDatabase> {
    const database = await openDB(this.#name, VERSION, {
      upgrade: (empty) => void empty.createObjectStore(STORE),
      blocking: () => database.close(),
    });
    return database;
  }

  #use<Result>(work: (database: IDBPDatabase) => Promise<Result>): Promise<Result | undefined> {
    return this.#database.then((database) => database && work(database)).catch(() => undefined);
  }
}
