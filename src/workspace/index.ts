import type { Remote } from 'comlink';
import type { StoreApi } from 'zustand/vanilla';
import type { Encoding } from '../formats/index.ts';
import type { Inspector, RowSettings, TablePlan } from '../inspect/index.ts';
import type { Location, Message, RecordState, Severity } from '../record/index.ts';
import {
  applyFix,
  changeState,
  continueInMarc21,
  edit,
  fixAllInRecord,
  overrideFlavour,
} from './editing/editing.ts';
import { finishEdit, setCursor } from './editing/assistance.ts';
import { commitPlan, runOperation } from './editing/many.ts';
import { answerSigla, offerContext } from './editing/offers.ts';
import { refreshNotes, showNeighbour, showRecord } from './editing/showing.ts';
import { redo, undo } from './editing/undo.ts';
import {
  deriveRecord,
  duplicateRecords,
  newRecord,
  proposeAuthority,
  transferRecords,
} from './files/adding.ts';
import { exportFindings, exportRecords, saveFile } from './files/exporting.ts';
import { chosenRecords, clearSelection, selectRows, setQuery } from './files/listing.ts';
import { changeEncoding, chooseFile, closeFiles, lossOnClosing, renameFile } from './files/managing.ts';
import { mergeRecords } from './files/merging.ts';
import { openFiles, openTables } from './files/opening.ts';
import { openText } from './files/pasting.ts';
import { inspectOther, takeRecords } from './files/taking.ts';
import type { Host } from './host.ts';
import { start } from './restore.ts';
import { Session } from './session.ts';
import { clearAuthorities, loadAuthorities } from './settings/authorities.ts';
import {
  exportSettings,
  importSettings,
  loadOverlay,
  saveTemplate,
  switchRule,
  updateSettings,
} from './settings/preferences.ts';
import type { PendingTable, WorkspaceState } from './state.ts';
import type { RecordService } from './worker/service.ts';

export { browserHost } from './browser.ts';
export type { EditOptions } from './editing/editing.ts';
export { fileLabel } from './files/names.ts';
export type { PickedFile } from './files/opening.ts';
export type { Host } from './host.ts';
export type { KeptRecipe, Settings } from './settings/settings.ts';
export { THEMES } from './settings/settings.ts';
export type { FocusRequest, OpenRecord, PendingTable, WorkspaceState } from './state.ts';
export type { WorkFile } from './storage/file.ts';
export { fileOf } from './storage/file.ts';
export { claimWorkspace } from './storage/tabs.ts';
export type { StorageFault } from './storage/writer.ts';
export type { FoundDuplicates } from './worker/listing/duplicate-groups.ts';
export type { ValueCounts } from './worker/listing/value-counts.ts';
export type { JobKind } from './worker/jobs.ts';
export type { Query, Row, Scope } from './worker/listing/listing.ts';
export type { RecordStatus } from './worker/reading/open-file.ts';
export type { Shortfall } from './worker/exporting/output.ts';
export type { FileSummary } from './worker/listing/overview.ts';
export type { Operation, PlanSummary } from './worker/changing/planning.ts';

/** What the screen may ask the worker directly: questions, and control of its jobs. None changes a record. */
type Questions = Pick<
  Remote<RecordService>,
  | 'duplicates'
  | 'countValues'
  | 'rowsOf'
  | 'rows'
  | 'rowOf'
  | 'listedIds'
  | 'plan'
  | 'conversionTally'
  | 'suggest'
  | 'headings'
  | 'check'
  | 'cancel'
>;

const loadTables = (): Promise<typeof import('./files/tables.ts')> => import('./files/tables.ts');

const ACTIONS = {
  start,
  ...{ edit, changeState, applyFix, fixAllInRecord, overrideFlavour, continueInMarc21 },
  ...{ commitPlan, runOperation, mergeRecords, undo, redo },
  ...{ showRecord, showNeighbour, refreshNotes, setQuery, selectRows, clearSelection, chosenRecords },
  ...{ openFiles, openText, newRecord, duplicateRecords, transferRecords },
  ...{ deriveRecord, offerContext, answerSigla },
  ...{ chooseFile, renameFile, changeEncoding, lossOnClosing, closeFiles },
  ...{ exportRecords, saveFile, exportFindings },
  ...{ updateSettings, switchRule, loadOverlay, saveTemplate, exportSettings, importSettings },
  ...{ loadAuthorities, clearAuthorities },
  openTables,
  importTable: async (session: Session, table: PendingTable, sheet: number, plan: TablePlan): Promise<void> =>
    (await loadTables()).importTable(session, table, sheet, plan),
  recodeTable: async (session: Session, table: PendingTable, encoding: Encoding): Promise<void> =>
    (await loadTables()).recodeTable(session, table, encoding),
  rowSettings: async (session: Session): Promise<RowSettings> => (await loadTables()).rowSettings(session),
  /** Ends the wait of the first table, whether it is read or not. */
  dismissTable: (session: Session): void => session.set({ tables: session.state.tables.slice(1) }),
  ask: (session: Session): Questions => session.worker,
  authorities: (session: Session): Session['link']['authorities'] => session.link.authorities,
  /** Any open record, without showing it. Undefined if it is gone or unreadable. */
  fetchRecord: async (session: Session, id: number): Promise<RecordState | undefined> =>
    (await session.worker.fetch(id))?.state,
  /** Converts and checks, under the user's settings, a record that is not on the screen. */
  inspectorFor: (session: Session, state: RecordState): Promise<Inspector> =>
    session.inspector.readyFor(state),
  tell: (session: Session, severity: Severity, ...told: Message[]): void => session.tell(severity, ...told),
  dismissNotice: (session: Session): void => session.set({ notice: undefined }),
  /** Moves the focus to a place in the record. */
  goTo: (session: Session, location: Location, caret?: 'start' | 'end'): void =>
    session.goTo(location, caret),
  ...{ setCursor, finishEdit },
  ...{ inspectOther, takeRecords, proposeAuthority },
  download: (session: Session, content: Blob, name: string): void => session.host.download(content, name),
  /** Resolves when all that can be stored is stored. */
  whenSaved: (session: Session): Promise<void> => session.storage.idle(),
  /** Starts the worker, and fetches the rules and the likeliest format, while the user is still choosing what to open. */
  warmUp: (session: Session): void =>
    void Promise.allSettled([session.worker.overview(), session.inspector.prepare('marc21-bib')]),
  /** Hands the workspace over to another tab. Nothing is stored from now on. */
  displace(session: Session): void {
    session.storage.stop();
    session.set({ displaced: true });
  },
};

/** These leave the field being typed in, or take the record as it is, so what follows from the edit comes first. */
const AFTER_THE_EDIT: readonly (keyof typeof ACTIONS)[] = [
  ...(['showRecord', 'showNeighbour', 'chooseFile', 'openFiles', 'openText', 'newRecord'] as const),
  ...(['duplicateRecords', 'transferRecords', 'runOperation', 'fixAllInRecord', 'continueInMarc21'] as const),
  ...(['exportRecords', 'saveFile', 'saveTemplate', 'takeRecords', 'openTables'] as const),
];

type Bound<Actions> = {
  readonly [Name in keyof Actions]: Actions[Name] extends (
    session: Session,
    ...rest: infer Rest
  ) => infer Result
    ? (...rest: Rest) => Result
    : never;
};

export type Workspace = Bound<typeof ACTIONS> & {
  readonly store: Pick<StoreApi<WorkspaceState>, 'getState' | 'getInitialState' | 'subscribe'>;
  readonly saving: Pick<StoreApi<boolean>, 'getState' | 'subscribe'>;
};

/** An empty workspace. Its `start` brings back what the host's storage holds. */
export function createWorkspace(host: Host): Workspace {
  const session = new Session(host);
  const actions = Object.entries<(session: Session, ...rest: never[]) => unknown>(ACTIONS);
  const bind = ([name, action]: (typeof actions)[number]): [string, unknown] => [
    name,
    (...rest: never[]) => {
      if (AFTER_THE_EDIT.some((one) => one === name)) finishEdit(session);
      return action(session, ...rest);
    },
  ];
  const bound = Object.fromEntries(actions.map(bind));
  return { ...(bound as Bound<typeof ACTIONS>), store: session.store, saving: session.saving };
}
export { revisionOf } from './storage/edited.ts';
export type { Pane, SizedPart } from './settings/settings.ts';
export { PANES, PANE_SIZE } from './settings/settings.ts';
