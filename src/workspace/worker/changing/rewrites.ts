import type { RecordState } from '../../../record/index.ts';
import { carryDefaults } from '../../../record/index.ts';
import type { ChangeParts } from '../../storage/change.ts';
import { DELETED, headOf, newVersion, readChange, untouched, writeChange } from '../../storage/change.ts';
import { editedChange } from '../../storage/edited.ts';
import { fileOf, isAdded } from '../../storage/file.ts';
import { pack } from '../../storage/packing.ts';
import type { Rewrite } from '../../storage/transaction.ts';
import { anchorFor } from '../reading/anchors.ts';
import type { Collection } from '../collection.ts';
import type { LoadedRecord } from '../reading/loading.ts';

// The changes that edit, delete and copy a record that the worker has loaded.

const decoder = new TextDecoder();

export function editing(
  collection: Collection,
  loaded: LoadedRecord,
  state: RecordState,
  time?: string,
): Rewrite {
  const { slot, original, change } = loaded;
  const anchor = anchorFor(collection.file(fileOf(slot.id)), loaded);
  return [
    change,
    editedChange(
      { id: slot.id, original, change, anchor },
      loaded.state ? carryDefaults(loaded.state, state) : state,
      time,
    ),
  ];
}

export function deletion(collection: Collection, loaded: LoadedRecord): Rewrite {
  const { id } = loaded.slot;
  if (isAdded(id)) return [loaded.change, untouched(id)];
  const anchor = anchorFor(collection.file(fileOf(id)), loaded);
  return [loaded.change, writeChange(id, { version: newVersion(), anchor, edited: DELETED })];
}

export function addition(
  id: number,
  original: string,
  rest?: Pick<ChangeParts, 'edited' | 'time' | 'isNew'>,
): Rewrite {
  return [undefined, writeChange(id, { ...rest, version: newVersion(), original })];
}

/** The record under another id, with its edits and what the reader said of it. It still goes out byte for byte. */
export function copy(id: number, { original, change, verbatim }: LoadedRecord): Rewrite {
  const head = headOf(change);
  if (verbatim) return addition(id, JSON.stringify(decoder.decode(verbatim)), head);
  const { edited } = (change && readChange(change)) ?? {};
  if (edited && !original.state) return addition(id, edited, head);
  return addition(id, pack(original.state, original.notes, original.bytes), { ...head, edited });
}
