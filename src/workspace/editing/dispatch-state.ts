import type { Location, RecordState } from '../../record/index.ts';
import type { Session } from '../session.ts';
import { editedChange } from '../storage/edited.ts';
import { rewriting } from '../storage/transaction.ts';
import { dispatch } from './dispatch.ts';

/** Gives the record on the screen a state, as an undo step. `focus` is where redo puts the cursor. */
export function dispatchState(
  session: Session,
  state: RecordState,
  { focus, typing }: { focus?: Location; typing?: string },
): void {
  const { current, cursor } = session.state;
  if (!current) return;
  const transaction = rewriting([[current.change, editedChange(current, state)]]);
  dispatch(
    session,
    { ...transaction, after: { id: current.id, location: focus ?? cursor }, typing },
    { state },
  );
}
