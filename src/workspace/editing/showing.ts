import type { Location, MarcRecord } from '../../record/index.ts';
import { LEADER_TAG } from '../../record/index.ts';
import type { Session } from '../session.ts';
import { fileOf } from '../storage/file.ts';
import { valueWrite } from '../storage/writes.ts';
import type { Fetched } from '../worker/service.ts';

/** Makes a file, or all files, the ones in view. Showing one of its records is the caller's business. */
export function putInView(session: Session, file: number | undefined): void {
  if (file === session.state.query.file) return;
  const query = { ...session.state.query, file };
  session.set({ query, selection: new Set() });
  session.storage.write([valueWrite('chosen', file)]);
  void session.worker.query(query);
}

/** After records came, went or changed together. */
export async function refreshList(session: Session): Promise<void> {
  const { files, query, selection } = session.state;
  const isOpen = (file: number | undefined): boolean => files.some(({ id }) => id === file);
  if (!isOpen(query.file)) putInView(session, undefined);
  if (selection.size > 0)
    session.set({ selection: new Set([...session.state.selection].filter((id) => isOpen(fileOf(id)))) });
  void session.worker.query(session.state.query);
  const overview = await session.worker.overview();
  session.set({ overview, revision: session.state.revision + 1 });
}

async function fetchNear(session: Session, id: number): Promise<Fetched | undefined> {
  const { files, query } = session.state;
  const file = files.find((one) => one.id === fileOf(id));
  if (file && query.file !== undefined) putInView(session, file.id);
  const fetched = await session.worker.fetch(id);
  const nearest = fetched ? undefined : await session.worker.nearest(id);
  return nearest === undefined ? fetched : session.worker.fetch(nearest);
}

/** Puts a record on the screen, or the nearest one if it is gone. A later call overtakes an earlier one. */
export async function showRecord(session: Session, id: number, focus?: Location): Promise<void> {
  const [turn, dispatched] = [(session.shown += 1), session.dispatched];
  const fetched = await fetchNear(session, id);
  if (fetched?.state) await session.inspector.readyFor(fetched.state);
  if (turn !== session.shown) return;
  const now = session.state.current;
  const same = fetched?.id === now?.id;
  // What was fetched lacks a key typed meanwhile.
  if (same && dispatched !== session.dispatched) return showRecord(session, id, focus);
  const current = fetched && session.inspector.inspected(fetched);
  session.set(same ? { current } : { current, cursor: undefined, focusRequest: undefined });
  if (focus && current) session.goTo(focus);
  if (!same) session.storage.write([valueWrite('shown', current?.id)]);
}

/** Asks again what the worker has to say about the record, such as a number that another record has too. */
export async function refreshNotes(session: Session): Promise<void> {
  const fetched = await session.worker.fetch(session.state.current?.id ?? -1);
  const { current } = session.state;
  if (!current || current.id !== fetched?.id) return;
  const { notes } = fetched.original;
  if (notes.length + current.original.notes.length === 0) return;
  session.set({
    current: session.inspector.inspected({ ...current, original: { ...current.original, notes } }),
  });
}

/** The like place in another record: the same tag, and the same subfield if it is there. */
function likePlace({ fields }: MarcRecord, place: Location): Location | undefined {
  if (place.tag === LEADER_TAG) return place;
  const at = fields.findIndex(({ tag }) => tag === place.tag);
  const field = fields[at];
  if (!field) return undefined;
  const subfield = field.kind === 'data' ? field.subfields.findIndex(({ code }) => code === place.code) : -1;
  return { ...place, field: at, subfield: subfield < 0 ? undefined : subfield };
}

/**
 * Shows the record `offset` rows further down the table, with the cursor on the same tag. In a record without
 * that tag no control gets the focus, so that a key changes nothing, and the tag is kept for the next record.
 */
export function showNeighbour(session: Session, offset: number): Promise<void> {
  const move = async (): Promise<void> => {
    const { current, cursor } = session.state;
    const row = (await session.worker.rowOf(current?.id ?? -1)) + offset;
    const [id] = row < 0 ? [] : await session.worker.listedIds(row, row + 1);
    if (id === undefined) return;
    await showRecord(session, id);
    const record = session.state.current?.state?.record;
    const place = record && cursor && likePlace(record, cursor);
    if (place) session.goTo(place);
    else session.set({ cursor: cursor && { ...cursor, field: undefined, subfield: undefined } });
  };
  return session.whileArriving(() => session.inTurn(move));
}
