import type { Revision } from '../../inspect/index.ts';
import type { Original, RecordState } from '../../record/index.ts';
import { sameRecord, settle } from '../../record/index.ts';
import { timestampOf } from '../../spec/index.ts';
import type { Anchor, Change } from './change.ts';
import { headOf, newVersion, readChange, writeChange } from './change.ts';
import { pack } from './packing.ts';

/** What must be known of a record to store an edit of it. */
export interface Editable {
  readonly id: number;
  readonly original: Original;
  readonly change: Change | undefined;
  readonly anchor: Anchor | undefined;
}

/** An offered field that is still empty, for one, changes nothing in what goes out. */
function saysTheSame(state: RecordState, old: RecordState | undefined): boolean {
  if (!old || String(state.accepted ?? []) !== String(old.accepted ?? [])) return false;
  return sameRecord(settle(state.record).record, settle(old.record).record);
}

/** Without tenths, so that most keys leave the preview's 005 alone. */
function thisSecond(): string {
  return timestampOf(new Date(Math.floor(Date.now() / 1000) * 1000));
}

/** The change that gives a record this state. One that is as it came is not stored as edited. */
export function editedChange(
  { id, original, change, anchor }: Editable,
  state: RecordState,
  time = thisSecond(),
): Change {
  const packed = pack(state);
  const isAsItCame =
    original.state && sameRecord(state.record, original.state.record) && packed === pack(original.state);
  return writeChange(id, {
    version: newVersion(),
    time: saysTheSame(state, original.state) ? undefined : time,
    isNew: headOf(change).isNew,
    anchor,
    original: change && !anchor ? readChange(change).original : undefined,
    edited: isAsItCame ? undefined : packed,
  });
}

/** What the stamps of a record follow from; undefined for one that gets none. */
export function revisionOf({
  original,
  change,
  state,
}: Pick<Editable, 'original' | 'change'> & { readonly state: RecordState | undefined }):
  Revision | undefined {
  if (!change || !state) return undefined;
  const { time, isNew = false } = headOf(change);
  return time ? { time, isNew, before: original.state?.record, after: state.record } : undefined;
}
