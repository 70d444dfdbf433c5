import type { Message } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import { ownCopy } from '../files/bytes.ts';
import type { Session } from '../session.ts';
import { valueWrite } from '../storage/writes.ts';

const messages = defineMessages({
  loaded: {
    en: '{#count} {count|heading|headings} loaded from “{name}”.',
    cs: 'Ze souboru „{name}“ se {count|načetlo|načetla|načetlo} {#count} záhlaví.',
  },
  none: { en: '“{name}” holds no authority records.', cs: 'Soubor „{name}“ neobsahuje autoritní záznamy.' },
});

async function setAuthorityFiles(session: Session, authorityFiles: readonly File[]): Promise<void> {
  session.storage.write([valueWrite('authorities', authorityFiles)]);
  session.set({ authorityFiles, overview: await session.worker.overview() });
  await session.inspector.restart();
}

/** Resolves to what happened, for the caller to show. */
export async function loadAuthorities(session: Session, original: File): Promise<Message | undefined> {
  const { name } = original;
  const file = new File([await ownCopy(original)], name);
  const count = await session.worker.loadAuthorities(file);
  if (typeof count !== 'number') return count;
  if (count === 0) return messages.none({ name });
  await setAuthorityFiles(session, [
    ...session.state.authorityFiles.filter((old) => old.name !== name),
    file,
  ]);
  return messages.loaded({ name, count });
}

export async function restoreAuthorities(session: Session, files: readonly File[]): Promise<void> {
  session.set({ authorityFiles: files });
  for (const file of files) {
    const loaded = await session.worker.loadAuthorities(file);
    if (typeof loaded === 'object') session.tell('error', loaded);
  }
  await session.inspector.restart();
}

export async function clearAuthorities(session: Session): Promise<void> {
  await session.worker.clearAuthorities();
  await setAuthorityFiles(session, []);
}
