import type { Traits } from './traits.ts';

export const NUMBERS = ['isbn', 'issn', 'cnb'] as const;
const DETAILS = ['name', 'year', 'extent', 'publisher'] as const;

/** What two records have in common. Only a standard number has a value. */
export interface Ground {
  readonly trait: (typeof NUMBERS)[number] | 'content' | 'title' | (typeof DETAILS)[number];
  readonly value?: string;
}

/** Why two records describe the same thing; `different` if they cannot; `unknown` if they say too little. */
export type Verdict = readonly Ground[] | 'different' | 'unknown';

/** Undefined where either record is silent. */
type Agreement = boolean | undefined;

function equal(a: string | undefined, b: string | undefined): Agreement {
  return a && b ? a === b : undefined;
}

function overlap<Value>(
  ours: readonly Value[],
  theirs: readonly Value[],
  alike?: (a: Value, b: Value) => boolean,
): Agreement {
  if (ours.length === 0 || theirs.length === 0) return undefined;
  for (const a of ours) for (const b of theirs) if (alike ? alike(a, b) : a === b) return true;
  return false;
}

function eitherStarts(a: string, b: string): boolean {
  return a.startsWith(b) || b.startsWith(a);
}

function eitherHolds(a: string, b: string): boolean {
  return a.includes(b) || b.includes(a);
}

/** Whether one is the other with further words. */
function agreeInWords(a: string, b: string): boolean {
  return eitherStarts(`${a} `, `${b} `);
}

function isPart({ partNumber, partNames }: Traits): boolean {
  return partNumber !== '' || partNames.length > 0;
}

function ownIsbns({ isbn, setIsbn }: Traits): string[] {
  return isbn.filter((number) => !setIsbn.includes(number));
}

function areOtherVolumes(a: Traits, b: Traits): boolean {
  if (equal(a.partNumber, b.partNumber) === false) return true;
  if (overlap(a.partNames, b.partNames, eitherStarts) === false) return true;
  if (a.titleNumbers && b.titleNumbers && !agreeInWords(a.titleNumbers, b.titleNumbers)) return true;
  if (isPart(a) === isPart(b)) return false;
  // The record without a part is that of the whole set, unless it shows itself to be this volume.
  const [part, other] = isPart(a) ? [a, b] : [b, a];
  return (
    !equal(a.extent, b.extent) &&
    !overlap(other.titles, part.partNames, (title, name) => title.includes(name))
  );
}

/** A first edition often does not say so, and a later one does. */
function isOneLaterEdition(a: Traits, b: Traits): boolean {
  return (a.edition === '') !== (b.edition === '') && Number(a.edition + b.edition) > 1;
}

function eachHasAnother(ours: readonly string[], theirs: readonly string[]): boolean {
  return ours.some((one) => !theirs.includes(one)) && theirs.some((one) => !ours.includes(one));
}

function areOtherTitles(a: Traits, b: Traits): boolean {
  const agreements = [
    overlap(a.titles, b.titles, eitherHolds),
    overlap(a.subtitles, b.subtitles, eitherHolds),
  ];
  return agreements.includes(false) || a.titleNumbers !== b.titleNumbers;
}

/**
 * A shared number outweighs one difference, which may be a slip, but not two: numbers are misprinted and reused.
 * The ISBN of a set outweighs none.
 */
function holdsByNumber(a: Traits, b: Traits, shared: readonly Ground[]): boolean {
  const isSerial = shared.some(({ trait }) => trait === 'issn');
  if (!isSerial && overlap(a.years, b.years, (one, other) => Math.abs(one - other) <= 1) === false)
    return false;
  const sets = [...a.setIsbn, ...b.setIsbn];
  const isOnlySet = shared.every(({ value = '' }) => sets.includes(value));
  const differences = [
    isOnlySet,
    eachHasAnother(a.isbn, b.isbn),
    areOtherTitles(a, b),
    overlap(a.names, b.names, agreeInWords) === false,
    overlap(a.years, b.years) === false,
    equal(a.extent, b.extent) === false,
    isOneLaterEdition(a, b),
    overlap(a.seriesNumbers, b.seriesNumbers) === false,
  ].filter(Boolean).length;
  return differences <= 1;
}

/** The title and at least two details must agree, and nothing that both records give may differ. */
function byDescription(a: Traits, b: Traits): Verdict {
  const details = {
    name: overlap(a.names, b.names, agreeInWords),
    year: overlap(a.years, b.years),
    extent: equal(a.extent, b.extent),
    publisher: overlap(a.publisher, b.publisher, eitherStarts),
  };
  const title = overlap(a.titles, b.titles);
  if (title === false) return 'different';
  const others = [
    overlap(a.subtitles, b.subtitles, eitherHolds),
    overlap(ownIsbns(a), ownIsbns(b)),
    overlap(a.issn, b.issn),
    overlap(a.seriesNumbers, b.seriesNumbers),
    equal(a.language, b.language),
    equal(a.designation, b.designation),
    !isOneLaterEdition(a, b),
    // A place is written in many forms, so it tells only where the publisher does not.
    details.publisher ?? overlap(a.place, b.place, eitherStarts),
  ];
  if ([...Object.values(details), ...others].includes(false)) return 'different';
  const agreeing = DETAILS.filter((trait) => details[trait]);
  const isDated = details.year ?? (a.years.length + b.years.length === 0 && agreeing.length > 2);
  if (!title || !isDated || agreeing.length < 2) return 'unknown';
  return [{ trait: 'title' }, ...agreeing.map((trait) => ({ trait }))];
}

export function verdictOn(a: Traits, b: Traits): Verdict {
  if (a.kinds.some((kind, at) => equal(kind, b.kinds[at]) === false)) return 'different';
  if (equal(a.edition, b.edition) === false || areOtherVolumes(a, b)) return 'different';
  const shared: Ground[] = [];
  for (const trait of NUMBERS)
    for (const value of a[trait]) if (b[trait].includes(value)) shared.push({ trait, value });
  if (shared.length === 0) return byDescription(a, b);
  if (!holdsByNumber(a, b, shared)) return 'different';
  const described = byDescription(a, b);
  return typeof described === 'string' ? shared : [...shared, ...described];
}
