import type { IDBPDatabase } from 'idb';
import type { Encoding } from '../../formats/index.ts';
import type { Write } from './database.ts';

/** A file, a paste, or records made in the app, as stored format 1 has them. */
export interface OldSource {
  readonly id: number;
  readonly kind: 'file' | 'paste' | 'made';
  readonly name: string;
  readonly blob: Blob;
  readonly encoding?: Encoding;
}

export interface OldWorkspace {
  readonly sources: readonly OldSource[];
  /** By source id × 10⁹ + index: the packed record in UTF-8, or no bytes for a deleted one. */
  readonly changes: ReadonlyMap<number, Uint8Array>;
  readonly current?: number;
  readonly unexported?: boolean;
}

/** Undefined when nothing of stored format 1 is left. */
export async function loadOldWorkspace(database: IDBPDatabase): Promise<OldWorkspace | undefined> {
  if (!database.objectStoreNames.contains('sources')) return undefined;
  const transaction = database.transaction(['sources', 'changes', 'values']);
  const [sources, keys, changes, current, unexported] = await Promise.all([
    transaction.objectStore('sources').getAll(),
    transaction.objectStore('changes').getAllKeys(),
    transaction.objectStore('changes').getAll(),
    transaction.objectStore('values').get('current'),
    transaction.objectStore('values').get('unexported'),
    transaction.done,
  ]);
  if (sources.length + keys.length === 0) return undefined;
  return {
    sources,
    changes: new Map(keys.map((key, at) => [Number(key), changes[at]])),
    current,
    unexported,
  };
}

/** To be written together with the migrated workspace, so that one of the two is always stored. */
export function oldWorkspaceRemoval(): Write[] {
  return [
    { store: 'sources', key: IDBKeyRange.lowerBound(0) },
    { store: 'changes', key: IDBKeyRange.lowerBound(0) },
    { store: 'values', key: 'current' },
    { store: 'values', key: 'unexported' },
  ];
}
