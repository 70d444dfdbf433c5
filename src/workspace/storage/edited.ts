import type { Original, RecordState } from '../../record/index.ts';
import { sameRecord } from '../../record/index.ts';
import type { Anchor, Change } from './change.ts';
import { newVersion, readChange, writeChange } from './change.ts';
import { pack } from './packing.ts';

/** What must be known of a record to store an edit of it. */
export interface Editable {
  readonly id: number;
  readonly original: Original;
  readonly change: Change | undefined;
  readonly anchor: Anchor | undefined;
}

/** The change that gives a record this state. One that is as it came is not stored as edited. */
export function editedChange({ id, original, change, anchor }: Editable, state: RecordState): Change {
  const packed = pack(state);
  const isAsItCame =
    original.state && sameRecord(state.record, original.state.record) && packed === pack(original.state);
  return writeChange(id, {
    version: newVersion(),
    anchor,
    original: change && !anchor ? readChange(change).original : undefined,
    edited: isAsItCame ? undefined : packed,
  });
}
