import type { Edit, Message } from '../../record/index.ts';
import { LEADER_TAG, controlField, withSubfieldValue } from '../../record/index.ts';
import type { Layout, SubfieldSpec } from '../../spec/index.ts';
import { layoutOf } from '../../spec/index.ts';
import type { DataElement, ElementDetails, Occurrence, PositionFault } from '../authoring/index.ts';
import { positionFaultsIn } from '../coded/index.ts';

const NONE: readonly never[] = [];

export class FieldElement implements DataElement {
  // Millions of these are made, and `declare` spares each the cost of initialising class fields.
  declare readonly occurrence: Occurrence;
  declare readonly value: string;
  declare readonly index: number;
  declare readonly code: string;
  declare readonly subfield: SubfieldSpec | undefined;
  declare readonly layout: Layout | undefined;
  declare private knownFaults: readonly PositionFault[] | undefined;

  constructor(occurrence: Occurrence, value: string, index = 0, code = '', subfield?: SubfieldSpec) {
    this.occurrence = occurrence;
    this.value = value;
    this.index = index;
    this.code = code;
    this.subfield = subfield;
    this.knownFaults = undefined;
    const { definition, field, review } = occurrence;
    this.layout =
      field.kind === 'control' && definition
        ? layoutOf(definition, review.record.leader, value)
        : subfield?.layout;
  }

  get shifted(): boolean {
    const { tag } = this.occurrence.field;
    return this.value.length !== this.layout?.length && (tag === LEADER_TAG || tag === '008');
  }

  get positionFaults(): readonly PositionFault[] {
    return (this.knownFaults ??=
      !this.layout || this.shifted ? NONE : positionFaultsIn(this.layout, this.value));
  }

  get name(): string {
    return this.code ? `${this.occurrence.field.tag} $${this.code}` : this.occurrence.field.tag;
  }

  report(message: Message, { severity, fixes, start, end }: ElementDetails = {}): void {
    this.occurrence.report(message, { severity, fixes, start, end, subfield: this.index });
  }

  replace(value: string): Edit {
    const { field } = this.occurrence;
    return this.occurrence.replace(
      field.kind === 'data' ? withSubfieldValue(field, this.index, value) : controlField(field.tag, value),
    );
  }
}
