import { applyEdits } from './edit.ts';
import type { Finding, Fix } from './finding.ts';
import type { Flavour } from './flavour.ts';
import { detectFlavour } from './flavour.ts';
import type { MarcRecord } from './record.ts';

/** A line typed in the text view that cannot be read as a field yet. */
export interface StrayLine {
  /** From 1. */
  readonly line: number;
  readonly text: string;
}

/** A record with all that the cataloguer has decided about it. */
export interface RecordState {
  readonly record: MarcRecord;
  /** Overrides detection. */
  readonly flavour?: Flavour;
  /** Conversion rules whose fix to the MARC 21 result was taken. */
  readonly accepted?: readonly string[];
  readonly strays?: readonly StrayLine[];
  /** For each field, which of its values are defaults: see defaults.ts. */
  readonly defaults?: readonly string[];
}

/** A record as it came from its file. */
export interface Original {
  /** Undefined for an unreadable record, which keeps its `bytes`. */
  readonly state: RecordState | undefined;
  /** What the reader reported. */
  readonly notes: readonly Finding[];
  readonly bytes?: Uint8Array;
}

export function flavourOf(state: RecordState): Flavour {
  return state.flavour ?? detectFlavour(state.record);
}

export function withFix(state: RecordState, { rule }: Pick<Finding, 'rule'>, fix: Fix): RecordState {
  if (fix.onResult) return { ...state, accepted: [...new Set(state.accepted).add(rule)] };
  return { ...state, record: applyEdits(state.record, fix.edits) };
}
