import type { DBSchema, IDBPDatabase } from 'idb';
import { openDB } from 'idb';
import type { Change } from './storage/packing.ts';
import { isDeleted } from './storage/packing.ts';
import type { Settings } from './settings.ts';
import type { Source } from './source.ts';
import { madeBlob, recordId, sourceOf } from './source.ts';

/** A change to the stores or to what they hold needs the next version, and a tested migration. */
const VERSION = 1;

export interface Stored {
  readonly settings: Partial<Settings>;
  /** The id of the record on the screen. */
  readonly current: number;
  readonly unexported: boolean;
  readonly authorities: readonly File[];
}

interface Schema extends DBSchema {
  sources: { key: number; value: Source };
  changes: { key: number; value: Uint8Array };
  values: { key: keyof Stored; value: Stored[keyof Stored] };
}

export type StorageFault = 'full' | 'unavailable';

export function storageFault(error: unknown): StorageFault {
  return error instanceof Error && error.name === 'QuotaExceededError' ? 'full' : 'unavailable';
}

let opening: Promise<IDBPDatabase<Schema>> | undefined;

async function database(): Promise<IDBPDatabase<Schema>> {
  opening ??= openDB<Schema>('listek', VERSION, {
    upgrade(db) {
      db.createObjectStore('sources', { keyPath: 'id' });
      db.createObjectStore('changes');
      db.createObjectStore('values');
    },
    // A newer release in another tab must be able to upgrade.
    blocking: () => void opening?.then((db) => db.close()),
  });
  return opening;
}

export async function loadValue<Key extends keyof Stored>(key: Key): Promise<Stored[Key] | undefined> {
  return (await (await database()).get('values', key)) as Stored[Key] | undefined;
}

export async function saveValue<Key extends keyof Stored>(key: Key, value: Stored[Key]): Promise<void> {
  await (await database()).put('values', value, key);
}

function idsOf(source: number): IDBKeyRange {
  return IDBKeyRange.bound(recordId(source, 0), recordId(source + 1, 0), false, true);
}

/** Edits whose file was never saved, for lack of room or time, come back as records of their own. */
export async function loadSources(): Promise<Source[]> {
  const transaction = (await database()).transaction(['sources', 'changes'], 'readwrite');
  const [sources, changes] = [transaction.objectStore('sources'), transaction.objectStore('changes')];
  const saved = new Set(await sources.getAllKeys());
  for (let cursor = await changes.openKeyCursor(); cursor;) {
    const id = sourceOf(cursor.key);
    if (!saved.has(id)) {
      const edited = (await changes.getAll(idsOf(id))).filter((change) => !isDeleted(change));
      if (edited.length > 0) await sources.put({ id, kind: 'made', name: '', blob: madeBlob(edited) });
      await changes.delete(idsOf(id));
    }
    cursor = await cursor.continue(recordId(id + 1, 0));
  }
  const [all] = await Promise.all([sources.getAll(), transaction.done]);
  return all;
}

/** Returns the stored copy, which stays readable when the user's own file is changed or removed. */
export async function saveSource(source: Source): Promise<Source> {
  const db = await database();
  await db.put('sources', source);
  return (await db.get('sources', source.id)) ?? source;
}

export async function deleteSource(id: number): Promise<void> {
  const transaction = (await database()).transaction(['sources', 'changes'], 'readwrite');
  await Promise.all([
    transaction.objectStore('sources').delete(id),
    transaction.objectStore('changes').delete(idsOf(id)),
    transaction.done,
  ]);
}

export async function loadChanges(): Promise<Map<number, Change>> {
  const { store } = (await database()).transaction('changes');
  const [ids, changes] = await Promise.all([store.getAllKeys(), store.getAll()]);
  return new Map(ids.map((id, at) => [id, changes[at]]));
}

/** All or none of them are saved. */
export async function saveChanges(changes: ReadonlyMap<number, Change>): Promise<void> {
  const transaction = (await database()).transaction('changes', 'readwrite');
  const { store, done } = transaction;
  const write = async (): Promise<void> => {
    const requests: Promise<unknown>[] = [];
    try {
      for (const [id, change] of changes) requests.push(change ? store.put(change, id) : store.delete(id));
      // Without this the commit waits for a reply to the page, which may be closing.
      transaction.commit();
    } catch (error) {
      // A request that is refused outright would let those before it be saved.
      void Promise.allSettled(requests);
      transaction.abort();
      throw error;
    }
    await Promise.allSettled(requests);
  };
  await Promise.all([write(), done]);
}
