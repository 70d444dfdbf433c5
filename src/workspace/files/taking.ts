import type { Inspection } from '../../inspect/index.ts';
import type { FoundRecord, MarcRecord, Message, Original } from '../../record/index.ts';
import { defineMessages, faultMessage, flavourOf } from '../../record/index.ts';
import type { Session } from '../session.ts';
import { fileOf } from '../storage/file.ts';
import { addAndShow, ownFile } from './adding.ts';

const messages = defineMessages({
  notRun: {
    en: 'The recipe for taken records was not run, so they came unchanged.',
    cs: 'Recept pro přebírané záznamy se neprovedl, záznamy jsou převzaty beze změny.',
  },
});

/** Converts and checks a record that is not in the workspace, as it would be if it were. */
export async function inspectOther(
  session: Session,
  record: MarcRecord,
  notes: Original['notes'] = [],
): Promise<Inspection> {
  const state = { record };
  return (await session.inspector.readyFor(state)).inspect(state, flavourOf(state), { state, notes });
}

/** The records converted and changed as the settings ask. `fault` says why the recipe could not be run. */
async function asOwn(
  session: Session,
  found: readonly FoundRecord[],
): Promise<{ originals: Original[]; fault?: Message }> {
  const { convertTaken, takeOver } = session.state.settings;
  const sources = found.flatMap(({ record, findings }) => (record ? { record, findings } : []));
  let records: MarcRecord[] = [];
  let fault: Message | undefined;
  for (const { record } of sources)
    records.push(convertTaken ? (await inspectOther(session, record)).result : record);
  try {
    if (takeOver) records = await (await import('./taking-recipe.ts')).withTakingRecipe(session, records);
  } catch (error) {
    fault = faultMessage(error);
  }
  const originals = sources.map(({ record: source, findings }, at): Original => {
    const record = records[at] ?? source;
    // What the reader repaired is still told, but its places and fixes are those of the record as it was found.
    const notes =
      record === source ? findings : findings.map((note) => ({ ...note, location: { tag: '' }, fixes: [] }));
    return { state: { record }, notes };
  });
  return { originals, fault };
}

/** Adds records from another catalogue to the chosen file, or to that of the record on the screen, as one undo step. */
export async function takeRecords(session: Session, found: readonly FoundRecord[]): Promise<void> {
  await session.inTurn(async () => {
    const { originals, fault } = await asOwn(session, found);
    const { files, query, current } = session.state;
    const target =
      files.find(({ id }) => id === (query.file ?? fileOf(current?.id ?? 0))) ?? ownFile(session);
    await addAndShow(session, { to: target.id, originals }, target);
    if (fault) session.tell('error', messages.notRun(), fault);
  });
}
