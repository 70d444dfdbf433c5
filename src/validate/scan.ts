import type {
  DataField,
  Edit,
  Field,
  Finding,
  Fix,
  Location,
  MarcRecord,
  Message,
  Severity,
} from '../record/index.ts';
import { LEADER_TAG, SEVERITIES, controlField, placeForTag, withSubfieldValue } from '../record/index.ts';
import type { FieldSpec, Layout, Specification, SubfieldSpec } from '../spec/index.ts';
import { layoutOf } from '../spec/index.ts';
import type { Misfit } from './coded.ts';
import { misfitsIn } from './coded.ts';
import type { ActiveRule, FieldPlan, Plan } from './plan.ts';
import type { Site } from './rule.ts';

export interface Details {
  /** Milder than the rule's own. */
  readonly severity?: Severity;
  readonly fixes?: readonly Fix[];
}

export type FieldDetails = Details & Omit<Location, 'tag' | 'field'>;
export type ValueDetails = Details & Pick<Location, 'start' | 'end'>;

const NONE: readonly never[] = [];
const NO_SPOTS: FieldSpot[] = [];

function milder(a: Severity, b: Severity): Severity {
  return SEVERITIES.indexOf(a) > SEVERITIES.indexOf(b) ? a : b;
}

/** One pass over one record: what rules look things up in, and report to. */
export class Scan {
  readonly findings: Finding[] = [];
  readonly spots: FieldSpot[] = [];
  readonly specification: Specification;
  /** The rule that is running. */
  rule: ActiveRule | undefined;
  /** The 008, if its length is right, so that its positions can be trusted. */
  fixed: ValueSpot | undefined;
  private readonly tags: FieldPlan[] = [];
  private knownHeadingTag: string | undefined;
  private knownPlaces: Map<string, number> | undefined;

  constructor(
    readonly record: MarcRecord,
    private readonly plan: Plan,
  ) {
    this.specification = plan.specification;
    for (const field of record.fields) {
      const forTag = plan.forTag(field.tag);
      const { follows } = forTag;
      const fieldPlan = follows && field.kind === 'data' ? plan.forFollower(this, field, follows) : forTag;
      const occurrence = forTag.scan === this ? forTag.spots.length : 0;
      const spot = new FieldSpot(this, field, this.spots.length, fieldPlan, occurrence);
      this.spots.push(spot);
      if (occurrence > 0) forTag.spots.push(spot);
      else {
        this.tags.push(forTag);
        forTag.scan = this;
        forTag.spots = [spot];
      }
      forTag.hasControl = field.kind === 'control' || (occurrence > 0 && forTag.hasControl);
    }
  }

  /** Lets go of the record. Plans that kept theirs would have the collector treat all records as long-lived. */
  close(): void {
    for (const forTag of this.tags) {
      forTag.scan = undefined;
      forTag.spots = NO_SPOTS;
    }
  }

  /** The tag of an authority record's first heading; empty if it has none. */
  get headingTag(): string {
    const { record, specification } = this;
    return (this.knownHeadingTag ??=
      record.fields.find(({ tag }) => specification.headingTags?.test(tag))?.tag ?? '');
  }

  /** Where a new field with this tag would go. */
  placeFor(tag: string): number {
    const places = (this.knownPlaces ??= new Map<string, number>());
    const place = places.get(tag) ?? placeForTag(this.record, tag);
    places.set(tag, place);
    return place;
  }

  all(tag: string): readonly FieldSpot[] {
    const { scan, spots } = this.plan.forTag(tag);
    return scan === this ? spots : NONE;
  }

  data(tag: string): readonly FieldSpot<DataField>[] {
    const { scan, spots, hasControl } = this.plan.forTag(tag);
    if (scan !== this) return NONE;
    return hasControl ? spots.filter(isData) : (spots as FieldSpot<DataField>[]);
  }

  has(tag: string): boolean {
    return this.plan.forTag(tag).scan === this;
  }

  report(location: Location, message: Message, details: Details = {}, limit: Severity = 'error'): void {
    const { rule } = this;
    if (!rule) return;
    const chosen = rule.forced ?? details.severity ?? rule.severity;
    const isOwn = location.tag !== LEADER_TAG && this.plan.forTag(location.tag).isOwn;
    const severity = isOwn ? 'notice' : limit === 'error' ? chosen : milder(chosen, limit);
    this.findings.push({ rule: rule.id, severity, location, message, fixes: details.fixes ?? NONE });
  }
}

function isFilled(value: string): boolean {
  const first = value.charCodeAt(0);
  return (first > 0x20 && first < 0x7f) || value.trim() !== '';
}

export function isData(spot: FieldSpot): spot is FieldSpot<DataField> {
  return spot.field.kind === 'data';
}

/** The index of the leader, which rules see as a control field. */
export const LEADER_INDEX = -1;

// Spots are made by the million, and declared properties cost much less to set up than class fields.

/** A field in its record. */
export class FieldSpot<Kind extends Field = Field> {
  declare readonly scan: Scan;
  declare readonly field: Kind;
  declare readonly index: number;
  declare readonly plan: FieldPlan;
  /** How many fields with this tag come before it. */
  declare readonly occurrence: number;

  constructor(scan: Scan, field: Kind, index: number, plan: FieldPlan, occurrence: number) {
    this.scan = scan;
    this.field = field;
    this.index = index;
    this.plan = plan;
    this.occurrence = occurrence;
  }

  get definition(): FieldSpec | undefined {
    return this.plan.definition;
  }

  report(message: Message, details: FieldDetails = {}): void {
    this.scan.report(this.locate(details), message, details);
  }

  site(code: string): Site {
    return { specification: this.scan.specification, tag: this.field.tag, definition: this.definition, code };
  }

  /** The first `code` that holds anything. */
  filled(code: string): string | undefined {
    if (this.field.kind === 'control') return undefined;
    for (const subfield of this.field.subfields) {
      if (subfield.code === code && isFilled(subfield.value)) return subfield.value;
    }
    return undefined;
  }

  /** The index of the first `code`, or -1. */
  indexOf(code: string): number {
    const subfields = this.field.kind === 'data' ? this.field.subfields : NONE;
    for (let at = 0; at < subfields.length; at++) if (subfields[at]?.code === code) return at;
    return -1;
  }

  /** The edit that puts another field in this one's place. */
  replace(field: Field): Edit {
    if (this.index === LEADER_INDEX && field.kind === 'control')
      return { type: 'setLeader', value: field.value };
    return { type: 'replaceField', at: this.index, field };
  }

  private locate({ indicator, subfield, code, start, end }: FieldDetails): Location {
    const { field, index } = this;
    const location: { -readonly [Key in keyof Location]: Location[Key] } = { tag: field.tag };
    if (index !== LEADER_INDEX) location.field = index;
    if (indicator !== undefined) location.indicator = indicator;
    if (subfield !== undefined && field.kind === 'data') {
      location.subfield = subfield;
      location.code = field.subfields[subfield]?.code;
    } else if (code !== undefined) location.code = code;
    if (start !== undefined) {
      location.start = start;
      location.end = end;
    }
    return location;
  }
}

/** A field embedded after a `$1`. Its findings and edits are those of the field that carries it. */
export class EmbeddedSpot extends FieldSpot<DataField> {
  constructor(
    private readonly outer: FieldSpot<DataField>,
    private readonly opening: number,
    field: DataField,
    plan: FieldPlan,
  ) {
    super(outer.scan, field, outer.index, plan, 0);
  }

  // Systems differ in what they embed, and a proposal in 930 may be in the proposer's own format.
  override report(message: Message, { severity, fixes, subfield, start, end }: FieldDetails = {}): void {
    const { tag, subfields } = this.outer.field;
    const at = subfield === undefined ? this.opening : this.opening + 1 + subfield;
    const place = { tag, field: this.index, subfield: at, code: subfields[at]?.code };
    const location = start === undefined ? place : { ...place, start, end };
    this.scan.report(location, message, { severity, fixes }, 'warning');
  }

  override replace(field: Field): Edit {
    const outer = this.outer.field;
    const inner = field.kind === 'data' ? field : this.field;
    const sameHead = inner.ind1 === this.field.ind1 && inner.ind2 === this.field.ind2;
    const headed = sameHead
      ? outer
      : withSubfieldValue(outer, this.opening, inner.tag + inner.ind1 + inner.ind2);
    const subfields = headed.subfields.toSpliced(
      this.opening + 1,
      this.field.subfields.length,
      ...inner.subfields,
    );
    return this.outer.replace({ ...outer, subfields });
  }
}

/** The value of the leader, a control field or a subfield. */
export class ValueSpot {
  declare readonly owner: FieldSpot;
  declare readonly value: string;
  /** Index into the field's subfields; 0 in a control field. */
  declare readonly index: number;
  declare readonly code: string;
  declare readonly subfield: SubfieldSpec | undefined;
  declare readonly layout: Layout | undefined;
  declare private knownMisfits: readonly Misfit[] | undefined;

  constructor(owner: FieldSpot, value: string, index = 0, code = '', subfield?: SubfieldSpec) {
    this.owner = owner;
    this.value = value;
    this.index = index;
    this.code = code;
    this.subfield = subfield;
    this.knownMisfits = undefined;
    const { definition, field, scan } = owner;
    this.layout =
      field.kind === 'control' && definition
        ? layoutOf(definition, scan.record.leader, value)
        : subfield?.layout;
  }

  /** A leader or 008 of the wrong length has its parts out of place; other values are merely cut short. */
  get shifted(): boolean {
    const { tag } = this.owner.field;
    return this.value.length !== this.layout?.length && (tag === LEADER_TAG || tag === '008');
  }

  get misfits(): readonly Misfit[] {
    return (this.knownMisfits ??= !this.layout || this.shifted ? NONE : misfitsIn(this.layout, this.value));
  }

  /** `245 $a` or `008`, for a message. */
  get name(): string {
    return this.code ? `${this.owner.field.tag} $${this.code}` : this.owner.field.tag;
  }

  report(message: Message, { severity, fixes, start, end }: ValueDetails = {}): void {
    this.owner.report(message, { severity, fixes, start, end, subfield: this.index });
  }

  /** The edit that gives this value another text. */
  replace(value: string): Edit {
    const { field } = this.owner;
    return this.owner.replace(
      field.kind === 'data' ? withSubfieldValue(field, this.index, value) : controlField(field.tag, value),
    );
  }
}
