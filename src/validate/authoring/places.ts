import type { Flavour } from '../../record/index.ts';
import { isUnimarc } from '../../record/index.ts';
import type { FieldSpec, Specification, SubfieldSpec } from '../../spec/index.ts';

/** A tag, or a tag and a subfield code, with what the specification says of it. It belongs to no record. */
export interface Place {
  readonly specification: Specification;
  readonly tag: string;
  readonly definition: FieldSpec | undefined;
  /** Undefined for a whole field, the leader and the value of a control field. */
  readonly code?: string;
  readonly subfield?: SubfieldSpec;
}

export type PlaceTest = (place: Place) => boolean;

export const MARC21_BIB: readonly Flavour[] = ['marc21-bib'];
export const MARC21: readonly Flavour[] = ['marc21-bib', 'marc21-auth'];
export const AUTHORITIES: readonly Flavour[] = ['marc21-auth', 'unimarc-auth'];
export const EVERY_FLAVOUR: readonly Flavour[] = [...MARC21, 'unimarc-bib', 'unimarc-auth', 'marc21-other'];

/** Tags (`005`) and subfields (`020$a`) by flavour, as fieldspecs/rules/ lists them. */
export type Places = Readonly<Partial<Record<Flavour, readonly string[]>>>;

/** Chooses tags (`245`, `6XX`) or subfields (`300$a`), whatever the flavour. `X` is any digit. */
export function at(...places: readonly string[]): PlaceTest {
  const pattern = new RegExp(`^(${places.join('|').replaceAll('$', '\\$').replaceAll('X', '\\d')})$`);
  return ({ tag, code }) => places.length > 0 && pattern.test(code === undefined ? tag : `${tag}$${code}`);
}

/**
 * Chooses the places listed for the record's flavour. Tags that the profile leaves to local use are skipped,
 * as a library may keep anything in them.
 */
export function atPlaces(...lists: readonly Places[]): PlaceTest {
  const tests = new Map(
    EVERY_FLAVOUR.map((name) => [name, at(...lists.flatMap((list) => list[name] ?? []))]),
  );
  return (place) => (tests.get(place.specification.flavour)?.(place) ?? false) && !isLocal(place);
}

/** Each country has extended UNIMARC, so outside Czech practice an undefined field need not be a mistake. */
export function mayBeNational({ flavour, profile }: Specification): boolean {
  return isUnimarc(flavour) && !profile.czech;
}

export function isLocal({ specification, tag }: Pick<Place, 'specification' | 'tag'>): boolean {
  return specification.localTags?.test(tag) ?? false;
}
