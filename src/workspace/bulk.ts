import { defineMessages } from '../record/index.ts';
import { showRecord } from './current.ts';
import { desk, refreshList } from './desk-client.ts';
import { remember } from './editing.ts';
import { addSource } from './opening.ts';
import { reportFault, save, setUnexported } from './saving.ts';
import { getState, setState, tell } from './store.ts';
import type { Query, Scope } from './worker/listing.ts';
import type { Operation } from './worker/planning.ts';

const messages = defineMessages({
  changed: {
    en: 'Records changed: {count}. Undo takes them all back.',
    cs: 'Změněno záznamů: {count}. Příkaz Zpět vrátí vše najednou.',
  },
  deleted: {
    en: 'Records deleted: {count}. Undo brings them back.',
    cs: 'Smazáno záznamů: {count}. Příkaz Zpět je obnoví.',
  },
});

/** Shows and saves the records of a step, after it was made, undone or redone. */
export async function afterStep(step: number): Promise<void> {
  const saving = save(() => desk().save(step));
  setUnexported(true);
  await refreshList();
  const { current, cursor } = getState();
  await showRecord(current?.id ?? 0, cursor);
  void saving.then(reportFault);
}

/** Makes the operation that was planned last, as one undo step. */
export async function commitPlan(operation: Operation): Promise<void> {
  const { step, changed: count } = await desk().commit();
  const deleting = operation.type === 'deleteRecords';
  if (deleting) setState({ selection: new Set() });
  if (count > 0) {
    remember({ kind: 'many', step });
    await afterStep(step);
  }
  tell('notice', deleting ? messages.deleted({ count }) : messages.changed({ count }));
}

export async function runOperation(scope: Scope, operation: Operation): Promise<void> {
  if (await desk().plan(scope, operation)) await commitPlan(operation);
}

/** The selected records, or the one on the screen when none is selected. */
export function chosenRecords(): number[] {
  const { selection, current } = getState();
  return selection.size > 0 ? [...selection] : current ? [current.id] : [];
}

export async function duplicateRecords(): Promise<void> {
  const blob = await desk().copies(chosenRecords());
  if (blob?.size) await addSource({ kind: 'made', name: '', blob });
}

export async function setQuery(change: Partial<Query>): Promise<void> {
  const query = { ...getState().query, ...change };
  setState({ query });
  if (await desk().query(query)) setState({ overview: await desk().overview() });
}

/** Selects or clears the table's rows from `start` up to `end`; all that are listed without them. */
export async function selectRows(selected: boolean, start?: number, end?: number): Promise<void> {
  const ids = await desk().listedIds(start, end);
  const selection = new Set(getState().selection);
  for (const id of ids) {
    if (selected) selection.add(id);
    else selection.delete(id);
  }
  setState({ selection });
}
