import type { SchemaData } from '../spec/index.ts';

export interface Overlay {
  readonly name: string;
  readonly schema: SchemaData;
}

/** The settings on which conversion and findings depend. */
export interface CheckSettings {
  readonly profile: string;
  readonly disabledRules: readonly string[];
  readonly overlays: readonly Overlay[];
}
