import type { Label, Severity } from '../record/index.ts';

// The shape of the files in fieldspecs/ and of a library's overlay. It is Avram, except that a text may
// be `{ "en": …, "cs": … }`. Keys that start with `_` are Lístek's own. A blank code is " ".

export type Text = string | Label;

export interface CodeData {
  readonly label?: Text;
  /** The label in the form, in place of the one from fieldspecs/short/. */
  readonly _short?: Text;
  readonly description?: Text;
  readonly deprecated?: boolean;
  /** The group that a code belongs to, such as a Konspekt category. */
  readonly _category?: string;
  /** Other names that are correct for this code, in any language. */
  readonly _aliases?: readonly string[];
}

/** The codes themselves, or the name of a list in fieldspecs/codes/. */
export type CodesData = string | Readonly<Record<string, CodeData | string>>;

export interface CodeListData {
  readonly title?: Text;
  readonly codes: Exclude<CodesData, string>;
}

/** How binding a list is: an unlisted value is wrong, worth a notice, or simply fine. */
export type Binding = 'closed' | 'open' | 'suggestions';

/** What a subfield holds. Only `prose` has words, punctuation and spacing that may be tidied. */
export type ValueKind = 'prose' | 'address' | 'identifier' | 'code' | 'control' | 'positional' | 'unknown';

export interface ValueData {
  readonly label?: Text;
  /** The label in the form, in place of the one from fieldspecs/short/. */
  readonly _short?: Text;
  /** The help shown at the cursor. */
  readonly description?: Text;
  readonly deprecated?: boolean;
  readonly pattern?: string;
  readonly codes?: CodesData;
  /** `closed` unless given. */
  readonly _binding?: Binding;
}

export interface PositionData extends ValueData {
  /** Like `codes`, for a position that holds several codes side by side. */
  readonly flags?: CodesData;
  /** Set by the writer, never typed. */
  readonly _computed?: boolean;
}

export interface CodedData extends ValueData {
  /** Keyed `06` or `07-10`. */
  readonly positions?: Readonly<Record<string, PositionData>>;
  /** The shortest correct length, where the last positions are optional. */
  readonly _minLength?: number;
}

/** One choice from `list` sets several subfields. Slots: `{code}`, `{label}`, `{cs}`, `{en}`, `{category}`. */
export interface PickData {
  readonly list: string;
  readonly fills: Readonly<Record<string, string>>;
}

export interface SubfieldData extends CodedData {
  readonly repeatable?: boolean;
  readonly required?: boolean;
  readonly examples?: readonly string[];
  /** Overrides the schema's `_kinds`. */
  readonly _kind?: ValueKind;
  readonly _picks?: PickData;
  /** This subfield opens an embedded field. */
  readonly _embeds?: boolean;
}

/** A layout of 006, 007 or 008: positions added to the field's own when a pattern matches. */
export interface TypeData extends CodedData {
  readonly _leader?: string;
  readonly _value?: string;
}

export interface FieldData extends CodedData {
  readonly repeatable?: boolean;
  readonly required?: boolean;
  /** Whole fields in line notation. */
  readonly examples?: readonly string[];
  /** `null` or absent: undefined, so it must be blank. */
  readonly indicator1?: ValueData | null;
  readonly indicator2?: ValueData | null;
  readonly subfields?: Readonly<Record<string, SubfieldData>>;
  readonly types?: Readonly<Record<string, TypeData>>;
  /** Takes indicators and subfields from that tag, and adds its own. */
  readonly _sameAs?: string;
  /** Has the structure of the record's heading (authority 920) or of the field named in $6 (880). */
  readonly _follows?: 'heading' | 'linkage';
  /** Indicators and subfields of a newly added field: `07 $a$7$2czenas`. */
  readonly _skeleton?: string;
}

export interface SchemaData {
  readonly title?: Text;
  /** The leader's key is `LDR`. */
  readonly fields: Readonly<Record<string, FieldData>>;
  readonly codelists?: Readonly<Record<string, CodeListData>>;
  /** Pattern of the tags that are free for local use. */
  readonly _localTags?: string;
  /** Pattern of the tags of an authority record's heading. */
  readonly _headingTags?: string;
  /** Keyed by places such as `856$u 76X$[wx]`, where `X` is any digit. The last match wins. */
  readonly _kinds?: Readonly<Record<string, ValueKind>>;
  /** In a library's overlay: the flavour it extends, `marc21-bib` unless given. */
  readonly _flavour?: string;
}

export interface ProfileData {
  readonly label: Label;
  readonly description: Label;
  /** Folders of fieldspecs/overlays/, applied in this order. */
  readonly overlays: readonly string[];
  /** By rule id: switches a rule on or off, or sets the severity of its findings. */
  readonly rules: Readonly<Record<string, Severity | 'on' | 'off'>>;
}
