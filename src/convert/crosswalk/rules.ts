import type { Label } from '../../record/index.ts';
import type * as Rows from './rows.ts';

// The crosswalk in the form that the converter runs: patterns are compiled and references are resolved. Every
// rule of a kind has all its keys, even undefined ones, because JavaScript engines read objects of one shape
// faster.

export type Codes = ReadonlyMap<string, string>;
type Filled<Row> = { readonly [Key in keyof Required<Row>]: Row[Key] };

export interface SubfieldRule extends Omit<Filled<Rows.SubfieldRow>, 'to' | 'mark' | 'codes' | 'field'> {
  readonly to: string;
  readonly mark: string;
  readonly codes: Codes | undefined;
  readonly field: FieldRule | undefined;
}

export interface CompiledCondition extends Omit<Filled<Rows.Condition>, 'has' | 'leader' | 'mainTag'> {
  readonly has: ReadonlyMap<string, RegExp> | undefined;
  readonly leader: RegExp | undefined;
  readonly mainTag: RegExp | undefined;
}

export interface FieldRule extends Pick<
  Filled<Rows.FieldRow>,
  | 'omit'
  | 'carry'
  | 'ind1'
  | 'ind2'
  | 'sequence'
  | 'closing'
  | 'unpunctuated'
  | 'recode'
  | 'merge'
  | 'handler'
> {
  readonly when: CompiledCondition | undefined;
  readonly to: string;
  readonly subfields: ReadonlyMap<string, SubfieldRule>;
  readonly anywhere: ReadonlyMap<string, SubfieldRule> | undefined;
  readonly embeds: ReadonlyMap<string, readonly FieldRule[]> | undefined;
  /** By the character code of a target subfield: its place in the field. */
  readonly ranks: Uint8Array;
  readonly adds: readonly (readonly [code: string, value: string | Label])[];
}

export interface PositionRule extends Pick<Filled<Rows.PositionRow>, 'as' | 'layouts' | 'else'> {
  readonly start: number;
  readonly end: number;
  readonly tag: string;
  readonly targetStart: number;
  readonly width: number;
  /** The subfield code, if the target is in a data field; otherwise empty. */
  readonly code: string;
  readonly codes: Codes;
}

export interface CodedRule extends Omit<Filled<Rows.CodedRow>, 'when' | 'subfields'> {
  readonly when: CompiledCondition | undefined;
  readonly subfields: ReadonlyMap<string, readonly PositionRule[]>;
}

export interface MaterialLayout {
  readonly name: string;
  readonly leader: RegExp;
  readonly blank: readonly number[];
  readonly form: string;
}

/** RDA terms, by the list's code in $2 (such as `rdacontent`) and then by the term's code. */
export type Terms = ReadonlyMap<string, ReadonlyMap<string, Label>>;

export interface TagRules {
  readonly coded: readonly CodedRule[] | undefined;
  readonly fields: readonly FieldRule[] | undefined;
  /** Set if the tag may be the main entry. Of several such fields, the one with the lowest rank is chosen. */
  readonly main: { readonly rank: number; readonly when: CompiledCondition | undefined } | undefined;
}

export interface Rules {
  readonly czech: boolean;
  readonly leader: readonly number[];
  readonly layouts: readonly MaterialLayout[];
  readonly physical: ReadonlyMap<string, readonly number[]>;
  readonly required: readonly string[];
  readonly codes: ReadonlyMap<string, Codes>;
  readonly phrases: ReadonlyMap<string, Label>;
  readonly terms: Terms;
  readonly leaderPositions: readonly PositionRule[];
  /** By tag number. */
  readonly tags: readonly (TagRules | undefined)[];
}
