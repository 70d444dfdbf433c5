import union from '../../../fieldspecs/rules/union-catalogue.json';
import type { Field, Label, Location, MarcRecord } from '../../record/index.ts';
import type { Specification } from '../../spec/index.ts';
import { followsRda } from './description.ts';

/** One line of the minimal record in fieldspecs/rules/union-catalogue.json. */
interface Demand {
  readonly label: Label;
  /** A field with any one of these tags meets the demand. */
  readonly tags: readonly string[];
  readonly code?: string;
  readonly ind2?: string;
  readonly start?: number;
  readonly end?: number;
  /** The kinds of record that must have it, and those that have it where it applies. */
  readonly always?: readonly string[];
  readonly ifApplicable?: readonly string[];
  /** The cataloguing rules, `rda` or `earlier`, to which the demand is limited. */
  readonly description?: string;
  /** The kinds of record for which a published source confirms the demand. */
  readonly confirmed?: readonly string[];
  /** The value that a fix can supply. */
  readonly usual?: string;
}

export interface ChecklistItem {
  readonly location: Location;
  readonly label: Label;
  readonly state: 'met' | 'missing' | 'if-applicable';
}

export interface UnmetDemand extends ChecklistItem {
  readonly confirmed: boolean;
  readonly usual: string | undefined;
}

/** The fields of a record that have this tag. */
type Lookup = (tag: string) => readonly { readonly field: Field; readonly index: number }[];

const DEMANDS: readonly Demand[] = union.minimalRecord;

const KINDS = Object.entries(union.kinds).map(([name, leader]) => {
  const demands = DEMANDS.filter(
    ({ always, ifApplicable }) => always?.includes(name) || ifApplicable?.includes(name),
  ).map(({ label, tags, code, ind2, start, end, description, usual, always, confirmed }) => ({
    label,
    tags,
    code,
    ind2,
    start,
    end,
    description,
    usual,
    mandatory: always?.includes(name) ?? false,
    isConfirmed: confirmed?.includes(name) ?? false,
  }));
  return { leader: new RegExp(leader), demands };
});

function demandsOn(leader: string, lookup: Lookup): (typeof KINDS)[number]['demands'] {
  const saysRda = lookup('040').some(({ field }) => field.kind === 'data' && followsRda(field));
  // Leader/18 `i` does not prove RDA: older ISBD records have it too. Those give their imprint in 260.
  const rules = saysRda || (leader[18] === 'i' && lookup('260').length === 0) ? 'rda' : 'earlier';
  const demands = KINDS.find((kind) => kind.leader.test(leader))?.demands ?? [];
  return demands.filter(({ description = rules }) => description === rules);
}

function concerns(field: Field, { ind2 }: Demand): boolean {
  return ind2 === undefined || (field.kind === 'data' && field.ind2 === ind2);
}

function meets(field: Field, demand: Demand): boolean {
  const { code, start = 0, end = Infinity } = demand;
  if (field.kind === 'control') return /[^ |]/.test(field.value.slice(start, end + 1));
  if (!concerns(field, demand)) return false;
  return field.subfields.some((part) => (code ?? part.code) === part.code && part.value.trim() !== '');
}

function isMet(demand: Demand, lookup: Lookup): boolean {
  for (const tag of demand.tags) for (const { field } of lookup(tag)) if (meets(field, demand)) return true;
  return false;
}

/** The place that meets the demand, or else the place where it should be met. */
function locate(demand: Demand, lookup: Lookup): Location {
  const { tags, code, start, end } = demand;
  const candidates = tags.flatMap(lookup).filter(({ field }) => concerns(field, demand));
  const found = candidates.find(({ field }) => meets(field, demand)) ?? candidates[0];
  if (!found) return code ? { tag: tags[0] ?? '', code } : { tag: tags[0] ?? '' };
  const { field, index } = found;
  const place = { tag: field.tag, field: index };
  if (field.kind === 'control') return start === undefined ? place : { ...place, start, end };
  const subfield = field.subfields.findIndex((part) => part.code === code);
  return !code ? place : subfield < 0 ? { ...place, code } : { ...place, code, subfield };
}

/** What the minimal record always demands of this kind of record, and the record lacks. */
export function unmetDemands(leader: string, lookup: Lookup): UnmetDemand[] {
  return demandsOn(leader, lookup)
    .filter((demand) => demand.mandatory && !isMet(demand, lookup))
    .map((demand) => ({
      location: locate(demand, lookup),
      label: demand.label,
      state: 'missing',
      confirmed: demand.isConfirmed,
      usual: demand.usual,
    }));
}

/** The union catalogue's minimal record as a checklist; empty for all but MARC 21 bibliographic records. */
export function minimalRecordChecklist(record: MarcRecord, specification: Specification): ChecklistItem[] {
  if (specification.flavour !== 'marc21-bib') return [];
  const numbered = record.fields.map((field, index) => ({ field, index }));
  const lookup: Lookup = (tag) => numbered.filter(({ field }) => field.tag === tag);
  return demandsOn(record.leader, lookup).map((demand) => ({
    location: locate(demand, lookup),
    label: demand.label,
    state: isMet(demand, lookup) ? 'met' : demand.mandatory ? 'missing' : 'if-applicable',
  }));
}
