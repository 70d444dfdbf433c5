import type { IDBPDatabase } from 'idb';
import { openDB } from 'idb';
import type { Settings } from '../settings/settings.ts';
import type { Change, Changes } from './change.ts';
import { idOf, joinChanges } from './change.ts';
import type { WorkFile } from './file.ts';
import type { ExportMarks, UndoStep } from './transaction.ts';

/** A change to the stores or to what they hold needs the next version, and a tested migration. */
const VERSION = 2;
const STORES = ['files', 'contents', 'records', 'exported', 'history', 'values'] as const;

/** `sources` and `changes` exist only in a database that began as version 1, and are empty once it is migrated. */
export type StoreName = (typeof STORES)[number] | 'sources' | 'changes';

/** The store `values`. */
export interface Values {
  readonly settings: Partial<Settings>;
  /** The id of the record on the screen. */
  readonly shown: number;
  /** The id of the chosen file. */
  readonly chosen: number;
  /** Authority files as release 1.0.0 kept them, until they are indexed. */
  readonly authorities: readonly File[];
}

/** A write without a value deletes. */
export interface Write {
  readonly store: StoreName;
  readonly key: number | string | IDBKeyRange;
  readonly value?: unknown;
}

export interface StoredWorkspace {
  readonly values: Partial<Values>;
  readonly files: readonly WorkFile[];
  readonly records: readonly Changes[];
  readonly exported: readonly ExportMarks[];
  readonly history: readonly UndoStep[];
}

export async function openDatabase(name: string): Promise<IDBPDatabase> {
  const database = await openDB(name, VERSION, {
    upgrade(older) {
      for (const store of STORES) if (!older.objectStoreNames.contains(store)) older.createObjectStore(store);
    },
    // A newer release in another tab must be able to upgrade.
    blocking: () => database.close(),
  });
  return database;
}

const RECORDS_IN_A_READ = 2000;

/** Only reads, so that it works in full storage too. */
export async function loadWorkspace(database: IDBPDatabase): Promise<StoredWorkspace> {
  const transaction = database.transaction([...STORES]);
  const entries = async <Value>(name: (typeof STORES)[number]): Promise<Map<IDBValidKey, Value>> => {
    const store = transaction.objectStore(name);
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
    return new Map(keys.map((key, at) => [key, values[at] as Value]));
  };
  const records = async (): Promise<Changes[]> => {
    const lists: Changes[] = [];
    for (let range: IDBKeyRange | undefined; ;) {
      const changes: Change[] = await transaction.objectStore('records').getAll(range, RECORDS_IN_A_READ);
      const last = changes.at(-1);
      if (!last) return lists;
      lists.push(...joinChanges(changes));
      range = IDBKeyRange.lowerBound(idOf(last), true);
    }
  };
  const [values, files, contents, exported, history, lists] = await Promise.all([
    entries('values'),
    entries<WorkFile>('files'),
    entries<Blob>('contents'),
    entries<ExportMarks>('exported'),
    entries<UndoStep>('history'),
    records(),
    transaction.done,
  ]);
  return {
    values: Object.fromEntries(values) as Partial<Values>,
    files: [...files.values()].map((file) => ({ ...file, bytes: contents.get(file.id) })),
    records: lists,
    exported: [...exported.values()],
    history: [...history.values()],
  };
}
