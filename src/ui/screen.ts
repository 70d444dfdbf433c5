import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { Location, MarcRecord } from '../record/index.ts';
import type { Pane } from '../workspace/index.ts';
import type { Visit } from './problems/visit.ts';

export type DialogName =
  | 'paste'
  | 'search'
  | 'commands'
  | 'guide'
  | 'characters'
  | 'batch'
  | 'compare'
  | 'duplicates'
  | 'fieldSearch'
  | 'countValues'
  | 'fixAll'
  | 'settings'
  | 'close'
  | 'rename'
  | 'move'
  | 'copy'
  | 'template'
  | 'union'
  | 'status'
  | 'table-import'
  | 'table-export'
  | 'columns';

/** The list of subfield codes, open in a field for a new subfield at `at`, or to recode the one there. */
export interface Chooser {
  readonly field: number;
  readonly at: number;
  readonly replace?: boolean;
}

/** How the screen is arranged. None of it is part of a record, and none of it is stored. */
export interface Screen {
  readonly view: 'form' | 'text';
  readonly preview: 'lines' | 'xml' | 'card' | 'changes';
  readonly report: 'record' | 'file' | 'conversion' | 'checklist';
  readonly wideTable: boolean;
  readonly dialog?: DialogName;
  /** The page at which the `settings` dialog opens. */
  readonly settingsPage: 'general' | 'rules' | 'authorities' | 'overlays' | 'templates';
  /** The rule that the `fixAll` dialog is about; all safe fixes without one. */
  readonly fixRule?: string;
  /** The files that the `close` dialog asks about, and why it asks. */
  readonly closing?: { readonly files: readonly number[]; readonly loss: 'unexported' | 'edits' };
  /** The file that the `rename` dialog is about. */
  readonly renaming?: number;
  /** The record that the `compare` dialog sets beside the one on the screen, and its caption. */
  readonly compared?: { readonly record: MarcRecord; readonly source: string };
  /** The compare view leaves out identical fields. */
  readonly hidesSame?: boolean;
  /** The path whose values were counted last. */
  readonly countedPath?: string;
  readonly chooser?: Chooser;
  /** The button at which the field's menu is open. */
  readonly menuAnchor?: HTMLElement;
  /** Tags of the coded fields that show all their positions. */
  readonly expanded: readonly string[];
  /** Fields from this one to the cursor's are marked, for copying, cutting and deleting. */
  readonly markedFrom?: number;
  /** The place in the MARC 21 result that was chosen in the preview. */
  readonly traced?: Location;
  readonly visit?: Visit;
  /** The window is so narrow that the panes are tabs. */
  readonly tabbed: boolean;
  /** The pane whose tab is chosen. */
  readonly pane: Pane;
  readonly dropping: boolean;
  /** Set when a new release is waiting. */
  readonly update?: () => void;
}

export const useScreen = create<Screen>(() => ({
  view: 'form',
  preview: 'lines',
  report: 'record',
  settingsPage: 'general',
  wideTable: false,
  tabbed: false,
  pane: 'editor',
  expanded: [],
  dropping: false,
}));

export const { getState: getScreen, setState: setScreen } = useScreen;

let opener: Element | null = null;

export function openDialog(dialog: DialogName): void {
  const active = document.activeElement;
  if (!getScreen().dialog) opener = active?.shadowRoot?.activeElement ?? active;
  setScreen({ dialog });
}

/** At once, and with the focus back where it was, so that what follows can act there. */
export function closeDialog(): void {
  flushSync(() => setScreen({ dialog: undefined }));
  // What the dialog did may have replaced the control that it was opened from.
  const place = opener?.isConnected && opener !== document.body ? opener : document.querySelector('.form');
  if (place instanceof HTMLElement) place.focus();
}
