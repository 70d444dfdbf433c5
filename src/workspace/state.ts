import type { Inspection } from '../inspect/index.ts';
import type { Language, Location, Message, Severity } from '../record/index.ts';
import type { Settings } from './settings/settings.ts';
import { DEFAULT_SETTINGS } from './settings/settings.ts';
import type { WorkFile } from './storage/file.ts';
import type { StorageFault } from './storage/writer.ts';
import type { Query } from './worker/listing/listing.ts';
import type { Shortfall } from './worker/exporting/output.ts';
import type { Overview } from './worker/listing/overview.ts';
import type { Fetched } from './worker/service.ts';
import type { SheetPreview, TableSource } from './worker/changing/tables.ts';

/** The record on the screen. An unreadable one has neither state nor inspection. */
export interface OpenRecord extends Fetched {
  readonly inspection?: Inspection;
  /** It was deleted or closed, and takes no more edits while the next record is fetched. */
  readonly gone?: boolean;
}

/** Something to tell the user that belongs to no one record. */
export interface Notice {
  readonly severity: Severity;
  readonly messages: readonly Message[];
  readonly shortfalls?: readonly Shortfall[];
  /** What the user may want to do about it. */
  readonly offer?: { readonly label: Message; take(): unknown };
}

/** Text that could not be read as a record, kept so that it can be corrected. */
export interface RejectedPaste {
  readonly text: string;
  readonly reason: Message;
}

/** A table that waits for the user to say which column is which. */
export interface PendingTable extends TableSource {
  /** Stays the same when the table is read again in another encoding. */
  readonly id: number;
  /** Empty for a paste. */
  readonly name: string;
  readonly sheets: readonly SheetPreview[];
  /** The index of the sheet to offer first. */
  readonly firstSheet: number;
}

/** Asks the form or the text view to move the focus. Each request is a new object. */
export interface FocusRequest {
  readonly location: Location;
  readonly caret?: 'start' | 'end';
}

export interface WorkspaceState {
  /** False until what the browser has stored is back on the screen. */
  readonly started: boolean;
  readonly settings: Settings;
  readonly language: Language;
  readonly files: readonly WorkFile[];
  readonly overview: Overview;
  /** Counts the times that records came, went or changed together, after which the query is run again. */
  readonly revision: number;
  readonly query: Query;
  readonly selection: ReadonlySet<number>;
  readonly current?: OpenRecord;
  /** True while another record is on its way to the screen. Keys typed meanwhile are meant for that one. */
  readonly arriving: boolean;
  /** The place in the record that has the focus, or had it last. */
  readonly cursor?: Location;
  readonly focusRequest?: FocusRequest;
  /** The places that assistance completed last. */
  readonly assisted?: readonly Location[];
  /** Set while some of the work is not stored. */
  readonly storageFault?: StorageFault;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Another tab has taken the workspace over. */
  readonly displaced: boolean;
  readonly authorityFiles: readonly { readonly name: string }[];
  /** The id of the new record that asks for the library's sigla. */
  readonly asksSigla?: number;
  readonly notice?: Notice;
  readonly rejectedPaste?: RejectedPaste;
  readonly tables: readonly PendingTable[];
}

export function emptyState(language: Language): WorkspaceState {
  return {
    started: false,
    settings: DEFAULT_SETTINGS,
    language,
    files: [],
    overview: { total: 0, listed: 0, checked: 0, unimarc: 0, authorities: 0, rules: [], files: [], jobs: [] },
    revision: 0,
    query: { search: '' },
    selection: new Set(),
    arriving: false,
    canUndo: false,
    canRedo: false,
    displaced: false,
    authorityFiles: [],
    tables: [],
  };
}
