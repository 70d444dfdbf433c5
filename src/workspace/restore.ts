import type { IDBPDatabase } from 'idb';
import type { Message } from '../record/index.ts';
import { defineMessages, faultMessage } from '../record/index.ts';
import { dispatch } from './editing/dispatch.ts';
import { showAgain } from './editing/many.ts';
import { refreshList, showRecord } from './editing/showing.ts';
import { restoreAuthorities } from './settings/authorities.ts';
import { DEFAULT_SETTINGS } from './settings/settings.ts';
import { ownCopy } from './files/bytes.ts';
import type { Session } from './session.ts';
import { eachChange, idOf, joinChanges } from './storage/change.ts';
import type { StoredWorkspace } from './storage/database.ts';
import { loadWorkspace, openDatabase } from './storage/database.ts';
import type { WorkFile } from './storage/file.ts';
import { fileOf, isLarge } from './storage/file.ts';
import { patchFiles } from './storage/transaction.ts';
import { loadOldWorkspace, oldWorkspaceRemoval } from './storage/old-stores.ts';
import { storageFault } from './storage/writer.ts';
import type { Reanchoring } from './worker/reading/anchors.ts';
import type { WorkerNews } from './worker/service.ts';

const messages = defineMessages({
  orphans: {
    en: 'This release reads a stored file differently, and could not find the original of every edited record. {#count} {count|record|records} now {count|stands on its|stand on their} own at the end of the file, marked as new.',
    cs: 'Tato verze čte uložený soubor jinak a nenašla původní podobu všech upravených záznamů. {#count} {count|záznam|záznamy|záznamů} proto najdete na konci souboru jako {count|nový|nové|nové}.',
  },
  undeleted: {
    en: '{#count} deleted {count|record|records} could not be found again, so {count|it|they} may be back in the list.',
    cs: '{#count} {count|smazaný záznam|smazané záznamy|smazaných záznamů} se nepodařilo znovu dohledat, {count|může|mohou|mohou} proto být zpět v seznamu.',
  },
  notMigrated: {
    en: 'The work stored by an earlier release has not been brought back yet. It is still stored; reload the page to try again.',
    cs: 'Práce uložená starší verzí se zatím neobnovila. Zůstává uložena; zkuste stránku obnovit.',
  },
});

function tellOfStrays(
  session: Session,
  { orphans, undeleted }: Pick<Reanchoring, 'orphans' | 'undeleted'>,
): void {
  const told: Message[] = [
    ...(orphans > 0 ? [messages.orphans({ count: orphans })] : []),
    ...(undeleted > 0 ? [messages.undeleted({ count: undeleted })] : []),
  ];
  const { notice } = session.state;
  if (told.length > 0)
    session.tell('warning', ...(notice?.severity === 'warning' ? notice.messages : []), ...told);
}

function onNews(session: Session, news: WorkerNews): void {
  if (news.type === 'overview') return session.set({ overview: news.overview });
  if (!session.state.files.some(({ id }) => id === news.file)) return;
  dispatch(
    session,
    { patch: news.patch },
    { writes: news.renumbered ? session.history.forget(news.file) : [] },
  );
  tellOfStrays(session, news);
  if (news.renumbered) void session.inTurn(() => showAgain(session));
}

/** Small files are taken into memory, where clearing the site's data cannot reach them. */
async function withOwnBytes(file: WorkFile): Promise<WorkFile> {
  const { bytes } = file;
  return bytes && !isLarge(bytes) ? { ...file, bytes: await ownCopy(bytes).catch(() => bytes) } : file;
}

/** The stored files, and one for any records whose own file could not be stored. */
async function filesOf({ files, records }: StoredWorkspace): Promise<readonly WorkFile[]> {
  const missing = new Set(Array.from(eachChange(records), (change) => fileOf(idOf(change))));
  for (const { id } of files) missing.delete(id);
  const standIns = [...missing].map((id): WorkFile => ({ id, name: '', kind: 'own', since: id }));
  return patchFiles([], { files: [...(await Promise.all(files.map(withOwnBytes))), ...standIns] });
}

/** Brings in what stored format 1 holds. Resolves to the record that was on its screen. */
async function migrate(
  session: Session,
  database: IDBPDatabase,
  stored: StoredWorkspace,
): Promise<number | undefined> {
  const old = await loadOldWorkspace(database);
  if (!old) return undefined;
  const migrated = await session.worker.migrate(old).catch(() => undefined);
  if (!migrated) return void session.tell('error', messages.notMigrated());
  // If the result could not be stored last time, edits made since then are newer than it.
  const newer = new Set(Array.from(eachChange(stored.records), idOf));
  const records = joinChanges(
    [...eachChange(migrated.patch.records)].filter((change) => !newer.has(idOf(change))),
  );
  const files = await Promise.all((migrated.patch.files as WorkFile[]).map(withOwnBytes));
  dispatch(session, { patch: { ...migrated.patch, files, records } }, { writes: oldWorkspaceRemoval() });
  tellOfStrays(session, migrated);
  return migrated.shown;
}

async function restore(session: Session): Promise<void> {
  const database = await openDatabase(session.host.database);
  const stored = await loadWorkspace(database);
  const { values, records, exported } = stored;
  const [settings, files] = [{ ...DEFAULT_SETTINGS, ...values.settings }, await filesOf(stored)];
  const query = { search: '', file: files.find(({ id }) => id === values.chosen)?.id };
  session.history.restore(stored.history);
  session.storage.connect(database);
  const [canUndo, canRedo] = [!!session.history.next('undo'), !!session.history.next('redo')];
  session.set({
    settings,
    language: session.host.language(settings.language),
    files,
    query,
    canUndo,
    canRedo,
  });
  void restoreAuthorities(session, values.authorities);
  if (files.length > 0) {
    session.link.send({ files, records, exported }, false);
    // The page compiles the likeliest format while the worker starts. A failure is told when a record needs it.
    session.inspector.prepare('marc21-bib').catch(() => undefined);
  }
  const shown = (await migrate(session, database, stored)) ?? values.shown ?? 0;
  if (session.state.files.length === 0) return;
  await Promise.all([refreshList(session), showRecord(session, shown)]).catch((error: unknown) =>
    session.tell('error', faultMessage(error)),
  );
}

/** Brings back what the browser has stored. Every action that adds to the workspace waits for this. */
export function start(session: Session): Promise<void> {
  session.onNews = (news): void => onNews(session, news);
  return session.inTurn(async () => {
    await restore(session).catch((error: unknown) => session.storage.fail(storageFault(error)));
    session.set({ started: true });
  });
}
