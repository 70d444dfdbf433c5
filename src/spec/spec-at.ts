import type { DataField, Location, MarcRecord } from '../record/index.ts';
import { LEADER_TAG, embeddedFields } from '../record/index.ts';
import { definitionOf, layoutOf } from './lookup.ts';
import type { FieldSpec, PositionSpec, Specification, SubfieldSpec, ValueSpec } from './specification.ts';

/** The definitions that hold at a place in a record, and the text that stands there. */
export interface PlaceSpec {
  readonly field?: FieldSpec;
  readonly indicator?: ValueSpec;
  readonly subfield?: SubfieldSpec;
  readonly position?: PositionSpec;
  readonly text: string;
}

/** The field that a subfield belongs to: the one embedded by the last `$1` before it, or else the outer one. */
export function ownerOf(
  specification: Specification,
  field: DataField,
  definition: FieldSpec | undefined,
  subfield: number,
): { readonly field: DataField; readonly definition: FieldSpec | undefined } {
  const embedding = definition?.subfields?.get('1')?.embeds && field.subfields[subfield]?.code !== '1';
  const inner = embedding ? embeddedFields(field).findLast(({ at }) => at < subfield)?.field : undefined;
  return inner?.kind === 'data'
    ? { field: inner, definition: specification.fields.get(inner.tag) }
    : { field, definition };
}

export function specAt(specification: Specification, record: MarcRecord, location: Location): PlaceSpec {
  const own = record.fields[location.field ?? -1];
  const field = own ? definitionOf(specification, record, own) : specification.fields.get(location.tag);
  let text = own?.kind === 'control' ? own.value : location.tag === LEADER_TAG ? record.leader : '';
  let layout = field && layoutOf(field, record.leader, text);
  let subfield: SubfieldSpec | undefined;
  if (own?.kind === 'data') {
    if (location.indicator === 1) return { field, indicator: field?.indicator1, text: own.ind1 };
    if (location.indicator === 2) return { field, indicator: field?.indicator2, text: own.ind2 };
    const at = location.subfield ?? -1;
    subfield = ownerOf(specification, own, field, at).definition?.subfields?.get(
      own.subfields[at]?.code ?? '',
    );
    [text, layout] = [own.subfields[at]?.value ?? '', subfield?.layout];
  }
  const { start = -1 } = location;
  const position = layout?.positions.find((one) => one.start <= start && start <= one.end);
  return { field, subfield, position, text: position ? text.slice(position.start, position.end + 1) : text };
}
