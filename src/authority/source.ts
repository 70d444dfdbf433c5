import type { DataField, Subfield } from '../record/index.ts';

/** A heading that an authority record refers to in 5XX. */
export interface RelatedHeading {
  readonly relation: 'broader' | 'narrower' | 'related';
  /** Its own tag as a heading: 150 for a 550. */
  readonly tag: string;
  readonly text: string;
  readonly id?: string;
}

/** All that is used of an authority record. */
export interface Heading {
  /** The record's 001. */
  readonly id: string;
  readonly tag: string;
  readonly ind1: string;
  readonly subfields: readonly Subfield[];
  /** The thesaurus, for $2. */
  readonly source?: string;
  /** Its see-references (4XX), as text. */
  readonly references?: readonly string[];
  readonly related?: readonly RelatedHeading[];
  /** What tells it from a namesake: the start of 678 or 680. */
  readonly note?: string;
  /** The fields that it brings to a subject block, as they stand in the authority record: 7XX, 080, 072, 043, 045. */
  readonly carried?: readonly DataField[];
  /** Set for a record that is deleted, split or replaced: the numbers of those that take its place, if any. */
  readonly replacedBy?: readonly string[];
}

export interface Suggestion {
  readonly heading: Heading;
  /** The see-reference that matched, when it was not the heading itself. */
  readonly via?: string;
}

/** Authority records, wherever they are kept. */
export interface AuthoritySource {
  /** By number, withdrawn ones too. */
  byIds(ids: readonly string[]): Promise<(Heading | undefined)[]>;
  /** For each `matchKey`, the current headings that have it as their own or as a see-reference's. */
  byKeys(keys: readonly string[]): Promise<Heading[][]>;
  /** Current headings of these tags, the best first. */
  suggest(text: string, tags: readonly string[]): Promise<Suggestion[]>;
}
