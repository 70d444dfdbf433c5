import type { MarcRecord, RecordState } from '../../record/index.ts';
import type { Session } from '../session.ts';
import type { OpenRecord } from '../state.ts';
import type { Change } from '../storage/change.ts';
import { eachChange, idOf, isDeleted, isUntouched, readChange } from '../storage/change.ts';
import type { Write } from '../storage/database.ts';
import { fileOf, isAdded } from '../storage/file.ts';
import { unpack } from '../storage/packing.ts';
import type { Patch, Transaction } from '../storage/transaction.ts';
import { patchFiles } from '../storage/transaction.ts';
import { patchWrites } from '../storage/writes.ts';

export interface DispatchOptions {
  /** The new state of the record on the screen, where the caller has it already. */
  readonly state?: RecordState;
  /** Stored together with the transaction, all or none. */
  readonly writes?: readonly Write[];
}

/** The same record, made of the field objects of `old` where they are equal, so that only changed rows are drawn. */
function sharingFields(record: MarcRecord, old: MarcRecord | undefined): MarcRecord {
  const known = new Map(old?.fields.map((field) => [JSON.stringify(field), field]));
  const fields = record.fields.map((field) => {
    const text = JSON.stringify(field);
    const same = known.get(text);
    known.delete(text);
    return same ?? field;
  });
  return { leader: record.leader, fields };
}

function changeTo(id: number, { records }: Patch): Change | undefined {
  let last: Change | undefined;
  for (const change of eachChange(records)) if (idOf(change) === id) last = change;
  return last;
}

/** The record on the screen after a change to it. One that is gone stays until another is shown. */
function patched(current: OpenRecord, change: Change, known: RecordState | undefined): OpenRecord {
  if (isDeleted(change) || (isUntouched(change) && isAdded(current.id))) return { ...current, gone: true };
  const next = { ...current, gone: false, change: isUntouched(change) ? undefined : change.slice() };
  if (known) return { ...next, state: known };
  const { edited } = readChange(change);
  const { state } = edited ? unpack(edited) : current.original;
  return {
    ...next,
    state: state && { ...state, record: sharingFields(state.record, current.state?.record) },
  };
}

/**
 * The one way in which records and files change: into the history, the storage, the worker and the screen.
 * It is synchronous, so that a key is on its way to the storage before the next one comes.
 */
export function dispatch(session: Session, transaction: Transaction, options: DispatchOptions = {}): void {
  const { history, storage, link, inspector, state } = session;
  const { patch, typing } = transaction;
  const files = patchFiles(state.files, patch);
  const steps = history.note(transaction, { id: state.current?.id, location: state.cursor });
  if (session.dispatched === 0) session.host.persist();
  session.dispatched += 1;
  storage.write([...patchWrites(patch, files), ...steps, ...(options.writes ?? [])]);
  link.send(patch, typing !== undefined);

  let { current } = state;
  const change = current && changeTo(current.id, patch);
  // After an undo or a batch change, nothing follows from what was being typed.
  if (change && !options.state) session.unassisted = undefined;
  if (current && change) {
    const next = patched(current, change, options.state);
    current = typing === undefined ? inspector.inspected(next) : inspector.typedIn(next);
  }
  if (current && patch.closed?.includes(fileOf(current.id))) current = { ...current, gone: true };
  session.set({ files, current, canUndo: !!history.next('undo'), canRedo: !!history.next('redo') });
}
