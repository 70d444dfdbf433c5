import type { DataField, Location, Message } from '../../record/index.ts';
import { LEADER_TAG, defineMessages, withAllDefaults } from '../../record/index.ts';
import type { Template } from '../../spec/index.ts';
import { recordFromTemplate } from '../../spec/index.ts';
import { dispatch } from '../editing/dispatch.ts';
import { freshDraft, showAgain } from '../editing/many.ts';
import { askSigla, offerContext } from '../editing/offers.ts';
import { loadInspection } from '../editing/page-inspector.ts';
import { putInView, refreshList, showRecord } from '../editing/showing.ts';
import type { Session } from '../session.ts';
import type { WorkFile } from '../storage/file.ts';
import { fileOf, newFile } from '../storage/file.ts';
import type { Focus } from '../storage/transaction.ts';
import type { Scope } from '../worker/listing/listing.ts';
import type { Addition, Drafted } from '../worker/changing/planner.ts';
import { fileLabel } from './names.ts';

// The ways in which records join a file: pasted, new, duplicated, copied and moved.

const messages = defineMessages({
  partlyPasted: { en: 'Only the first part of the text was read.', cs: 'Načetla se jen první část textu.' },
  copied: {
    en: '{#count} {count|record|records} copied to “{name}”.',
    cs: 'Do souboru „{name}“ {count|byl|byly|bylo} {count|zkopírován|zkopírovány|zkopírováno} {#count} {count|záznam|záznamy|záznamů}.',
  },
  moved: {
    en: '{#count} {count|record|records} moved to “{name}”.',
    cs: 'Do souboru „{name}“ {count|byl|byly|bylo} {count|přesunut|přesunuty|přesunuto} {#count} {count|záznam|záznamy|záznamů}.',
  },
});

/** The chosen file if it is the user's own; otherwise the last one that is not named yet, or a new one. */
export function ownFile({ state: { files, query } }: Session): WorkFile {
  const own = files.filter(({ kind }) => kind === 'own');
  return (
    own.find(({ id }) => id === query.file) ?? own.findLast(({ name }) => !name) ?? newFile('', 'own', files)
  );
}

/** A `target` that is not open yet is added by the same undo step. The very first records cannot be undone. */
function dispatchAddition(
  session: Session,
  drafted: Drafted,
  target: WorkFile | undefined,
  after?: Focus,
): void {
  const { files } = session.state;
  const isNew = target && !files.some(({ id }) => id === target.id);
  const patch = isNew ? { ...drafted.patch, files: [target] } : drafted.patch;
  const inverse = isNew ? { ...drafted.inverse, closed: [target.id] } : drafted.inverse;
  dispatch(session, { patch, inverse: files.length > 0 ? inverse : undefined, files: drafted.files, after });
}

/** Adds records and shows the first. Resolves to the reason if there are none. */
export async function addAndShow(
  session: Session,
  addition: Addition,
  target?: WorkFile,
  location?: Location,
): Promise<Message | undefined> {
  void loadInspection();
  const drafted = await session.worker.add(addition);
  if (!drafted || !('patch' in drafted)) return drafted;
  await showAdded(session, drafted, target, location);
  return undefined;
}

export async function showAdded(
  session: Session,
  drafted: Drafted,
  target?: WorkFile,
  location?: Location,
): Promise<void> {
  if (drafted.first === undefined) return;
  const { files, query } = session.state;
  dispatchAddition(session, drafted, target, { id: drafted.first, location });
  session.set({ query: { file: query.file, search: '' } });
  if (files.length === 0 || query.file !== undefined) putInView(session, fileOf(drafted.first));
  await Promise.all([refreshList(session), showRecord(session, drafted.first, location)]);
  if (drafted.stoppedBy) session.tell('warning', messages.partlyPasted(), drafted.stoppedBy);
}

/** The first field that the template leaves empty, or else its first gap. A missing sigla or id is neither. */
function firstToType(template: Template): Location {
  const { fields } = recordFromTemplate(template, { today: new Date(), sigla: 'sigla', cataloguer: 'id' });
  const places = fields.flatMap((one, field) =>
    one.kind === 'data'
      ? one.subfields.map(({ value }, subfield) => ({ value, location: { tag: one.tag, field, subfield } }))
      : [],
  );
  const gaps = places.filter(({ value }) => value === '');
  const first = gaps.find(({ location }) => location.subfield === 0) ?? gaps[0] ?? places[0];
  return first?.location ?? { tag: LEADER_TAG };
}

/** Opens a new record with the cursor at the first thing to be typed. */
export async function newRecord(session: Session, template: Template): Promise<void> {
  const add = (): Promise<unknown> => {
    const { sigla, cataloguer } = session.state.settings;
    const record = recordFromTemplate(template, { today: new Date(), sigla, cataloguer });
    const target = ownFile(session);
    return addAndShow(
      session,
      { to: target.id, states: [withAllDefaults(record)] },
      target,
      firstToType(template),
    );
  };
  await session.whileArriving(() => session.inTurn(add));
  await askSigla(session);
}

/** Copies the record on the screen to the user's own file, without its numbers and holdings. */
export async function deriveRecord(session: Session): Promise<void> {
  const context = offerContext(session);
  if (!context) return;
  const flavour = session.state.current?.state?.flavour;
  const add = async (): Promise<unknown> => {
    const { derivedRecord } = await loadInspection();
    const record = derivedRecord(context, { ...session.state.settings, today: new Date() });
    const field = Math.max(
      0,
      record.fields.findIndex(({ kind }) => kind === 'data'),
    );
    const focus = { tag: record.fields[field]?.tag ?? LEADER_TAG, field };
    const target = ownFile(session);
    return addAndShow(session, { to: target.id, states: [{ record, flavour }] }, target, focus);
  };
  await session.whileArriving(() => session.inTurn(add));
  await askSigla(session);
}

/** Makes an authority record that proposes a heading of the record on the screen, in the user's own file. */
export async function proposeAuthority(session: Session, heading: DataField): Promise<void> {
  const { inspection } = session.state.current ?? {};
  if (!inspection) return;
  const add = async (): Promise<unknown> => {
    const { proposalFor } = await loadInspection();
    const made = { ...session.state.settings, today: new Date() };
    const record = proposalFor(inspection.result, heading, made, inspection.specification.profile.czech);
    if (!record) return undefined;
    const focus = { tag: heading.tag, field: record.fields.indexOf(heading) };
    const target = ownFile(session);
    return addAndShow(session, { to: target.id, states: [{ record }] }, target, focus);
  };
  await session.whileArriving(() => session.inTurn(add));
}

/** Each copy goes to the end of its original's file. */
export async function duplicateRecords(session: Session, copies: Scope): Promise<void> {
  await session.inTurn(() => addAndShow(session, { copies }));
}

export interface Transfer {
  /** An open file's id, or the name of a new one. */
  readonly to: number | string;
  readonly move: boolean;
}

/** Copies or moves records to the end of another file, as one undo step. */
export function transferRecords(session: Session, copies: Scope, { to, move }: Transfer): Promise<void> {
  return session.inTurn(async () => {
    const { files } = session.state;
    const target =
      typeof to === 'string' ? newFile(to.trim(), 'own', files) : files.find(({ id }) => id === to);
    const drafted =
      target && (await freshDraft(session, () => session.worker.add({ to: target.id, copies, move })));
    if (!target || !drafted || !('patch' in drafted)) return;
    if (drafted.count > 0) dispatchAddition(session, drafted, target);
    if (move) session.set({ selection: new Set() });
    await showAgain(session);
    const values = { name: fileLabel(target, session.state.files), count: drafted.count };
    session.tell('notice', move ? messages.moved(values) : messages.copied(values));
  });
}
