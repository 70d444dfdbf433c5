import type { Session } from '../session.ts';
import type { Query } from '../worker/listing/listing.ts';

export async function setQuery(session: Session, change: Partial<Omit<Query, 'file'>>): Promise<void> {
  const query = { ...session.state.query, ...change };
  session.set({ query });
  if (await session.worker.query(query)) session.set({ overview: await session.worker.overview() });
}

/** Selects or clears the table's rows from `start` up to `end`; all that are listed without them. */
export async function selectRows(
  session: Session,
  selected: boolean,
  start?: number,
  end?: number,
): Promise<void> {
  const ids = await session.worker.listedIds(start, end);
  const selection = new Set(session.state.selection);
  for (const id of ids) {
    if (selected) selection.add(id);
    else selection.delete(id);
  }
  session.set({ selection });
}

export function clearSelection(session: Session): void {
  session.set({ selection: new Set() });
}

/** The selected records, or the one on the screen when none is selected. */
export function chosenRecords({ state: { selection, current } }: Session): number[] {
  return selection.size > 0 ? [...selection] : current ? [current.id] : [];
}
