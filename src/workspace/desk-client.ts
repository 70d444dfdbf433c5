import type { Remote } from 'comlink';
import { proxy, wrap } from 'comlink';
import { defineMessages } from '../record/index.ts';
import type { Change } from './storage/packing.ts';
import type { CheckSettings, Settings } from './settings.ts';
import { getState, setState, tell } from './store.ts';
import type { Desk } from './worker/desk.ts';

const messages = defineMessages({
  stopped: {
    en: 'Lístek’s background task has stopped. Reload the page; saved work will return.',
    cs: 'Úloha Lístku na pozadí se zastavila. Obnovte stránku; uložená práce se vrátí.',
  },
});

export function checkSettings({ profile, disabledRules, overlays }: Settings): CheckSettings {
  return { profile, disabledRules, overlays };
}

let remote: Remote<Desk> | undefined;

const TYPING_MILLISECONDS = 300;
const untold = new Map<number, Change>();
let telling: ReturnType<typeof setTimeout> | undefined;

/** The worker hears of an edit when typing pauses, or before it is next asked anything. */
export function tellDesk(id: number, change: Change): void {
  untold.set(id, change);
  clearTimeout(telling);
  telling = setTimeout(desk, TYPING_MILLISECONDS);
}

/** The worker that holds the open records, started when it is first needed. */
export function desk(): Remote<Desk> {
  const started = connected();
  for (const [id, change] of untold) void started.put(id, change);
  untold.clear();
  return started;
}

function connected(): Remote<Desk> {
  if (remote) return remote;
  const worker = new Worker(new URL('./worker/desk.worker.ts', import.meta.url), { type: 'module' });
  worker.onerror = (): void => tell('error', messages.stopped());
  remote = wrap<Desk>(worker);
  void remote.listen(proxy((overview) => setState({ overview })));
  void remote.configure(checkSettings(getState().settings));
  return remote;
}

/** After records came, went or changed together. */
export async function refreshList(): Promise<void> {
  const overview = await desk().overview();
  setState(({ revision }) => ({ overview, revision: revision + 1 }));
  void desk().query(getState().query);
}
