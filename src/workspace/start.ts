import { showRecord } from './current.ts';
import { desk, refreshList } from './desk-client.ts';
import { faultMessage } from '../record/fault.ts';
import { setSources } from './opening.ts';
import { restoreAuthorities } from './preferences.ts';
import { reportFault } from './saving.ts';
import { DEFAULT_SETTINGS } from './settings.ts';
import { loadSources, loadValue, storageFault } from './storage.ts';
import { chooseLanguage, getState, setState, tell } from './store.ts';
import { claimWorkspace } from './tabs.ts';

async function restore(): Promise<void> {
  const [stored, sources, current = 0, unexported = false, authorities = []] = await Promise.all([
    loadValue('settings'),
    loadSources(),
    loadValue('current'),
    loadValue('unexported'),
    loadValue('authorities'),
  ]);
  const settings = { ...DEFAULT_SETTINGS, ...stored };
  setState({ settings, language: chooseLanguage(settings.language), unexported });
  setSources(sources);
  if (authorities.length > 0) void restoreAuthorities(authorities);
  if (sources.length === 0) return;
  await desk().restoreChanges();
  const read = Promise.all(sources.map((source) => desk().open(source))).then(refreshList);
  await showRecord(current).catch((error: unknown) => tell('error', faultMessage(error)));
  if (getState().current) return refreshList();
  await read;
  await showRecord(current);
}

function guardUnsaved(event: BeforeUnloadEvent): void {
  const { storageFault: fault, unexported, pendingSaves, overview } = getState();
  // A record takes a moment to save and needs no question; a large file takes longer.
  if ((fault && unexported) || (pendingSaves > 0 && overview.total > 5000)) event.preventDefault();
}

/** Takes the workspace over from any other tab and brings back what the browser has stored. */
export async function start(): Promise<void> {
  claimWorkspace(() => setState({ displaced: true }));
  addEventListener('beforeunload', guardUnsaved);
  addEventListener('unhandledrejection', ({ reason }) => tell('error', faultMessage(reason)));
  await restore().catch((error: unknown) => reportFault(storageFault(error)));
  setState({ started: true });
}
