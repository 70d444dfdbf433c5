import type { Message } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import type { Session } from '../session.ts';
import { eachChange, idOf } from '../storage/change.ts';
import type { Scope } from '../worker/listing/listing.ts';
import type { Drafted } from '../worker/changing/planner.ts';
import type { Operation } from '../worker/changing/planning.ts';
import { dispatch } from './dispatch.ts';
import { refreshList, showRecord } from './showing.ts';

// Changes to many records, which the worker drafts.

const messages = defineMessages({
  changed: {
    en: '{#count} {count|record|records} changed. Undo takes {count|it|them all} back.',
    cs: '{count|Změnil|Změnily|Změnilo} se {#count} {count|záznam|záznamy|záznamů}. Příkaz Zpět vrátí vše najednou.',
  },
  deleted: {
    en: '{#count} {count|record|records} deleted. Undo brings {count|it|them} back.',
    cs: '{count|Smazán|Smazány|Smazáno} {#count} {count|záznam|záznamy|záznamů}. Příkaz Zpět {count|ho|je|je} obnoví.',
  },
});

type Draft = Drafted | Message | undefined;

/** Asks again if a key was typed while the worker drafted, since its draft would write over that key. */
export async function freshDraft(session: Session, draft: () => Promise<Draft>): Promise<Draft> {
  for (;;) {
    const { dispatched } = session;
    const outcome = await draft();
    if (dispatched === session.dispatched || !outcome || !('patch' in outcome)) return outcome;
  }
}

/** Shows the list and the record on the screen as they are after a change to many. */
export async function showAgain(session: Session): Promise<void> {
  await refreshList(session);
  const { current, cursor } = session.state;
  await showRecord(session, current?.id ?? 0, current?.gone ? undefined : cursor);
}

/** Makes the operation that was planned last, as one undo step. */
export function commitPlan(session: Session, operation: Operation): Promise<void> {
  const commit = async (): Promise<void> => {
    const { count, first, ...transaction } = await session.worker.planned();
    const deleting = operation.type === 'deleteRecords';
    if (deleting) session.set({ selection: new Set() });
    if (count > 0) {
      const id = session.state.current?.id;
      const touchesShown = [...eachChange(transaction.patch.records)].some((change) => idOf(change) === id);
      dispatch(session, { ...transaction, before: deleting && !touchesShown ? { id: first } : undefined });
      await showAgain(session);
    }
    session.tell('notice', deleting ? messages.deleted({ count }) : messages.changed({ count }));
  };
  // Keys wait meanwhile, so that none falls between the worker's answer and its dispatch.
  return session.whileArriving(() => session.inTurn(commit));
}

export async function runOperation(session: Session, scope: Scope, operation: Operation): Promise<void> {
  if (await session.worker.plan(scope, operation)) await commitPlan(session, operation);
}
