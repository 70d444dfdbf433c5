import type { DataField, Field, MarcRecord } from '../record/index.ts';
import { subfieldValue } from '../record/index.ts';
import type {
  CodeSpec,
  FieldSpec,
  Layout,
  PositionSpec,
  Specification,
  SubfieldSpec,
} from './specification.ts';

function modelTag(spec: Specification, record: MarcRecord, field: Field, own: FieldSpec): string | undefined {
  if (own.follows === 'heading') return record.fields.find(({ tag }) => spec.headingTags?.test(tag))?.tag;
  return field.kind === 'data' ? subfieldValue(field, '6')?.slice(0, 3) : undefined;
}

/** The definition that holds for this field in this record: 880 and authority 920 borrow their structure. */
export function definitionOf(spec: Specification, record: MarcRecord, field: Field): FieldSpec | undefined {
  const own = spec.fields.get(field.tag);
  if (!own?.follows) return own;
  const model = spec.fields.get(modelTag(spec, record, field, own) ?? '');
  if (!model?.subfields || model.follows) return { ...own, subfields: undefined };
  const subfields = new Map([...(own.subfields ?? []), ...model.subfields]);
  return { ...own, indicator1: model.indicator1, indicator2: model.indicator2, subfields };
}

/** The positions of the leader or a coded control field, for the material that leader or value names. */
export function layoutOf(definition: FieldSpec, leader: string, value: string): Layout | undefined {
  const typed = definition.types.find(
    ({ leaderPattern, valuePattern }) => leaderPattern?.test(leader) ?? valuePattern?.test(value),
  );
  return typed ?? definition.layout;
}

/** The code that stands in a position. Lists hold short codes without their padding: `xr`, not `xr `. */
export function codeAt(position: PositionSpec, text: string): CodeSpec | undefined {
  return position.list?.codes.get(text) ?? position.list?.codes.get(text.trimEnd());
}

/** The subfields that may still be added: current ones that repeat or are not there yet. */
export function addableSubfields(definition: FieldSpec, field: DataField): SubfieldSpec[] {
  const present = new Set(field.subfields.map(({ code }) => code));
  return [...(definition.subfields?.values() ?? [])].filter(
    ({ code, repeatable, deprecated }) => !deprecated && (repeatable || !present.has(code)),
  );
}
