import type { Finding, Label, Location, MarcRecord } from '../record/index.ts';

export interface ConvertOptions {
  /** `nkcr` unless given. Under `plain`, 9XX is carried over untouched and $3 becomes $0. */
  readonly profile?: string;
  /** Ids of conversion rules whose fix is applied to the result instead of being offered. */
  readonly accept?: readonly string[];
  /** False leaves `links` and `fates` empty, which is faster. Findings are the same either way. */
  readonly trace?: boolean;
}

/** A part of the source, and the part of the result that it became, down to coded positions. */
export interface Link {
  readonly source: Location;
  readonly target: Location;
}

/**
 * `converted` is in a MARC 21 field, `omitted` is left out because a standard says so, `kept` is held in 886,
 * and `reported` is missing from the result and named in a finding.
 */
export type Outcome = 'converted' | 'omitted' | 'kept' | 'reported';

/** What became of one source subfield or control field. */
export interface Fate {
  readonly source: Location;
  readonly outcome: Outcome;
  /** Why it is `omitted`. */
  readonly reason?: Label;
}

export interface Conversion {
  readonly record: MarcRecord;
  /** Located in the source record. */
  readonly findings: readonly Finding[];
  readonly links: readonly Link[];
  /** Exactly one for each subfield and control field of the source. */
  readonly fates: readonly Fate[];
  /** All the links that may lead to this place in the result, and few others. Quicker than `links`. */
  linksNear(target: Location): readonly Link[];
}

/** Converts records of one UNIMARC flavour; get one from `loadConverter`. */
export type Converter = (record: MarcRecord, options?: ConvertOptions) => Conversion;
