import type { DataField, Subfield } from '../../record/index.ts';
import { dataFields, subfieldValue } from '../../record/index.ts';
import type { FieldRule } from '../crosswalk/rules.ts';
import type { ConversionState } from '../state/conversion-state.ts';
import { newField } from '../state/conversion-state.ts';
import { FieldWriter } from '../fields/field-writer.ts';

const AACR2 = /^AACR ?2/i;

/** Functions of an agency (second indicator): issuing, modifying, original cataloguing, transcribing. */
const NEAREST_FIRST = ['3', '2', '0', '1'];

/**
 * The 801 whose rules ($g) the record follows as it stands. Agencies may name different rules, and Leader/18 and
 * 040 $e would contradict each other if they came from two of them.
 */
function rulingSource({ record }: ConversionState): DataField | undefined {
  const stating = dataFields(record, '801').filter((field) => subfieldValue(field, 'g')?.trim());
  const latestFirst = [...stating].reverse();
  return NEAREST_FIRST.flatMap((role) => latestFirst.filter(({ ind2 }) => ind2 === role))[0] ?? stating[0];
}

/** 801 to the one 040. Its original control number ($h) becomes an 035. */
export function cataloguingSource(state: ConversionState, field: DataField, rule: FieldRule): void {
  const writer = new FieldWriter(state, rule, field);
  for (let index = 0; index < field.subfields.length; index++) {
    const subfield = field.subfields[index] as Subfield;
    const { code, value } = subfield;
    const own = rule.subfields.get(code);
    const taken = code === 'b' && own?.single ? writer.find(own.to)?.value : undefined;
    if (own && taken !== undefined && taken !== value.trim()) {
      // 040 names one original and one transcribing agency; any other has modified the record.
      writer.convert(index, subfield, { ...own, to: 'd', single: false });
    } else if (code === 'g' && value.trim() !== '' && field !== state.cached(rulingSource)) {
      state.omit(index, 'rules');
    } else if (code === 'g' && AACR2.test(value) && state.fixed.layout.form !== '') {
      state.fixed.leader.set(18, 'a');
      state.converted(index, 'LDR', { start: 18, end: 18 });
    } else if (code === 'h' && value.trim() !== '') {
      const agency = state.text(subfieldValue(field, 'b') ?? '', index);
      const number = { code: 'a', value: (agency && `(${agency})`) + state.text(value, index) };
      state.add(newField('035')).subfields.push(number);
      state.converted(index, number);
    } else writer.convert(index, subfield);
  }
  writer.finish();
}

/** 035. A number that a local control field has already put there is not written again. */
export function systemNumber(state: ConversionState, field: DataField, rule: FieldRule): void {
  const [own] = field.subfields;
  const earlier = field.subfields.length === 1 ? state.find(rule.to)?.subfields[0] : undefined;
  if (earlier && earlier.code === own?.code && earlier.value === own.value) state.converted(0, earlier);
  else new FieldWriter(state, rule, field).write().finish();
}
