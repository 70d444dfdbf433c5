import type { IDBPDatabase, IDBPObjectStore } from 'idb';
import { openDB } from 'idb';
import type { Contents, PartName, Shelf } from '../../authority/index.ts';
import { NO_CONTENTS } from '../../authority/index.ts';
import { withArrays, withBlobs } from './array-blobs.ts';

/** A change to what the stores hold, `matchKey` and `Heading` included, needs the next version. */
const VERSION = 1;
const CONTENTS = 'contents';

/** The authority index's own database, beside the workspace's. Only the worker writes to it. */
export class AuthorityShelf implements Shelf {
  readonly #database: IDBPDatabase;
  #reading: IDBPObjectStore | undefined;

  private constructor(database: IDBPDatabase) {
    this.#database = database;
  }

  static async open(workspace: string): Promise<AuthorityShelf> {
    const database = await openDB(`${workspace}-authorities`, VERSION, {
      upgrade(empty) {
        for (const store of [CONTENTS, 'parts']) empty.createObjectStore(store);
      },
      blocking: () => database.close(),
    });
    return new AuthorityShelf(database);
  }

  /** Lets the page tell whether there is an index without starting the worker. */
  static async isFilled(workspace: string): Promise<boolean> {
    const shelf = await AuthorityShelf.open(workspace);
    return (await shelf.#database.count(CONTENTS).finally(() => shelf.#database.close())) > 0;
  }

  async contents(): Promise<Contents> {
    return ((await this.#database.get(CONTENTS, CONTENTS)) as Contents | undefined) ?? NO_CONTENTS;
  }

  async setContents(contents: Contents): Promise<void> {
    // On the disk before the workspace lets go of the files that it was made from.
    const { store, done } = this.#database.transaction(CONTENTS, 'readwrite', { durability: 'strict' });
    await Promise.all([contents.segments.length > 0 ? store.put(contents, CONTENTS) : store.clear(), done]);
  }

  async get(segment: string, part: PartName): Promise<unknown> {
    try {
      return await withArrays(await this.#parts().get([segment, part]));
    } catch {
      // Once the site's data is cleared, records must still be checked and exported, if without authorities.
      return undefined;
    }
  }

  /** Reads that are asked for together share a transaction, which costs more than the reading. */
  #parts(): IDBPObjectStore {
    if (this.#reading) return this.#reading;
    const { store, done } = this.#database.transaction('parts');
    done.catch(() => undefined);
    queueMicrotask(() => (this.#reading = undefined));
    return (this.#reading = store as IDBPObjectStore);
  }

  async put(segment: string, parts: ReadonlyMap<PartName, unknown>): Promise<void> {
    const { store, done } = this.#database.transaction('parts', 'readwrite');
    await Promise.all([
      done,
      ...[...parts].map(([part, value]) => store.put(withBlobs(value), [segment, part])),
    ]);
  }

  async sweep(): Promise<void> {
    const kept = (await this.contents()).segments.map(({ name }) => name);
    for (let rest: IDBKeyRange = IDBKeyRange.lowerBound([]); ;) {
      const [segment] = ((await this.#database.getKey('parts', rest)) ?? []) as string[];
      if (segment === undefined) return;
      // An array sorts after every number and string.
      const end = [segment, []];
      if (!kept.includes(segment)) await this.#database.delete('parts', IDBKeyRange.bound([segment], end));
      rest = IDBKeyRange.lowerBound(end);
    }
  }

  async alone<Result>(change: () => Promise<Result>): Promise<Result> {
    // Otherwise a second tab would sweep away what the first is loading. Plain http has no locks.
    const locks = (globalThis.navigator as Partial<Navigator> | undefined)?.locks;
    return locks ? locks.request(this.#database.name, change) : change();
  }
}
