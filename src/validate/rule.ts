import type { DataField, Flavour, Label, Location, MarcRecord, Severity } from '../record/index.ts';
import { isUnimarc } from '../record/index.ts';
import type { FieldSpec, Profile, Specification, SubfieldSpec } from '../spec/index.ts';
import type { FieldSpot, Scan, ValueSpot } from './scan.ts';

/** A kind of field or value. Rules are asked about each site once, and are run only where they said yes. */
export interface Site {
  readonly specification: Specification;
  readonly tag: string;
  readonly definition: FieldSpec | undefined;
  /** Undefined for a whole field, the leader and the value of a control field. */
  readonly code?: string;
  readonly subfield?: SubfieldSpec;
}

export type SiteTest = (site: Site) => boolean;

/** A number that no two records of one file should share. */
export interface RecordNumber {
  readonly location: Location;
  readonly value: string;
  /** Whose number it is, where the value does not say. */
  readonly source?: string;
}

export interface Rule {
  /** Stable: profiles, switches and reports name it. Also the name of the rule's file. */
  readonly id: string;
  /** The gravest that its findings get. */
  readonly severity: Severity;
  readonly title: Label;
  readonly description: Label;
  /** The four specified flavours unless given. */
  readonly flavours?: readonly Flavour[];
  /** `czech`: on under profiles with Czech practice. `optional`: on where a profile names it. */
  readonly scope?: 'czech' | 'optional';
  /** Where else it runs: in fields embedded after `$1`, or in a library system's own fields. */
  readonly reach?: 'embedded' | 'system';

  readonly checkRecord?: (scan: Scan) => void;

  /** Chooses the fields for `checkField`, `checkDataField`, `checkRepeats` and `checkText`; all unless given. */
  readonly fields?: SiteTest;
  readonly checkField?: (spot: FieldSpot) => void;
  readonly checkDataField?: (spot: FieldSpot<DataField>) => void;
  /** Makes a `checkDataField` for one kind of field, where a rule runs so often that it pays to look things up once. */
  readonly prepareDataField?: (site: Site) => (spot: FieldSpot<DataField>) => void;
  /** Gets all the fields of a tag that occurs more than once. */
  checkRepeats?(spots: readonly FieldSpot[]): void;

  /** Chooses the leader, control fields and subfields for `checkValue`. */
  readonly values?: SiteTest;
  readonly checkValue?: (spot: ValueSpot) => void;
  /** Likewise makes a `checkValue`. */
  readonly prepareValue?: (site: Site) => (spot: ValueSpot) => void;

  /** Matches single characters. `checkText` runs on a field that holds one. */
  readonly suspect?: RegExp;
  /** `checkText` runs on a field with a value that is empty, has a blank at an end, or two in a row. */
  readonly suspectsBlanks?: true;
  readonly checkText?: (spot: FieldSpot) => void;

  /** For a check across the records of a file: see `FileCheck`. */
  readonly numbers?: (record: MarcRecord) => RecordNumber[];
}

export const MARC21_BIB: readonly Flavour[] = ['marc21-bib'];
export const MARC21: readonly Flavour[] = ['marc21-bib', 'marc21-auth'];
export const AUTHORITIES: readonly Flavour[] = ['marc21-auth', 'unimarc-auth'];
export const EVERY_FLAVOUR: readonly Flavour[] = [...MARC21, 'unimarc-bib', 'unimarc-auth', 'marc21-other'];

export function isRuleOn(rule: Pick<Rule, 'id' | 'scope'>, profile: Profile): boolean {
  const setting = profile.rules[rule.id];
  if (setting !== undefined) return setting !== 'off';
  return rule.scope === undefined || (rule.scope === 'czech' && profile.czech);
}

/** Tags (`005`) and subfields (`020$a`) by flavour, as fieldspecs/rules/ lists them. `X` is any digit. */
export type Places = Readonly<Partial<Record<Flavour, readonly string[]>>>;

export function at(...places: readonly string[]): SiteTest {
  const pattern = new RegExp(`^(${places.join('|').replaceAll('$', '\\$').replaceAll('X', '\\d')})$`);
  return ({ tag, code }) => places.length > 0 && pattern.test(code === undefined ? tag : `${tag}$${code}`);
}

/** A tag that the profile leaves to local use does not mean what the list says. */
export function atPlaces(...lists: readonly Places[]): SiteTest {
  const tests = new Map(
    EVERY_FLAVOUR.map((name) => [name, at(...lists.flatMap((list) => list[name] ?? []))]),
  );
  return (site) => (tests.get(site.specification.flavour)?.(site) ?? false) && !isLocal(site);
}

/** Each country has extended UNIMARC, so outside Czech practice what the format lacks need not be a mistake. */
export function mayBeNational({ flavour, profile }: Specification): boolean {
  return isUnimarc(flavour) && !profile.czech;
}

export function isLocal({ specification, tag }: Pick<Site, 'specification' | 'tag'>): boolean {
  return specification.localTags?.test(tag) ?? false;
}
