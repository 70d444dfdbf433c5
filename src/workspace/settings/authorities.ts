import type { AuthorityTally } from '../../authority/index.ts';
import type { Message } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import type { Session } from '../session.ts';
import { AuthorityShelf } from '../storage/authority-shelf.ts';
import { valueWrite } from '../storage/writes.ts';

const messages = defineMessages({
  loaded: {
    en: '{#count} {count|heading|headings} loaded from “{name}”.',
    cs: 'Ze souboru „{name}“ se {count|načetlo|načetla|načetlo} {#count} záhlaví.',
  },
  withdrawn: {
    en: '“{name}” withdraws {#count} {count|heading|headings}.',
    cs: 'Soubor „{name}“ ruší {#count} záhlaví.',
  },
  none: { en: '“{name}” holds no authority records.', cs: 'Soubor „{name}“ neobsahuje autoritní záznamy.' },
  damaged: {
    en: '“{name}” is cut short or damaged, so headings may be missing.',
    cs: 'Soubor „{name}“ je neúplný nebo poškozený, některá záhlaví proto mohou chybět.',
  },
  failed: {
    en: '“{name}” could not be loaded, so the authorities stay as they were.',
    cs: 'Soubor „{name}“ se nepodařilo načíst, autority proto zůstávají beze změny.',
  },
  cancelled: {
    en: 'Loading was cancelled. The authorities stay as they were.',
    cs: 'Načítání bylo zrušeno. Autority zůstávají beze změny.',
  },
  unstored: {
    en: 'The browser’s storage is unavailable, so the authorities last only until the page is closed.',
    cs: 'Úložiště prohlížeče není dostupné, autority proto vydrží jen do zavření stránky.',
  },
});

export interface AuthorityReport {
  readonly said: readonly Message[];
  readonly faults: readonly Message[];
}

function held({ name, headings, withdrawn }: AuthorityTally): Message[] {
  if (headings + withdrawn === 0) return [messages.none({ name })];
  return [
    ...(headings > 0 ? [messages.loaded({ name, count: headings })] : []),
    ...(withdrawn > 0 ? [messages.withdrawn({ name, count: withdrawn })] : []),
  ];
}

/** Files that the workspace itself holds, as release 1.0.0 kept them, and that the index does not have yet. */
function unindexed(session: Session): File[] {
  return session.state.authorityFiles.filter((file): file is File => file instanceof Blob);
}

async function showIndex(session: Session, waiting: readonly File[] = []): Promise<void> {
  const [names, overview] = await Promise.all([session.worker.authorityFiles(), session.worker.overview()]);
  session.set({ authorityFiles: [...names.map((name) => ({ name })), ...waiting], overview });
  await session.inspector.renewHeadings();
}

async function indexFiles(session: Session, chosen: readonly File[]): Promise<AuthorityReport> {
  // They go first, or at the next start they would overrule what is newer.
  const older = unindexed(session);
  const isStored = await session.worker.openAuthorities(session.host.database);
  const files = [...older, ...chosen].map((bytes) => ({ name: bytes.name, bytes }));
  const load = await session.worker.loadAuthorities(...files);
  if (!load) return { said: [messages.cancelled()], faults: [] };
  if ('fault' in load) return { said: [], faults: [messages.failed({ name: load.name }), load.fault] };
  if (isStored && older.length > 0) session.storage.write([valueWrite('authorities', undefined)]);
  if (isStored && chosen.length > 0) session.host.persist();
  await showIndex(session);
  const tallies = load.tallies.slice(older.length);
  const faults = tallies.flatMap(({ name, damage }) => (damage ? [messages.damaged({ name }), damage] : []));
  return { said: tallies.flatMap(held), faults: isStored ? faults : [...faults, messages.unstored()] };
}

/** Loads all the files, in this order, or none. Resolves to what happened, for the caller to show. */
export async function loadAuthorities(session: Session, ...files: File[]): Promise<AuthorityReport> {
  const report = await indexFiles(session, files);
  // A long load may well end after the settings were closed.
  if (report.faults.length > 0) session.tell('error', ...report.faults);
  return report;
}

export async function restoreAuthorities(session: Session, older: readonly File[] = []): Promise<void> {
  if (older.length > 0) session.set({ authorityFiles: older });
  else if (!(await AuthorityShelf.isFilled(session.host.database).catch(() => false))) return;
  await session.worker.openAuthorities(session.host.database);
  await showIndex(session, unindexed(session));
  if (unindexed(session).length > 0) await loadAuthorities(session);
}

export async function clearAuthorities(session: Session): Promise<void> {
  session.storage.write([valueWrite('authorities', undefined)]);
  await session.worker.openAuthorities(session.host.database);
  await session.worker.clearAuthorities();
  await showIndex(session);
}
