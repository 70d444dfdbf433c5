import type { Recipe } from '../../batch/index.ts';
import type { TableFormat } from '../../formats/index.ts';
import type { CheckSettings, Overlay, StampSettings } from '../../inspect/index.ts';
import type { Flavour, Language } from '../../record/index.ts';
import type { Template } from '../../spec/index.ts';
import { DEFAULT_PROFILE } from '../../spec/index.ts';

export const THEMES = ['system', 'light', 'dark'] as const;

export const PANES = ['records', 'editor', 'preview', 'problems'] as const;
export type Pane = (typeof PANES)[number];

/** `list` is the records beside the editor, `table` the same above it, and `side` the preview with the problems. */
export const SIZED_PARTS = ['list', 'table', 'side', 'problems'] as const;
export type SizedPart = (typeof SIZED_PARTS)[number];
export const PANE_SIZE = { least: 10, most: 85 } as const;

export type KeptRecipe = Recipe & { readonly name: string };

/** How the tables that have this header are read. */
export interface KeptMapping {
  readonly header: readonly string[];
  readonly paths: readonly string[];
  /** Its id. */
  readonly template: string;
}

export interface Settings extends StampSettings {
  /** Follows the browser unless given. */
  readonly language?: Language;
  readonly theme: (typeof THEMES)[number];
  readonly profile: string;
  /** A new record has asked for the sigla, so no other will. */
  readonly siglaAsked?: boolean;
  /** The cataloguer's id, for 906. */
  readonly cataloguer: string;
  readonly disabledRules: readonly string[];
  readonly overlays: readonly Overlay[];
  readonly templates: readonly Template[];
  /** Extra columns of the record table, each `245$a` or a tag. */
  readonly columns: readonly string[];
  readonly dropSystemFields: boolean;
  /** As last exported to a spreadsheet. */
  readonly tableFormat: TableFormat;
  readonly tableColumns: Readonly<Partial<Record<Flavour, readonly string[]>>>;
  readonly tableMappings: readonly KeptMapping[];
  readonly foldedPanes: readonly Pane[];
  /** Per cent of the room that a part shares with its neighbour, where the user has changed it. */
  readonly paneSizes: Readonly<Partial<Record<SizedPart, number>>>;
  /** The editor completes what follows from an edit. */
  readonly assistance: boolean;
  /** By id: the catalogues that the user has ticked or unticked for searching. */
  readonly catalogues?: Readonly<Record<string, boolean>>;
  /** A UNIMARC record from another catalogue is taken as MARC 21. */
  readonly convertTaken: boolean;
  /** The id of the catalogue that headings are also suggested from. */
  readonly authorityCatalogue?: string;
  /** A recipe is run on each record from another catalogue. */
  readonly takeOver: boolean;
  /** The name of that recipe, if it is a kept one and not the shipped one for taking a record over. */
  readonly takeRecipe?: string;
  readonly recipes: readonly KeptRecipe[];
}

export const DEFAULT_SETTINGS: Settings = {
  theme: 'system',
  profile: DEFAULT_PROFILE,
  sigla: '',
  cataloguer: '',
  disabledRules: [],
  overlays: [],
  templates: [],
  columns: [],
  dropSystemFields: false,
  tableFormat: 'xlsx',
  tableColumns: {},
  tableMappings: [],
  foldedPanes: [],
  paneSizes: {},
  assistance: true,
  convertTaken: true,
  takeOver: false,
  recipes: [],
  stampTime: true,
  stampAgency: false,
  stampStatus: false,
};

export function checkSettings({ profile, disabledRules, overlays }: Settings): CheckSettings {
  return { profile, disabledRules, overlays };
}

export function stampSettings({ stampTime, stampAgency, stampStatus, sigla }: Settings): StampSettings {
  return { stampTime, stampAgency, stampStatus, sigla };
}
