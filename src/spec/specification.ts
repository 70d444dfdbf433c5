import type { Flavour, Label } from '../record/index.ts';
import type { Profile } from './profile.ts';
import type { Binding, ValueKind } from './schema.ts';

// A format with its overlays applied and its code lists looked up: what forms and rules read.

export interface Named {
  /** The full name, as the standard has it. */
  readonly label: Label;
  /** What cataloguers call it, where the full name is too long for the form. */
  readonly short?: Label;
}

export interface CodeSpec extends Named {
  readonly code: string;
  readonly description?: Label;
  readonly deprecated: boolean;
  readonly category?: string;
  readonly aliases: readonly string[];
}

export interface CodeList {
  /** Set for the lists of fieldspecs/codes/. */
  readonly name?: string;
  readonly title?: Label;
  readonly codes: ReadonlyMap<string, CodeSpec>;
}

export interface ValueSpec extends Named {
  readonly description?: Label;
  readonly deprecated: boolean;
  readonly pattern?: RegExp;
  readonly list?: CodeList;
  readonly binding: Binding;
}

export interface PositionSpec extends ValueSpec {
  readonly start: number;
  /** Inclusive. */
  readonly end: number;
  /** Characters in one code: less than the position's width where it holds several. */
  readonly unit: number;
  readonly computed: boolean;
}

/** The positions of a coded value, in order. */
export interface Layout {
  /** The key in the field's `types`, where the layout depends on the material. */
  readonly type?: string;
  readonly label?: Label;
  readonly positions: readonly PositionSpec[];
  readonly length: number;
  readonly minLength: number;
}

export interface TypedLayout extends Layout {
  readonly leaderPattern?: RegExp;
  readonly valuePattern?: RegExp;
}

export interface SubfieldSpec extends ValueSpec {
  readonly code: string;
  readonly kind: ValueKind;
  readonly repeatable: boolean;
  readonly required: boolean;
  readonly examples: readonly string[];
  readonly layout?: Layout;
  readonly picks?: { readonly list: CodeList; readonly fills: Readonly<Record<string, string>> };
  readonly embeds: boolean;
}

export interface FieldSpec extends ValueSpec {
  readonly tag: string;
  readonly repeatable: boolean;
  readonly required: boolean;
  readonly examples: readonly string[];
  /** Undefined where the format leaves the indicator undefined, so that it must be blank. */
  readonly indicator1?: ValueSpec;
  readonly indicator2?: ValueSpec;
  /** Letters first, then digits. Undefined for a control field, and for a field known by name only. */
  readonly subfields?: ReadonlyMap<string, SubfieldSpec>;
  /** The positions common to all materials. Ask `layoutOf` for the whole. */
  readonly layout?: Layout;
  readonly types: readonly TypedLayout[];
  readonly follows?: 'heading' | 'linkage';
  readonly skeleton?: string;
}

/** The kind of value in the places, written `856$u`, that match. */
export interface KindPattern {
  readonly places: RegExp;
  readonly kind: ValueKind;
}

export interface Specification {
  readonly flavour: Flavour;
  readonly title: Label;
  readonly profile: Profile;
  /** In tag order, the leader (`LDR`) first. */
  readonly fields: ReadonlyMap<string, FieldSpec>;
  /** Every named list that the fields refer to. */
  readonly codelists: ReadonlyMap<string, CodeList>;
  /** Tags free for local use: never an error, notices at most. */
  readonly localTags?: RegExp;
  readonly headingTags?: RegExp;
  /** Ask `kindOf`, which also knows the definitions. */
  readonly kinds: readonly KindPattern[];
}
