import type { Encoding } from '../../formats/index.ts';
import { defineMessages } from '../../record/index.ts';
import { dispatch } from '../editing/dispatch.ts';
import { freshDraft, showAgain } from '../editing/many.ts';
import { putInView, refreshList, showRecord } from '../editing/showing.ts';
import type { Session } from '../session.ts';
import { fileOf, recordId } from '../storage/file.ts';

// What is done to a file as a whole.

const messages = defineMessages({
  notRecoded: { en: 'The encoding was not changed.', cs: 'Kódování se nezměnilo.' },
  recoded: {
    en: 'The file was read again. In edited records, what you typed stays as you typed it.',
    cs: 'Soubor byl načten znovu. Co jste v upravených záznamech napsali, zůstává beze změny.',
  },
});

/** From now on the list, the search, the problems, batch changes and the export mean this file; or all without one. */
export function chooseFile(session: Session, file: number | undefined): Promise<void> {
  return session.inTurn(async () => {
    putInView(session, file);
    await refreshList(session);
    const id = session.state.current?.id ?? 0;
    await showRecord(session, file === undefined || fileOf(id) === file ? id : recordId(file, 0));
  });
}

export function renameFile(session: Session, id: number, name: string): void {
  const old = session.state.files.find((file) => file.id === id);
  if (!old || !name.trim() || old.name === name.trim()) return;
  const [patch, inverse] = [{ files: [{ id, name: name.trim() }] }, { files: [{ id, name: old.name }] }];
  dispatch(session, { patch, inverse, files: [id] });
}

/** What closing these files would take with it: work that was never exported, or edits that were. */
export async function lossOnClosing(
  session: Session,
  ids: readonly number[],
): Promise<'unexported' | 'edits' | undefined> {
  const files = (await session.inTurn(() => session.worker.overview())).files.filter(({ id }) =>
    ids.includes(id),
  );
  if (files.some(({ unexported }) => unexported > 0)) return 'unexported';
  // The browser does not say whether a download was kept, so exported edits are asked about too.
  return files.some(({ edited }) => edited > 0) ? 'edits' : undefined;
}

/** Removes files from the browser for good. Asking first is the caller's business: see `lossOnClosing`. */
export function closeFiles(session: Session, ids: readonly number[]): Promise<void> {
  return session.inTurn(async () => {
    dispatch(session, { patch: { closed: ids } });
    for (const id of ids) session.diskFiles.delete(id);
    if (session.state.files.length === 0)
      session.set({
        query: {
          ...session.state.query,
          search: '',
          conditions: undefined,
          rule: undefined,
          status: undefined,
        },
      });
    session.set({ notice: undefined });
    await showAgain(session);
  });
}

/** Reads a file again in another encoding, edited records too, as one undo step. */
export function changeEncoding(session: Session, id: number, encoding: Encoding | undefined): Promise<void> {
  return session.inTurn(async () => {
    const old = session.state.files.find((file) => file.id === id);
    if (!old || old.encoding === encoding) return;
    const drafted = await freshDraft(session, () => session.worker.recode(id, encoding));
    if (!drafted) return;
    if (!('patch' in drafted)) return session.tell('error', messages.notRecoded(), drafted);
    // The records may be split differently, which is safe here but would void the history if it went unannounced.
    const patch = { ...drafted.patch, files: [{ id, encoding, layout: undefined }] };
    const inverse = { ...drafted.inverse, files: [{ id, encoding: old.encoding, layout: undefined }] };
    dispatch(session, { patch, inverse, files: [id] });
    session.set({
      notice: drafted.count > 0 ? { severity: 'notice', messages: [messages.recoded()] } : undefined,
    });
    await session.whileArriving(() => showAgain(session));
  });
}
