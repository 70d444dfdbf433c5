import { create } from 'zustand';
import type { Language, Location, Message, Severity } from '../record/index.ts';
import { LANGUAGES } from '../record/index.ts';
import type { Inspection } from '../inspect/inspector.ts';
import type { RecordState } from '../record/index.ts';
import type { Settings } from './settings.ts';
import { DEFAULT_SETTINGS } from './settings.ts';
import type { Source } from './source.ts';
import type { StorageFault } from './storage.ts';
import type { Fetched, Overview } from './worker/desk.ts';
import type { Query } from './worker/listing.ts';
import type { Shortfall } from './worker/output.ts';

/** The record on the screen. An unreadable one has neither state nor inspection. */
export interface OpenRecord extends Fetched {
  readonly inspection?: Inspection;
}

/** One thing that undo takes back. */
export type Step =
  | {
      readonly kind: 'edit';
      readonly id: number;
      readonly before: RecordState;
      readonly after: RecordState;
      /** Where the cursor was before and after. */
      readonly cursors: readonly [Location | undefined, Location | undefined];
      /** Keys typed in one place in quick succession are one step. */
      readonly typing?: { readonly place: string; readonly time: number };
    }
  | { readonly kind: 'many'; readonly step: number }
  | { readonly kind: 'source'; readonly source: Source };

/** Something to tell the user that belongs to no one record. */
export interface Notice {
  readonly severity: Severity;
  readonly messages: readonly Message[];
  readonly shortfalls?: readonly Shortfall[];
}

/** Text that could not be read as a record, kept so that it can be corrected. */
export interface RejectedPaste {
  readonly text: string;
  readonly reason: Message;
}

export interface Workspace {
  /** False until what the browser has stored is back on the screen. */
  readonly started: boolean;
  readonly settings: Settings;
  readonly language: Language;
  readonly sources: readonly Source[];
  readonly overview: Overview;
  /** Counts the times that records came, went or changed together, after which the query is run again. */
  readonly revision: number;
  readonly query: Query;
  readonly selection: ReadonlySet<number>;
  readonly current?: OpenRecord;
  /** The place in the record that has the focus, or had it last. */
  readonly cursor?: Location;
  /** Asks the form or the text view to move the focus. Each request is a new object. */
  readonly focusRequest?: { readonly location: Location; readonly caret?: 'start' | 'end' };
  readonly past: readonly Step[];
  readonly future: readonly Step[];
  readonly pendingSaves: number;
  readonly storageFault?: StorageFault;
  /** Another tab has taken the workspace over. */
  readonly displaced: boolean;
  readonly unexported: boolean;
  readonly authorityFiles: readonly File[];
  readonly notice?: Notice;
  readonly rejectedPaste?: RejectedPaste;
}

/** The address decides first, then the user's choice, then the browser. Slovak readers get Czech. */
export function chooseLanguage(chosen: Language | undefined): Language {
  const asked = new URLSearchParams(location.search).get('lang');
  const browser = /^(cs|sk)\b/.test(navigator.language) ? 'cs' : 'en';
  return LANGUAGES.find((language) => language === asked) ?? chosen ?? browser;
}

export const useWorkspace = create<Workspace>(() => ({
  started: false,
  settings: DEFAULT_SETTINGS,
  language: chooseLanguage(undefined),
  sources: [],
  overview: { total: 0, listed: 0, checked: 0, unimarc: 0, authorities: 0, rules: [], sources: [], jobs: [] },
  revision: 0,
  query: { search: '' },
  selection: new Set(),
  past: [],
  future: [],
  pendingSaves: 0,
  displaced: false,
  unexported: false,
  authorityFiles: [],
}));

export const { getState, setState } = useWorkspace;

export function tell(severity: Severity, ...messages: Message[]): void {
  setState({ notice: { severity, messages } });
}

export function goTo(location: Location, caret?: 'start' | 'end'): void {
  setState({ cursor: location, focusRequest: { location, caret } });
}
