import type { Flavour, Label, MarcRecord } from '../../record/index.ts';
import { detectFlavour, fingerprint, formatField } from '../../record/index.ts';
import { isIdentifier } from '../merging/index.ts';
import { reasonOf } from './reason.ts';
import type { Traits } from './traits.ts';
import { traitsOf } from './traits.ts';
import type { Ground } from './verdict.ts';
import { NUMBERS, verdictOn } from './verdict.ts';

export interface DuplicateGroup<Name> {
  /** In the order in which they were added. */
  readonly records: readonly Name[];
  readonly reason: Label;
}

/** The traits of one record or many. They are kept as JSON, which is small and holds on to no record's text. */
interface Description {
  readonly traits: string;
  group: Group;
}

interface Group {
  readonly descriptions: Description[];
  /** Indexes among all the added records. */
  readonly members: number[];
  grounds?: readonly Ground[];
  /** The first descriptions of a large group, kept unpacked. */
  witnesses?: readonly Traits[];
}

/** A record is compared with at most so many others for each key, so that the time grows in line with the file. */
const MOST_COMPARED = 12;
/** So many of a group's descriptions speak for it: a newcomer may differ from none of them. */
const MOST_WITNESSES = 5;

/** Records that match share a key. The narrow keys reach a twin among thousands that share a wide one. */
function keysOf(traits: Traits): number[] {
  const { titles, years, partNumber, partNames, names, extent, designation, seriesNumbers } = traits;
  const numbers = NUMBERS.flatMap((trait) => traits[trait]);
  const dated = titles.flatMap((title) =>
    (years.length > 0 ? years : [0]).slice(0, 2).map((year) => title + year),
  );
  const narrow = [titles[0], years[0], partNumber, partNames[0], extent, designation, seriesNumbers[0]].join(
    '|',
  );
  const narrowKeys = titles.length > 0 ? [narrow + (names[0] ?? traits.publisher[0])] : [];
  return [...numbers, ...dated, ...narrowKeys].map(fingerprint);
}

/** Stands for all of a record but its numbers and local fields. */
function contentOf({ fields }: MarcRecord): string {
  const described = fields.filter(({ tag }) => /^[0-8]\d\d$/.test(tag) && !isIdentifier(tag));
  return String(fingerprint(described.map((field) => formatField(field)).join('\n')));
}

function unpacked({ traits }: Description): Traits {
  return JSON.parse(traits) as Traits;
}

function listOf(filed: Description | Description[] = []): Description[] {
  return Array.isArray(filed) ? filed : [filed];
}

function witnessesOf(group: Group): readonly Traits[] {
  const witnesses = group.witnesses ?? group.descriptions.slice(0, MOST_WITNESSES).map(unpacked);
  if (witnesses.length === MOST_WITNESSES) group.witnesses = witnesses;
  return witnesses;
}

/** What all pairs have in common; failing that, everything that joined any two. */
function jointGrounds(known: readonly Ground[] | undefined, added: readonly Ground[]): readonly Ground[] {
  if (!known) return added;
  const isKnown = ({ trait, value }: Ground): boolean =>
    known.some((one) => one.trait === trait && one.value === value);
  const common = added.filter(isKnown);
  const isReason = common.some(({ trait, value }) => value ?? trait === 'content') || common.length > 2;
  return isReason ? common : [...known, ...added.filter((ground) => !isKnown(ground))];
}

/** Finds the bibliographic records that describe the same thing. `Name` is whatever the caller knows a record by. */
export class DuplicateFinder<Name> {
  readonly #names: Name[] = [];
  readonly #twins = new Map<string, Description>();
  /** Most keys have one record, which then needs no list. */
  readonly #byKey = new Map<number, Description | Description[]>();
  readonly #groups = new Set<Group>();

  /** How many of the added records were bibliographic. */
  get compared(): number {
    return this.#names.length;
  }

  add(name: Name, record: MarcRecord, flavour: Flavour = detectFlavour(record)): void {
    const traits = traitsOf(record, flavour);
    if (!traits) return;
    const group: Group = { descriptions: [], members: [this.#names.push(name) - 1] };
    const description = { traits: JSON.stringify(traits), group };
    // A record that says too little to match even itself is a duplicate only of its exact copy.
    const own = verdictOn(traits, traits);
    const isBrief = typeof own === 'string';
    if (isBrief && traits.titles.length === 0) return;
    const key = isBrief ? contentOf(record) : description.traits;
    const twin = this.#twins.get(key);
    if (twin) return this.#join(twin.group, group, isBrief ? [{ trait: 'content' }] : own);
    group.descriptions.push(description);
    this.#twins.set(key, description);
    if (isBrief) return;
    const keys = keysOf(traits);
    const refused = new Set<Group>();
    for (const other of this.#filedUnder(keys)) {
      if (other.group === description.group || refused.has(other.group)) continue;
      const verdict = verdictOn(unpacked(other), traits);
      if (verdict === 'unknown') continue;
      const ours = description.group.members.length === 1 ? [traits] : witnessesOf(description.group);
      // A brief record may match two editions, and must not make one group of them.
      const canJoin = (): boolean =>
        witnessesOf(other.group).every((a) => ours.every((b) => verdictOn(a, b) !== 'different'));
      if (verdict !== 'different' && canJoin()) this.#join(other.group, description.group, verdict);
      else refused.add(other.group);
    }
    for (const one of keys) this.#file(description, one);
  }

  /** In the order of their first records. */
  groups(): DuplicateGroup<Name>[] {
    const groups = [...this.#groups];
    for (const { members } of groups) members.sort((a, b) => a - b);
    return groups
      .sort((a, b) => (a.members[0] ?? 0) - (b.members[0] ?? 0))
      .map(({ members, grounds = [] }) => ({
        records: members.map((at) => this.#names[at] as Name),
        reason: reasonOf(grounds),
      }));
  }

  #filedUnder(keys: readonly number[]): Set<Description> {
    const found = new Set<Description>();
    for (const key of keys) for (const description of listOf(this.#byKey.get(key))) found.add(description);
    return found;
  }

  /** A large group must not crowd the other records out of a key. */
  #file(description: Description, key: number): void {
    const filed = listOf(this.#byKey.get(key));
    if (filed.filter(({ group }) => group === description.group).length >= MOST_WITNESSES) return;
    this.#byKey.set(key, filed.length > 0 ? [...filed.slice(1 - MOST_COMPARED), description] : description);
  }

  #join(one: Group, other: Group, grounds: readonly Ground[]): void {
    const [large, small] = one.members.length < other.members.length ? [other, one] : [one, other];
    for (const member of small.members) large.members.push(member);
    for (const description of small.descriptions) {
      description.group = large;
      large.descriptions.push(description);
    }
    large.grounds = jointGrounds(large.grounds, jointGrounds(small.grounds, grounds));
    this.#groups.delete(small);
    this.#groups.add(large);
  }
}
