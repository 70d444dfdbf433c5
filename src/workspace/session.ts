import type { Remote } from 'comlink';
import { proxy } from 'comlink';
import type { StoreApi } from 'zustand/vanilla';
import { createStore } from 'zustand/vanilla';
import type { Location, Message, RecordState, Severity } from '../record/index.ts';
import { defineMessages } from '../record/index.ts';
import { History } from './editing/history.ts';
import { PageInspector } from './editing/page-inspector.ts';
import type { DiskFile, Host } from './host.ts';
import { checkSettings } from './settings/settings.ts';
import type { WorkspaceState } from './state.ts';
import { emptyState } from './state.ts';
import type { SavingStatus } from './storage/writer.ts';
import { StorageWriter } from './storage/writer.ts';
import { WorkerLink } from './worker/link.ts';
import type { RecordService, WorkerNews } from './worker/service.ts';

const messages = defineMessages({
  stopped: {
    en: 'Lístek’s background task has stopped. Reload the page; saved work will return.',
    cs: 'Úloha Lístku na pozadí se zastavila. Obnovte stránku; uložená práce se vrátí.',
  },
});

/** The parts of one workspace. Every action takes it as its first argument. */
export class Session {
  readonly host: Host;
  readonly store: StoreApi<WorkspaceState>;
  /** Whether a write is under way. Each key changes that twice, so it is kept apart from the rest of the state. */
  readonly saving = createStore(() => false);
  readonly storage = new StorageWriter((status) => this.#showSaving(status));
  readonly history = new History();
  readonly link = new WorkerLink(() => this.#startWorker());
  readonly inspector: PageInspector;
  /** By file. A browser asks for the right to write anew after each reload, so these are not stored. */
  readonly diskFiles = new Map<number, DiskFile>();
  /** Counts the transactions, so that an action can tell whether any came while it waited. */
  dispatched = 0;
  /** Counts the requests to show a record, as a later one overtakes an earlier one. */
  shown = 0;
  /** The edit in progress: the record before it, and the place being typed in. */
  unassisted?: { readonly id: number; readonly before: RecordState; readonly place?: Location };
  onNews: (news: WorkerNews) => void = () => undefined;
  #lastTurn: Promise<unknown> | undefined;
  #arriving = 0;

  constructor(host: Host) {
    this.host = host;
    this.store = createStore(() => emptyState(host.language(undefined)));
    this.inspector = new PageInspector(this.store, this.link);
  }

  get state(): WorkspaceState {
    return this.store.getState();
  }

  get worker(): Remote<RecordService> {
    return this.link.service;
  }

  set(change: Partial<WorkspaceState>): void {
    this.store.setState(change);
  }

  tell(severity: Severity, ...told: Message[]): void {
    this.set({ notice: { severity, messages: told } });
  }

  goTo(location: Location, caret?: 'start' | 'end'): void {
    this.set({ cursor: location, focusRequest: { location, caret } });
  }

  /** Runs an action after those that came before it, restoring first; at once if there are none. */
  inTurn<Result>(action: () => Promise<Result>): Promise<Result> {
    const result = this.#lastTurn ? this.#lastTurn.then(action) : action();
    const release = (): void => void (this.#lastTurn === turn && (this.#lastTurn = undefined));
    const turn = result.then(release, release);
    this.#lastTurn = turn;
    return result;
  }

  /** Says that another record is on its way to the screen, until `work` ends. */
  async whileArriving<Result>(work: () => Promise<Result>): Promise<Result> {
    this.#arriving += 1;
    this.set({ arriving: true });
    try {
      return await work();
    } finally {
      this.#arriving -= 1;
      this.set({ arriving: this.#arriving > 0 });
    }
  }

  #showSaving({ saving, storageFault }: SavingStatus): void {
    if (storageFault !== this.state.storageFault) {
      this.set({ storageFault });
      if (storageFault === 'full') void this.worker.giveUpVerdicts().then(() => this.storage.retry());
    }
    this.saving.setState(saving);
  }

  #startWorker(): Remote<RecordService> {
    const remote = this.host.startWorker(() => this.tell('error', messages.stopped()));
    void remote.listen(proxy((news: WorkerNews) => this.onNews(news)));
    void remote.configure(checkSettings(this.state.settings));
    void remote.openVerdicts(this.host.database);
    return remote;
  }
}
