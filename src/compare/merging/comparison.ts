import type { Field, Label, MarcRecord, RecordState } from '../../record/index.ts';
import type { Specification } from '../../spec/index.ts';

/** Names one thing that can be taken across. A merge is a set of these, so each can be taken back alone. */
export type Choice = string;

/** An indicator, a subfield or a coded position, as the two records have it. */
export interface ComparedPart {
  /** `245 $a`, `650 ind2`, `008/07-10`. */
  readonly place: string;
  readonly label?: Label;
  readonly indicator?: 1 | 2;
  readonly code?: string;
  /** Indexes among the subfields of the two fields. */
  readonly leftAt?: number;
  readonly rightAt?: number;
  readonly start?: number;
  readonly left?: string;
  readonly right?: string;
  /** The left record says nothing at this position. */
  readonly uncoded?: boolean;
  readonly choice?: Choice;
}

/** Two like fields, or a field that only one record has. The leader counts as a control field. */
export interface ComparedRow {
  readonly tag: string;
  /** Without its unused drafts. */
  readonly left?: Field;
  readonly right?: Field;
  /** Index of `left` in the left record, drafts counted. */
  readonly at?: number;
  readonly same: boolean;
  readonly isProtected: boolean;
  readonly parts: readonly ComparedPart[];
  /** Puts the right field in place of the left one. */
  readonly replace?: Choice;
  /** Adds the right field. */
  readonly add?: Choice;
}

export interface Comparison {
  readonly left: RecordState;
  readonly right: MarcRecord;
  readonly specification: Specification;
  readonly rows: readonly ComparedRow[];
}
