import type {
  DataField,
  Edit,
  Field,
  Fix,
  Location,
  MarcRecord,
  Message,
  Severity,
} from '../../record/index.ts';
import type {
  FieldSpec,
  Layout,
  PositionSpec,
  Specification,
  SubfieldSpec,
  ValueKind,
} from '../../spec/index.ts';
import type { Place } from './places.ts';

// All that a rule sees of a record: the review of the whole, each occurrence of a field, each data element.

export interface Details {
  /** For a finding milder than the rule's own severity. */
  readonly severity?: Severity;
  /** Fixes that are slow to make may be given as a function, which a mere listing of findings does not call. */
  readonly fixes?: readonly Fix[] | (() => readonly Fix[]);
}

export type FieldDetails = Details & Omit<Location, 'tag' | 'field'>;
export type ElementDetails = Details & Pick<Location, 'start' | 'end'>;

/** How a value compares with its code list and pattern. `unlisted` is a value that an open list lacks. */
export type Verdict = 'right' | 'obsolete' | 'unlisted' | 'wrong';

/** A character position that does not hold a current code. */
export interface PositionFault {
  readonly position: PositionSpec;
  readonly text: string;
  readonly verdict: Exclude<Verdict, 'right'>;
}

/** One record while it is being checked. Rules look fields up in it, and report to it. */
export interface Review {
  readonly record: MarcRecord;
  readonly specification: Specification;
  /** Every field, in record order. */
  readonly occurrences: readonly Occurrence[];
  /** The 008, but only if its length is right, so that its positions can be trusted. */
  readonly field008: DataElement | undefined;
  has(tag: string): boolean;
  all(tag: string): readonly Occurrence[];
  /** Like `all`, without any control field that has this tag by mistake. */
  data(tag: string): readonly Occurrence<DataField>[];
  /** What `derive` gives for this record, worked out only once however many rules ask. */
  once<Fact>(derive: (review: Review) => Fact): Fact;
  /** The index at which a new field with this tag belongs. */
  indexFor(tag: string): number;
  /** `gravest` caps the severity, even one that the profile sets. */
  report(location: Location, message: Message, details?: Details, gravest?: Severity): void;
}

/** A field as it occurs in the record. */
export interface Occurrence<Kind extends Field = Field> {
  readonly review: Review;
  readonly field: Kind;
  /** Index into the record's fields. */
  readonly index: number;
  /** How many fields with this tag come before it. */
  readonly repetition: number;
  readonly definition: FieldSpec | undefined;
  /** The value of the first subfield with this code that is not blank. */
  filled(code: string): string | undefined;
  /** The index of the first subfield with this code, or -1. */
  indexOf(code: string): number;
  /** A national tag that seems to hold a library's own data. It gets notices at most, and no safe fix. */
  readonly isOwnUse: boolean;
  /** The kind of value in the subfields with this code. Only `prose` may be treated as text. */
  kindOf(code: string): ValueKind;
  /** Whether blanks are significant in this subfield, as they are in coded values and control numbers. */
  keepsBlanks(code: string): boolean;
  /** The place of one of its subfields, to pass to a `PlaceTest`. */
  place(code: string): Place;
  /** The edit that replaces this field. */
  replace(field: Field): Edit;
  report(message: Message, details?: FieldDetails): void;
}

/** The value of a subfield, a control field or the leader. */
export interface DataElement {
  /** The field that holds it. The leader counts as a control field. */
  readonly occurrence: Occurrence;
  readonly value: string;
  /** Index into the field's subfields; 0 in a control field. */
  readonly index: number;
  /** The subfield code; empty in a control field. */
  readonly code: string;
  readonly subfield: SubfieldSpec | undefined;
  /** Its character positions, if it is coded by position. */
  readonly layout: Layout | undefined;
  /** True for a leader or 008 of the wrong length, whose codes may all stand in the wrong positions. */
  readonly shifted: boolean;
  /** Empty if the value is `shifted`. */
  readonly positionFaults: readonly PositionFault[];
  /** `245 $a` or `008`, for a message. */
  readonly name: string;
  /** The edit that replaces this value. */
  replace(value: string): Edit;
  report(message: Message, details?: ElementDetails): void;
}

export function isData(occurrence: Occurrence): occurrence is Occurrence<DataField> {
  return occurrence.field.kind === 'data';
}
