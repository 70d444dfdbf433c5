import type { Session } from '../session.ts';
import { eachChange, idOf, untouched } from '../storage/change.ts';
import type { Patch } from '../storage/transaction.ts';
import { dispatch } from './dispatch.ts';
import { inMemory, isInMemory } from './history.ts';
import { refreshList, showRecord } from './showing.ts';

function onlyEdits(id: number | undefined, { files, closed, records }: Patch): boolean {
  return !files && !closed && [...eachChange(records)].every((change) => idOf(change) === id);
}

/** The patch that makes a record what it is now. */
async function asItIs(session: Session, id: number): Promise<Patch> {
  const fetched =
    session.state.current?.id === id
      ? undefined
      : await session.whileArriving(() => session.worker.fetch(id));
  const { current } = session.state;
  return { records: [(current?.id === id ? current : fetched)?.change ?? untouched(id)] };
}

async function travel(session: Session, direction: 'undo' | 'redo'): Promise<void> {
  const step = session.history.next(direction);
  if (!step) return;
  const [kept, { id, location }] =
    direction === 'undo' ? [step.inverse, step.before] : [step.patch ?? {}, step.after];
  const patch = isInMemory(kept) ? kept : await session.whileArriving(() => inMemory(kept));
  const inverse = step.patch || id === undefined ? undefined : await asItIs(session, id);
  // An edit made while a step was being fetched is the last step now.
  if (session.history.next(direction) !== step) return;
  session.set({ notice: undefined });
  dispatch(session, { patch, inverse, travel: direction });
  const { current } = session.state;
  if (current && !current.gone && current.id === id && onlyEdits(id, patch)) {
    if (location) session.goTo(location);
    return;
  }
  await session.whileArriving(async () => {
    await refreshList(session);
    await showRecord(session, id ?? current?.id ?? 0, location);
  });
}

/** Steps are taken one after another, however fast the key repeats. */
export function undo(session: Session): Promise<void> {
  return session.inTurn(() => travel(session, 'undo'));
}

export function redo(session: Session): Promise<void> {
  return session.inTurn(() => travel(session, 'redo'));
}
