import union from '../../fieldspecs/rules/union-catalogue.json';
import type { Field, Label, Location, MarcRecord } from '../record/index.ts';
import type { Specification } from '../spec/index.ts';
import { followsRda } from './description.ts';

/** One line of the minimal record in fieldspecs/rules/union-catalogue.json. */
interface Demand {
  readonly label: Label;
  /** Any one of them meets it. */
  readonly tags: readonly string[];
  readonly code?: string;
  readonly ind2?: string;
  readonly start?: number;
  readonly end?: number;
  /** The kinds of record that must have it, and those that have it where it applies. */
  readonly always?: readonly string[];
  readonly ifApplicable?: readonly string[];
  /** Demanded of records described by these rules only. */
  readonly description?: string;
  /** The kinds of record for which a published source confirms the demand. */
  readonly confirmed?: readonly string[];
  /** The whole field, or the subfield's value, that a fix can supply. */
  readonly usual?: string;
}

export interface ChecklistItem {
  readonly location: Location;
  readonly label: Label;
  readonly state: 'met' | 'missing' | 'if-applicable';
}

export interface DemandResult extends ChecklistItem {
  readonly confirmed: boolean;
  readonly usual: string | undefined;
}

const DEMANDS: readonly Demand[] = union.minimalRecord;
const KINDS = Object.entries(union.kinds).map(([kind, leader]) => ({ kind, leader: new RegExp(leader) }));

function meets(field: Field, { code, start, end = start }: Demand): boolean {
  if (field.kind === 'data') {
    return field.subfields.some(
      (subfield) => (code ?? subfield.code) === subfield.code && /\S/.test(subfield.value),
    );
  }
  return /[^ |]/.test(
    start === undefined || end === undefined ? field.value : field.value.slice(start, end + 1),
  );
}

function locate(demand: Demand, field: Field | undefined, index: number | undefined): Location {
  const { tags, code, start, end } = demand;
  if (!field) return { tag: tags[0] ?? '', ...(code && { code }) };
  const place = { tag: field.tag, field: index };
  if (field.kind === 'control') return start === undefined ? place : { ...place, start, end };
  const subfield = field.subfields.findIndex((candidate) => candidate.code === code);
  return { ...place, ...(code && { code }), ...(subfield >= 0 && { subfield }) };
}

/** Every demand of the minimal record on this kind of record, with what the record does about it. */
export function checkDemands({ leader, fields }: MarcRecord): DemandResult[] {
  const kind = KINDS.find((candidate) => candidate.leader.test(leader))?.kind ?? '';
  const byTag = new Map<string, number[]>();
  fields.forEach(({ tag }, index) => byTag.get(tag)?.push(index) ?? byTag.set(tag, [index]));
  const saysRda = fields.some((field) => field.tag === '040' && field.kind === 'data' && followsRda(field));
  // Leader/18 alone does not tell: ISBD records older than RDA have `i` too, but their imprint is in 260.
  const description = saysRda || (leader[18] === 'i' && !byTag.has('260')) ? 'rda' : 'earlier';
  const results: DemandResult[] = [];
  for (const demand of DEMANDS) {
    const always = demand.always?.includes(kind);
    if (
      !(always || demand.ifApplicable?.includes(kind)) ||
      (demand.description ?? description) !== description
    )
      continue;
    let index: number | undefined;
    let met = false;
    for (const tag of demand.tags) {
      for (const at of byTag.get(tag) ?? []) {
        const field = fields[at];
        if (met || !field) break;
        if (tag === demand.tags[0] && field.kind === 'data' && demand.ind2?.includes(field.ind2) === false)
          continue;
        met = meets(field, demand);
        if (met || index === undefined) index = at;
      }
    }
    results.push({
      location: locate(demand, index === undefined ? undefined : fields[index], index),
      label: demand.label,
      state: met ? 'met' : always ? 'missing' : 'if-applicable',
      confirmed: demand.confirmed?.includes(kind) ?? false,
      usual: demand.usual,
    });
  }
  return results;
}

/** The union catalogue's minimal record as a checklist; empty for all but MARC 21 bibliographic records. */
export function minimalRecordChecklist(record: MarcRecord, specification: Specification): ChecklistItem[] {
  if (specification.flavour !== 'marc21-bib') return [];
  return checkDemands(record).map(({ location, label, state }) => ({ location, label, state }));
}
