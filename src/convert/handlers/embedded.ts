import type { DataField, EmbeddedField, Field } from '../../record/index.ts';
import { embeddedFields } from '../../record/index.ts';
import type { FieldRule } from '../crosswalk/rules.ts';
import { choose } from '../fields/conditions.ts';
import type { ConversionState } from '../state/conversion-state.ts';
import type { FieldWriter } from '../fields/field-writer.ts';

export function hasEmbedded(source: DataField): boolean {
  return source.subfields.some(({ code }) => code === '1');
}

/** As `embeddedFields`, but there is no field 000: such a $1 is a bare record number. */
export function partsOf(source: DataField): EmbeddedField[] {
  return embeddedFields(source).map((part) =>
    part.field?.tag === '000' ? { at: part.at, field: undefined } : part,
  );
}

/**
 * Calls `convert` with subfield indexes counted from `start`, so that an embedded field is located in the
 * outer one.
 */
export function withOffset(state: ConversionState, start: number, convert: () => void): void {
  state.offset += start;
  convert();
  state.offset -= start;
}

/** Converts, by the outer field's own rows, the subfields from `start` to the next $1. */
function writePlain(writer: FieldWriter, source: DataField, start: number): void {
  for (let index = start; ; index++) {
    const subfield = source.subfields[index];
    if (!subfield || subfield.code === '1') return;
    writer.convert(index, subfield);
  }
}

function writePart(
  state: ConversionState,
  writer: FieldWriter,
  at: number,
  field: Field,
  rule: FieldRule,
): void {
  if (field.kind === 'control') {
    writer.convert(at, { code: '', value: field.value }, rule.subfields.get(''));
    return;
  }
  withOffset(state, at + 1, () => writer.write(field, rule));
  if (writer.field.subfields.length > 0) state.converted(at, writer.field);
  else state.omit(at, 'control');
}

/** Converts a field that may mix plain subfields with fields embedded by $1. */
export function writeLinked(
  state: ConversionState,
  writer: FieldWriter,
  source: DataField,
  rule: FieldRule,
): void {
  if (!hasEmbedded(source)) return void writer.write();
  writePlain(writer, source, 0);
  const parts = partsOf(source);
  // A name comes before its title in MARC 21, whichever of them is embedded first.
  const isName = ({ field }: EmbeddedField): number =>
    Number(rule.embeds?.get(field?.tag ?? '')?.[0]?.to !== '');
  for (const { at, field } of parts.sort((a, b) => isName(b) - isName(a))) {
    const own = field && choose(state, rule.embeds?.get(field.tag), field);
    if (field && own) {
      writePart(state, writer, at, field, own);
      // A control field has no subfields, so any that follow it are plain ones.
      if (field.kind === 'control') writePlain(writer, source, at + 1);
      continue;
    }
    state.report(at, source.subfields[at]?.value ?? '', field ? 'noPlace' : 'malformedEmbedding');
    if (!field) writePlain(writer, source, at + 1);
    else {
      for (let index = at + 1; source.subfields[index] && source.subfields[index]?.code !== '1'; index++) {
        const { code = '', value = '' } = source.subfields[index] ?? {};
        if (rule.anywhere?.has(code) || value.trim() === '') writer.convert(index, { code, value });
        else state.report(index, value);
      }
    }
  }
}

/** Whether anything of the field, plain or embedded, has a place in MARC 21 under this rule. */
export function hasContent(state: ConversionState, source: DataField, rule: FieldRule): boolean {
  const gives = (field: Field, own: FieldRule | undefined): boolean =>
    own !== undefined &&
    (field.kind === 'control'
      ? field.value.trim() !== ''
      : field.subfields.some(({ code, value }) => own.subfields.get(code)?.to && value.trim() !== ''));
  const plainFrom = (start: number): DataField => {
    const end = source.subfields.findIndex(({ code }, index) => index >= start && code === '1');
    return { ...source, subfields: source.subfields.slice(start, end < 0 ? undefined : end) };
  };
  return (
    gives(plainFrom(0), rule) ||
    partsOf(source).some(({ at, field }) =>
      field
        ? gives(field, choose(state, rule.embeds?.get(field.tag), field))
        : gives(plainFrom(at + 1), rule),
    )
  );
}
