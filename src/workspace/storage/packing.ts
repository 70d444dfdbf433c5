import type { Field, Finding, Original, RecordState, Subfield } from '../../record/index.ts';
import { controlField, dataField } from '../../record/index.ts';

// The stored form, which every later release must still read: see docs/architecture.md.
type PackedSubfield = [code: string, value: string, draft?: 1];
type PackedField =
  [tag: string, value: string, draft?: 1] | [tag: string, [string, string], PackedSubfield[]];
interface Packed extends Omit<RecordState, 'record'> {
  readonly leader?: string;
  readonly fields?: PackedField[];
  readonly notes?: readonly Finding[];
  readonly bytes?: number[];
}

function packField(field: Field): PackedField {
  if (field.kind === 'control') return field.draft ? [field.tag, field.value, 1] : [field.tag, field.value];
  const subfields = field.subfields.map(({ code, value, draft }): PackedSubfield =>
    draft ? [code, value, 1] : [code, value],
  );
  return [field.tag, [field.ind1, field.ind2], subfields];
}

// These use no `map`: V8 takes its result for another kind of array than a reader's, and compiles all rules again.
function unpackField([tag, head, rest]: PackedField): Field {
  if (typeof head === 'string')
    return rest ? { kind: 'control', tag, value: head, draft: true } : controlField(tag, head);
  const subfields: Subfield[] = [];
  for (const [code, value, draft] of rest as PackedSubfield[])
    subfields.push(draft ? { code, value, draft: true } : { code, value });
  return dataField(tag, head[0], head[1], subfields);
}

function unpackFields(packed: readonly PackedField[]): Field[] {
  const fields: Field[] = [];
  for (const field of packed) fields.push(unpackField(field));
  return fields;
}

/** A record as compact JSON, which holds no tab or line break. */
export function pack(state: RecordState | undefined, notes?: readonly Finding[], bytes?: Uint8Array): string {
  const record = state?.record;
  const packed: Packed = {
    flavour: state?.flavour,
    accepted: state?.accepted,
    strays: state?.strays,
    defaults: state?.defaults,
    leader: record?.leader,
    fields: record?.fields.map(packField),
    notes: notes?.length ? notes : undefined,
    bytes: bytes && [...bytes],
  };
  return JSON.stringify(packed);
}

export function unpack(packed: string): Original {
  const { leader, fields, notes = [], bytes, ...decisions } = JSON.parse(packed) as Packed;
  const record = leader === undefined || !fields ? undefined : { leader, fields: unpackFields(fields) };
  return { state: record && { record, ...decisions }, notes, bytes: bytes && Uint8Array.from(bytes) };
}
