import type { CheckSettings, Overlay } from '../../inspect/index.ts';
import type { Language } from '../../record/index.ts';
import type { Template } from '../../spec/index.ts';
import { DEFAULT_PROFILE } from '../../spec/index.ts';

export const THEMES = ['system', 'light', 'dark'] as const;

export interface Settings {
  /** Follows the browser unless given. */
  readonly language?: Language;
  readonly theme: (typeof THEMES)[number];
  readonly profile: string;
  readonly sigla: string;
  /** The cataloguer's id, for 906. */
  readonly cataloguer: string;
  readonly disabledRules: readonly string[];
  readonly overlays: readonly Overlay[];
  readonly templates: readonly Template[];
  /** Extra columns of the record table, each `245$a` or a tag. */
  readonly columns: readonly string[];
  readonly dropSystemFields: boolean;
  /** The editor completes what follows from an edit. */
  readonly assistance: boolean;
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
  assistance: true,
};

export function checkSettings({ profile, disabledRules, overlays }: Settings): CheckSettings {
  return { profile, disabledRules, overlays };
}
