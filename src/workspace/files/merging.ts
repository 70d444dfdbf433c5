import type { RecordState } from '../../record/index.ts';
import { dispatch } from '../editing/dispatch.ts';
import { showAgain } from '../editing/many.ts';
import type { Session } from '../session.ts';

/** Gives one record a state and deletes its duplicate, as one undo step. False, and no change, if either is gone. */
export function mergeRecords(
  session: Session,
  kept: number,
  state: RecordState,
  deleted: number,
): Promise<boolean> {
  const merge = async (): Promise<boolean> => {
    const transaction = await session.worker.merge(kept, state, deleted);
    if (!transaction) return false;
    dispatch(session, transaction);
    session.set({ selection: new Set([...session.state.selection].filter((id) => id !== deleted)) });
    await showAgain(session);
    return true;
  };
  return session.whileArriving(() => session.inTurn(merge));
}
