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
import { LEADER_TAG, SEVERITIES, controlField, isSystemTag, withSubfieldValue } from '../record/index.ts';
import type { FieldSpec, Layout, Specification, SubfieldSpec } from '../spec/index.ts';
import { layoutOf } from '../spec/index.ts';
import type { Misfit } from './coded.ts';
import { misfitsIn } from './coded.ts';
import type { Rule, Site } from './rule.ts';

export interface Details {
  /** Milder than the rule's own. */
  readonly severity?: Severity;
  readonly fixes?: readonly Fix[];
}

export type FieldDetails = Details & Omit<Location, 'tag' | 'field'>;
export type ValueDetails = Details & Pick<Location, 'start' | 'end'>;

const FILLED = /\S/;
const NONE: readonly never[] = [];

function milder(a: Severity, b: Severity): Severity {
  return SEVERITIES.indexOf(a) > SEVERITIES.indexOf(b) ? a : b;
}

/** One pass over one record: what rules look things up in, and report to. */
export class Scan {
  readonly findings: Finding[] = [];
  /** The rule that is running. */
  rule: Rule | undefined;
  /** The 008, if its length is right, so that its positions can be trusted. */
  fixed: ValueSpot | undefined;
  readonly byTag = new Map<string, FieldSpot[]>();

  constructor(
    readonly record: MarcRecord,
    readonly specification: Specification,
  ) {}

  all(tag: string): readonly FieldSpot[] {
    return this.byTag.get(tag) ?? NONE;
  }

  data(tag: string): readonly FieldSpot<DataField>[] {
    const spots = this.all(tag);
    return spots.every(isData) ? spots : spots.filter(isData);
  }

  has(tag: string): boolean {
    return this.byTag.has(tag);
  }

  report(location: Location, message: Message, details: Details = {}, limit: Severity = 'error'): void {
    const { rule, specification } = this;
    if (!rule) return;
    const setting = specification.profile.rules[rule.id];
    const chosen = SEVERITIES.find((severity) => severity === setting) ?? details.severity ?? rule.severity;
    const { tag } = location;
    const own = tag !== LEADER_TAG && (isSystemTag(tag) || specification.localTags?.test(tag));
    const severity = own ? 'notice' : milder(chosen, limit);
    this.findings.push({ rule: rule.id, severity, location, message, fixes: details.fixes ?? NONE });
  }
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
  declare readonly definition: FieldSpec | undefined;
  /** How many fields with this tag come before it. */
  declare readonly occurrence: number;

  constructor(scan: Scan, field: Kind, index: number, definition: FieldSpec | undefined, occurrence: number) {
    this.scan = scan;
    this.field = field;
    this.index = index;
    this.definition = definition;
    this.occurrence = occurrence;
  }

  report(message: Message, { severity, fixes, ...part }: FieldDetails = {}): void {
    this.scan.report(this.locate(part), message, { severity, fixes });
  }

  site(code: string): Site {
    return { specification: this.scan.specification, tag: this.field.tag, definition: this.definition, code };
  }

  /** The first `code` that holds anything. */
  filled(code: string): string | undefined {
    if (this.field.kind === 'control') return undefined;
    for (const subfield of this.field.subfields) {
      if (subfield.code === code && FILLED.test(subfield.value)) return subfield.value;
    }
    return undefined;
  }

  /** The index of the first `code`, or -1. */
  indexOf(code: string): number {
    return this.field.kind === 'data'
      ? this.field.subfields.findIndex((subfield) => subfield.code === code)
      : -1;
  }

  /** The edit that puts another field in this one's place. */
  replace(field: Field): Edit {
    if (this.index === LEADER_INDEX && field.kind === 'control')
      return { type: 'setLeader', value: field.value };
    return { type: 'replaceField', at: this.index, field };
  }

  protected locate(part: Omit<Location, 'tag' | 'field'>): Location {
    const { field, index } = this;
    if (index === LEADER_INDEX) return { tag: LEADER_TAG, ...part };
    if (part.subfield === undefined || field.kind === 'control')
      return { tag: field.tag, field: index, ...part };
    return { tag: field.tag, field: index, ...part, code: field.subfields[part.subfield]?.code };
  }
}

/** A field embedded after a `$1`. Its findings and edits are those of the field that carries it. */
export class EmbeddedSpot extends FieldSpot<DataField> {
  constructor(
    private readonly outer: FieldSpot<DataField>,
    private readonly opening: number,
    field: DataField,
    definition: FieldSpec | undefined,
  ) {
    super(outer.scan, field, outer.index, definition, 0);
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

  report(message: Message, details: ValueDetails = {}): void {
    this.owner.report(message, isData(this.owner) ? { ...details, subfield: this.index } : details);
  }

  /** The edit that gives this value another text. */
  replace(value: string): Edit {
    const { field } = this.owner;
    return this.owner.replace(
      field.kind === 'data' ? withSubfieldValue(field, this.index, value) : controlField(field.tag, value),
    );
  }
}
