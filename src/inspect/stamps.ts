import facts from '../../fieldspecs/stamps.json';
import type { Field, Flavour, Location, MarcRecord } from '../record/index.ts';
import {
  controlField,
  controlValue,
  dataField,
  dataFields,
  isAuthority,
  isUnimarc,
  overwrite,
  placeForTag,
  subfieldValue,
} from '../record/index.ts';

// What says in a changed record when and by whom it was changed. Stamps are put on what is previewed and
// exported, never into the record being edited, so that taking an edit back takes them back too.

export interface StampSettings {
  /** A new 005. */
  readonly stampTime: boolean;
  /** The sigla in 040 $d, or in UNIMARC's 801 #2. */
  readonly stampAgency: boolean;
  /** Leader/05 says "corrected". */
  readonly stampStatus: boolean;
  readonly sigla: string;
}

/** A cataloguer's work on one record. */
export interface Revision {
  /** Of the last change, as 005 has it. */
  readonly time: string;
  /** The record was made here, so there is no earlier one that it corrects. */
  readonly isNew: boolean;
  readonly before: MarcRecord | undefined;
  readonly after: MarcRecord;
}

export interface Stamped {
  readonly record: MarcRecord;
  /** The fields and subfields that the stamps added, each counted in the record as the previous one left it. */
  readonly added: readonly Location[];
}

function withField({ record, added }: Stamped, field: Field): Stamped {
  const at = placeForTag(record, field.tag);
  return {
    record: { ...record, fields: record.fields.toSpliced(at, 0, field) },
    added: [...added, { tag: field.tag, field: at }],
  };
}

function withTime(stamped: Stamped, { time, before, after }: Revision): Stamped {
  const [{ record }, tag] = [stamped, facts.timeTag];
  // The cataloguer typed or removed it.
  if (before && (controlValue(before, tag) ?? '') !== (controlValue(after, tag) ?? '')) return stamped;
  const [at, field] = [record.fields.findIndex((one) => one.tag === tag), controlField(tag, time)];
  if (at < 0) return withField(stamped, field);
  return { ...stamped, record: { ...record, fields: record.fields.with(at, field) } };
}

function withStatus(stamped: Stamped, { before, after }: Revision, flavour: Flavour): Stamped {
  const { position, corrected, deleted, deletedAuthority } = facts.status;
  const status = after.leader.charAt(position);
  const isDeleted = deleted.includes(status) || (isAuthority(flavour) && deletedAuthority.includes(status));
  if (isDeleted || (before && before.leader.charAt(position) !== status)) return stamped;
  const { record } = stamped;
  return { ...stamped, record: { ...record, leader: overwrite(record.leader, position, corrected) } };
}

function withMarc21Agency(stamped: Stamped, sigla: string): Stamped {
  const [{ record, added }, { tag, code, follows }] = [stamped, facts.marc21Agency];
  const [field] = dataFields(record, tag);
  if (!field) return withField(stamped, dataField(tag, ' ', ' ', [{ code, value: sigla }]));
  if (field.subfields.findLast((one) => one.code === code)?.value.trim() === sigla) return stamped;
  const at = record.fields.indexOf(field);
  const subfield =
    field.subfields.findLastIndex((one) => one.code === code || follows.includes(one.code)) + 1;
  const subfields = field.subfields.toSpliced(subfield, 0, { code, value: sigla });
  return {
    record: { ...record, fields: record.fields.with(at, { ...field, subfields }) },
    added: [...added, { tag, field: at, subfield }],
  };
}

function withUnimarcAgency(stamped: Stamped, sigla: string, time: string): Stamped {
  const { tag, ind2, country, code, dateCode } = facts.unimarcAgency;
  const last = dataFields(stamped.record, tag).findLast((field) => field.ind2 === ind2);
  if (last && subfieldValue(last, code)?.trim() === sigla) return stamped;
  const subfields = [country, { code, value: sigla }, { code: dateCode, value: time.slice(0, 8) }];
  return withField(stamped, dataField(tag, ' ', ind2, subfields));
}

/** `record` is what goes out, converted or not, and `flavour` is its own. Without a revision it stays as it is. */
export function stamp(
  record: MarcRecord,
  flavour: Flavour,
  revision: Revision | undefined,
  settings: StampSettings,
): Stamped {
  let stamped: Stamped = { record, added: [] };
  if (!revision) return stamped;
  if (settings.stampTime) stamped = withTime(stamped, revision);
  if (revision.isNew) return stamped;
  if (settings.stampStatus) stamped = withStatus(stamped, revision, flavour);
  const sigla = settings.sigla.trim();
  if (!settings.stampAgency || !sigla) return stamped;
  return isUnimarc(flavour)
    ? withUnimarcAgency(stamped, sigla, revision.time)
    : withMarc21Agency(stamped, sigla);
}

function shifted(place: Location, addition: Location, by: 1 | -1): Location {
  const { field = -1, subfield = -1 } = place;
  if (addition.subfield === undefined)
    return field >= (addition.field ?? 0) ? { ...place, field: field + by } : place;
  const isAfter = field === addition.field && subfield >= addition.subfield;
  return isAfter ? { ...place, subfield: subfield + by } : place;
}

/** Where a place of the record is once it is stamped. */
export function placeInStamped({ added }: Stamped, place: Location): Location {
  return added.reduce((moved, addition) => shifted(moved, addition, 1), place);
}

/** Where a place of the stamped record was before; undefined for one that a stamp added. */
export function placeBeforeStamps({ added }: Stamped, place: Location): Location | undefined {
  let moved = place;
  for (const addition of added.toReversed()) {
    const isInField = moved.field === addition.field;
    if (isInField && (addition.subfield === undefined || moved.subfield === addition.subfield))
      return undefined;
    moved = shifted(moved, addition, -1);
  }
  return moved;
}
