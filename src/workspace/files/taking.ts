import { takenOver } from '../../batch/index.ts';
import type { Inspection } from '../../inspect/index.ts';
import type { FoundRecord, MarcRecord, Original } from '../../record/index.ts';
import { flavourOf } from '../../record/index.ts';
import type { Session } from '../session.ts';
import { fileOf } from '../storage/file.ts';
import { addAndShow, ownFile } from './adding.ts';

/** Converts and checks a record that is not in the workspace, as it would be if it were. */
export async function inspectOther(
  session: Session,
  record: MarcRecord,
  notes: Original['notes'] = [],
): Promise<Inspection> {
  const state = { record };
  return (await session.inspector.readyFor(state)).inspect(state, flavourOf(state), { state, notes });
}

async function asOwn(session: Session, found: MarcRecord, findings: Original['notes']): Promise<Original> {
  const { convertTaken, takeOver, sigla } = session.state.settings;
  const converted = convertTaken ? (await inspectOther(session, found)).result : found;
  const record = takeOver ? takenOver(converted, flavourOf({ record: converted }), sigla) : converted;
  // What the reader repaired is still told, but its places and fixes are those of the record as it was found.
  const notes =
    record === found ? findings : findings.map((note) => ({ ...note, location: { tag: '' }, fixes: [] }));
  return { state: { record }, notes };
}

/** Adds records from another catalogue to the chosen file, or to that of the record on the screen, as one undo step. */
export async function takeRecords(session: Session, found: readonly FoundRecord[]): Promise<void> {
  await session.inTurn(async () => {
    const originals: Original[] = [];
    for (const { record, findings } of found)
      if (record) originals.push(await asOwn(session, record, findings));
    const { files, query, current } = session.state;
    const target =
      files.find(({ id }) => id === (query.file ?? fileOf(current?.id ?? 0))) ?? ownFile(session);
    await addAndShow(session, { to: target.id, originals }, target);
  });
}
