import type { DataField, Field } from '../../record/index.ts';
import { tagNumber } from '../../record/index.ts';
import { isEmpty, keep } from '../fields/carry.ts';
import type { FieldRule } from '../crosswalk/rules.ts';
import { convertField } from '../fields/convert-field.ts';
import type { ConversionState, NewField } from '../state/conversion-state.ts';
import { WHOLE, newField } from '../state/conversion-state.ts';
import { messages } from '../messages.ts';
import { ResultFields } from '../state/result-fields.ts';
import { FieldWriter } from '../fields/field-writer.ts';
import { partsOf, withOffset } from './embedded.ts';
import { relate } from './relationship.ts';
import { nameThesaurus } from './subject.ts';

/** A see or see-also reference. */
export function tracing(state: ConversionState, source: DataField, rule: FieldRule): void {
  const writer = new FieldWriter(state, rule, source).write();
  relate(state, source, writer);
  writer.finish();
}

/** A Czech 450 in another language is a linking heading. Its language code stays, and names the thesaurus. */
export function equivalent(state: ConversionState, source: DataField, rule: FieldRule): void {
  const writer = new FieldWriter(state, rule, source).write();
  const thesaurus = state.rules.codes.get('equivalents')?.get(writer.find('8')?.value ?? '');
  if (thesaurus !== undefined && !writer.find('2')) writer.open('2', thesaurus);
  nameThesaurus(state, source, writer);
  writer.finish();
}

/** 152: rules and subject systems that have a code of their own go to 008/10 and /11, any other to 040. */
export function rules(state: ConversionState, source: DataField, rule: FieldRule): void {
  const writer = new FieldWriter(state, rule, source);
  const { general } = state.fixed;
  source.subfields.forEach((subfield, index) => {
    const start = subfield.code === 'a' ? 10 : subfield.code === 'b' ? 11 : 0;
    const value = subfield.value.trim().toLowerCase();
    if (start === 0 || value === '' || !general.isFree(start)) return writer.convert(index, subfield);
    const own = state.rules.codes.get(start === 10 ? 'cataloguing rules' : 'subject system')?.get(value);
    general.set(start, own ?? 'z');
    state.converted(index, general.field, { start, end: start });
    if (own === undefined) writer.convert(index, subfield);
  });
  writer.finish();
}

/** In a record with both 908 and 950, the index of whichever comes later; otherwise -1. */
function secondStatus({ record }: ConversionState): number {
  const firsts = ['908', '950'].map((tag) =>
    record.fields.findIndex((own) => own.tag === tag && !isEmpty(own)),
  );
  return firsts.includes(-1) ? -1 : Math.max(...firsts);
}

/** Warns when 908 and 950 both become 950. */
export function status(state: ConversionState): void {
  if (state.at !== state.cached(secondStatus)) return;
  state.note('convert-two-statuses', 'warning', state.locate(WHOLE), messages.twoStatuses());
}

/** Converts a field as if it stood in a record of its own, and returns what it became. */
function convertApart(state: ConversionState, field: Field): Field[] {
  const { result, mainAt } = state;
  const rules = state.rules.tags[tagNumber(field.tag)];
  const apart = (state.result = new ResultFields());
  if (rules?.main) state.mainAt = state.at;
  convertField(state, field, rules);
  state.result = result;
  state.mainAt = mainAt;
  return apart.fields;
}

/** 920 proposes a new heading, and has the structure of the present one. */
export function headingProposal(state: ConversionState, source: DataField, rule: FieldRule): void {
  if (!state.main) return keep(state, source, 'keptUnusable');
  for (const field of convertApart(state, { ...source, tag: state.main.tag })) {
    if (field.tag.startsWith('1')) (field as NewField).tag = rule.to;
    state.result.fields.push(field);
  }
}

/** Only a heading, a reference or a note can be converted apart from its record. */
function standsAlone(state: ConversionState, field: Field | undefined): field is DataField {
  if (field?.kind !== 'data' || field.tag < '200' || ['801', '920', '930'].includes(field.tag)) return false;
  return (
    state.rules.tags[tagNumber(field.tag)] !== undefined &&
    field.subfields.some(({ value }) => value.trim() !== '')
  );
}

/** 930 embeds the field that it proposes, which is converted like any other. `^` stands for a blank. */
export function proposal(state: ConversionState, source: DataField, rule: FieldRule): void {
  const parts = partsOf(source);
  if (parts[0]?.at !== 0 || !parts.every(({ field }) => standsAlone(state, field))) {
    return keep(state, source, 'keptUnusable');
  }
  const outer = newField(rule.to);
  for (const { at, field } of parts) {
    let converted: Field[] = [];
    withOffset(state, at + 1, () => (converted = field ? convertApart(state, field) : []));
    if (converted.length === 0) state.report(at, source.subfields[at]?.value ?? '');
    for (const { tag, ind1, ind2, subfields } of converted as NewField[]) {
      const head = { code: '1', value: tag + (ind1 + ind2).replaceAll(' ', '^') };
      outer.subfields.push(head, ...subfields);
      state.converted(at, head);
    }
  }
  if (outer.subfields.length > 0) state.add(outer);
}
