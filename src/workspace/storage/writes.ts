import { eachChange, idOf, isUntouched } from './change.ts';
import type { Values, Write } from './database.ts';
import type { WorkFile } from './file.ts';
import { recordId } from './file.ts';
import type { Patch } from './transaction.ts';

export function valueWrite<Key extends keyof Values>(key: Key, value: Values[Key] | undefined): Write {
  return { store: 'values', key, value };
}

/** What stores a patch. `files` are the workspace's files once it is applied. */
export function patchWrites(patch: Patch, files: readonly WorkFile[]): Write[] {
  const writes: Write[] = [];
  for (const change of patch.files ?? []) {
    const file = files.find(({ id }) => id === change.id);
    if (!file) continue;
    const { bytes, borrowed, ...value } = file;
    writes.push({ store: 'files', key: file.id, value });
    if (change.bytes && !borrowed) writes.push({ store: 'contents', key: file.id, value: bytes });
  }
  for (const change of eachChange(patch.records)) {
    // Copied, since storing a view stores the whole buffer behind it.
    writes.push({
      store: 'records',
      key: idOf(change),
      value: isUntouched(change) ? undefined : change.slice(),
    });
  }
  for (const value of patch.exported ?? []) writes.push({ store: 'exported', key: value.file, value });
  for (const key of patch.closed ?? []) {
    const records = IDBKeyRange.bound(recordId(key, 0), recordId(key + 1, 0), false, true);
    writes.push({ store: 'records', key: records });
    for (const store of ['files', 'contents', 'exported'] as const) writes.push({ store, key });
  }
  return writes;
}
