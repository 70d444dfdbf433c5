import type { Label } from '../../record/index.ts';

// The shape of the files in fieldspecs/crosswalk/. docs/conversion.md explains it with examples.

export type UnimarcFlavour = 'unimarc-bib' | 'unimarc-auth';

/** UNIMARC value to MARC 21 value. A blank is a space. */
export type CodeTable = Readonly<Record<string, string>>;

export type Reason =
  'table' | 'rules' | 'discontinued' | 'control' | 'layout' | 'silent' | 'punctuation' | 'empty';

/**
 * Where a value is appended instead of opening a subfield: to an `earlier` subfield with its code, to the
 * `adjacent` one if that has its code, or to the `last` one, whatever its code, once its own code has occurred.
 */
export type Join = 'earlier' | 'adjacent' | 'last';

export type Format =
  'upper' | 'lower' | 'date' | 'month' | 'duration' | 'lifespan' | 'standard number' | 'identifier';

export interface SubfieldRow {
  readonly to?: string;
  readonly omit?: Reason;
  /** The ISBD mark that comes before the value: ` :`, `,`. */
  readonly mark?: string;
  /** Another mark, by the code of the source subfield before it. */
  readonly markAfter?: Readonly<Record<string, string>>;
  /** If the value is a qualifier in parentheses, no ISBD mark is put before it. */
  readonly qualifies?: boolean;
  readonly join?: Join;
  /** The target does not repeat and cannot be joined, so a second value is reported. */
  readonly single?: boolean;
  /** The target does not repeat, so a second value goes to this code. */
  readonly further?: string;
  /** Not part of the description, so no punctuation is put after it. Every digit is such a subfield. */
  readonly control?: boolean;
  /** `()` or `[]`. */
  readonly wrap?: string;
  /** Neighbours in one group share a pair of parentheses. */
  readonly group?: string;
  /** Name of a code table. A value that it lacks stays as it is, with a warning if `closed`. */
  readonly codes?: string;
  readonly closed?: boolean;
  /** The target for words that follow the code, as in `570 bak.`, or stand in its place. */
  readonly words?: string;
  readonly format?: Format;
  /** The value goes to a field of its own. */
  readonly field?: FieldRow;
}

/** By source code. A bare string is the target code. */
export type SubfieldRows = Readonly<Record<string, SubfieldRow | string>>;

/**
 * A fixed value, `nonfiling` for the count of non-sorting characters, `name` for the form of a personal name,
 * or a source indicator translated.
 */
export type IndicatorRow = string | { readonly from: 1 | 2; readonly map: CodeTable; readonly else: string };

/** All that is given must hold. */
export interface Condition {
  /** Any of these characters. */
  readonly ind1?: string;
  readonly ind2?: string;
  /** Any of these subfields, by code, with a value that matches its pattern. */
  readonly has?: Readonly<Record<string, string>>;
  /** A pattern for the source leader. */
  readonly leader?: string;
  /** The result has no field with the target tag yet. */
  readonly first?: boolean;
  /** This field is the record's main entry or heading. */
  readonly main?: boolean;
  /** A pattern for the tag of the record's main entry or heading. */
  readonly mainTag?: string;
}

export interface FieldRow {
  /** A tag may have several rows; the first whose condition holds is used. */
  readonly when?: Condition;
  /** Without `to` or `omit`, the field is kept in 886. */
  readonly to?: string;
  readonly omit?: Reason;
  /** Copies the subfields, and the indicators that the row does not set. */
  readonly carry?: boolean;
  readonly ind1?: IndicatorRow;
  readonly ind2?: IndicatorRow;
  /** Names of subfield sets; later ones, and then `subfields`, override earlier ones. */
  readonly use?: readonly string[];
  readonly subfields?: SubfieldRows;
  /** The set for each tag that may be embedded with $1. */
  readonly embeds?: string;
  /** National subfields that are converted the same way inside embedded fields, except embedded names (7XX). */
  readonly anywhere?: SubfieldRows;
  /** Neighbouring source subfields with these codes are read in this order. */
  readonly sequence?: string;
  /** The order of target subfields; `*` stands for the other letters. Digits that are not named go last. */
  readonly order?: string;
  /** Once this target subfield is open, all that follows is appended to it. */
  readonly closing?: string;
  /** ISBD marks are put only between values joined in one subfield, never at the end of a subfield. */
  readonly unpunctuated?: boolean;
  /** Other codes for the subfields that this target lacks. */
  readonly recode?: CodeTable;
  /** Subfields added when the source gives none with their code. */
  readonly adds?: Readonly<Record<string, string | Label>>;
  /** Writes into the result's field with this tag, if it has one already. */
  readonly merge?: boolean;
  /** Name of a function in src/convert/handlers/ that does what the row cannot say. */
  readonly handler?: string;
}

export interface PositionRow {
  /** `08` or `17-19`. */
  readonly from: string;
  /** `LDR/05`, `008/22`, `007/03`, or `040 $b`. 008/18-34 go to a 006 when the record is of another material. */
  readonly to: string;
  /** Name of a code table. */
  readonly codes?: string;
  /**
   * `first` code of several; `each` code, left-justified; a `flag` that only a listed code sets; a `date`
   * entered; a `year`; a `number`; or text to `copy`. Otherwise the positions hold one code.
   */
  readonly as?: 'first' | 'each' | 'flag' | 'date' | 'year' | 'number' | 'copy';
  /** The 008 layouts that have this element. */
  readonly layouts?: readonly string[];
  /** For a code that the table lacks, where the fill character is not allowed. */
  readonly else?: string;
}

export interface CodedRow {
  readonly when?: Condition;
  /** The 008 layout that the field describes; in a record of another material, it makes a 006. */
  readonly material?: string;
  /** The 006 for `material` is made only if some code says more than "no" or "unknown". */
  readonly sparing?: boolean;
  /** The category of the 007 that it makes. */
  readonly physical?: string;
  /** Other fields of that category write into the same 007. */
  readonly shared?: boolean;
  /** A second such field is kept in 886. */
  readonly once?: boolean;
  /** A shorter $a gets a warning. */
  readonly length?: number;
  readonly subfields: Readonly<Record<string, readonly PositionRow[]>>;
}

export interface LayoutRow {
  /** A pattern for the MARC 21 leader. */
  readonly leader: string;
  /** The 008 that the conversion starts from. */
  readonly blank: string;
  /** 006/00 for this material. */
  readonly form?: string;
}

type OneOrMore<Row> = Row | readonly Row[];

/** One file, or all the files for a flavour and profile merged. */
export interface Crosswalk {
  /** The MARC 21 leader before conversion. */
  readonly leader?: string;
  readonly layouts?: Readonly<Record<string, LayoutRow>>;
  /** A new 007 of each category. */
  readonly physical?: Readonly<Record<string, string>>;
  /** Tags that may be the main entry or heading. A tag in an earlier list wins over one in a later list. */
  readonly mainEntries?: readonly { readonly tags: readonly string[]; readonly when?: Condition }[];
  /** Source tags whose absence gets a warning. */
  readonly required?: readonly string[];
  readonly codes?: Readonly<Record<string, CodeTable>>;
  /** Phrases for $i, by code. */
  readonly phrases?: Readonly<Record<string, Label>>;
  readonly sets?: Readonly<Record<string, SubfieldRows>>;
  /** For each name in a row's `embeds`: by embedded tag, what it contributes. */
  readonly embeds?: Readonly<Record<string, Readonly<Record<string, OneOrMore<FieldRow>>>>>;
  readonly coded?: Readonly<Record<string, OneOrMore<CodedRow>>>;
  /** `9XX` stands for the local block. */
  readonly fields?: Readonly<Record<string, OneOrMore<FieldRow>>>;
}
