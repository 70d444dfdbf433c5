import type { DataField, Edit, Field, Fix, Location, Message } from '../../record/index.ts';
import { isBlank, withSubfieldValue } from '../../record/index.ts';
import type { FieldSpec, ValueKind } from '../../spec/index.ts';
import type { Details, FieldDetails, Occurrence, Place, Review } from '../authoring/index.ts';
import { isOwnUse } from '../practice/index.ts';
import type { FieldChecks } from './field-checks.ts';
import { ALWAYS } from './shortcuts.ts';

/** The index of the leader, which rules see as a control field. */
export const LEADER_INDEX = -1;

type FieldReview = Review & { fixesIn(details: Details): readonly Fix[] };

export class FieldOccurrence<Kind extends Field = Field> implements Occurrence<Kind> {
  // Millions of these are made, and `declare` spares each the cost of initialising class fields.
  declare readonly review: FieldReview;
  declare readonly field: Kind;
  declare readonly index: number;
  declare readonly checks: FieldChecks;
  declare readonly repetition: number;
  /** Which rules may find something in it: see `FieldShortcuts`. */
  declare shortcutBits: number;
  declare private knownOwnUse: boolean | undefined;

  constructor(review: FieldReview, field: Kind, index: number, checks: FieldChecks, repetition: number) {
    this.review = review;
    this.field = field;
    this.index = index;
    this.checks = checks;
    this.repetition = repetition;
    this.shortcutBits = ALWAYS;
    this.knownOwnUse = undefined;
  }

  get definition(): FieldSpec | undefined {
    return this.checks.definition;
  }

  get isOwnUse(): boolean {
    return (this.knownOwnUse ??= isOwnUse(this.field, this.definition));
  }

  report(message: Message, details: FieldDetails = {}): void {
    if (!this.isOwnUse) return this.review.report(this.locate(details), message, details);
    // The definition does not describe this field, so nothing that follows from it is certain.
    const fixes = this.review.fixesIn(details).map((fix) => ({ ...fix, safe: false }));
    this.review.report(this.locate(details), message, { fixes }, 'notice');
  }

  kindOf(code: string): ValueKind {
    return this.checks.forCode(code).kind;
  }

  keepsBlanks(code: string): boolean {
    return this.checks.forCode(code).keepsBlanks;
  }

  place(code: string): Place {
    return {
      specification: this.review.specification,
      tag: this.field.tag,
      definition: this.definition,
      code,
    };
  }

  filled(code: string): string | undefined {
    if (this.field.kind === 'control') return undefined;
    for (const subfield of this.field.subfields) {
      if (subfield.code === code && !isBlank(subfield.value)) return subfield.value;
    }
    return undefined;
  }

  indexOf(code: string): number {
    if (this.field.kind === 'control') return -1;
    const { subfields } = this.field;
    for (let at = 0; at < subfields.length; at++) if (subfields[at]?.code === code) return at;
    return -1;
  }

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

/** A field embedded after a `$1`. Its findings and edits go to the field that carries it. */
export class EmbeddedOccurrence extends FieldOccurrence<DataField> {
  constructor(
    private readonly outer: FieldOccurrence<DataField>,
    /** The index of the `$1` in the outer field. */
    private readonly opening: number,
    field: DataField,
    checks: FieldChecks,
  ) {
    super(outer.review, field, outer.index, checks, 0);
  }

  // Warnings at most: systems differ in what they embed, and a proposal in 930 may be in another format.
  override report(message: Message, { severity, fixes, subfield, start, end }: FieldDetails = {}): void {
    const { tag, subfields } = this.outer.field;
    const at = subfield === undefined ? this.opening : this.opening + 1 + subfield;
    const place = { tag, field: this.index, subfield: at, code: subfields[at]?.code };
    const location = start === undefined ? place : { ...place, start, end };
    this.review.report(location, message, { severity, fixes }, 'warning');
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
