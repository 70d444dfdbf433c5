import type { DataField } from '../../record/index.ts';
import type { FieldRule } from '../crosswalk/rules.ts';
import type { ConversionState } from '../state/conversion-state.ts';
import { FieldWriter } from '../fields/field-writer.ts';

/**
 * Sets the second indicator from $2: a thesaurus with a value of its own, 7 for any other, 4 for none. A national
 * value, such as the Czech 9 for English terms, keeps its $2.
 */
export function nameThesaurus(state: ConversionState, source: DataField, writer: FieldWriter): void {
  const system = writer.find('2');
  const own = system && state.rules.codes.get('thesaurus indicator')?.get(system.value.toLowerCase());
  const { field } = writer;
  const beside = system && state.rules.codes.get('indicator beside thesaurus')?.get(system.value);
  field.ind2 = own ?? beside ?? (system ? '7' : '4');
  if (!system || own === undefined || field.subfields.length === 1) return;
  field.subfields.splice(field.subfields.indexOf(system), 1);
  source.subfields.forEach(({ code, value }, index) => {
    if (code === '2' && value.trim() === system.value) state.link(index, field, { indicator: 2 });
  });
}

export function subject(state: ConversionState, source: DataField, rule: FieldRule): void {
  const writer = new FieldWriter(state, rule, source).write();
  nameThesaurus(state, source, writer);
  writer.finish();
}
