import type { Field, Subfield } from '../../record/index.ts';
import { controlField } from '../../record/index.ts';
import type { FieldRule } from '../crosswalk/rules.ts';
import { indicator } from './indicator.ts';
import type { ConversionState, NewSubfield } from '../state/conversion-state.ts';
import { WHOLE, newField } from '../state/conversion-state.ts';
import { messages } from '../messages.ts';
import { withoutMarkers } from '../values/nonsort.ts';

function copy({ code, value }: Subfield): NewSubfield {
  return { code, value: withoutMarkers(value) };
}

/** Copies a field, under the rule's tag and indicators where it has them. */
export function carry(state: ConversionState, source: Field, rule?: FieldRule): void {
  const tag = rule?.to || source.tag;
  if (source.kind === 'control') return state.converted(WHOLE, state.add(controlField(tag, source.value)));
  const ind1 = rule?.ind1 === undefined ? source.ind1 : indicator(rule.ind1, source);
  const ind2 = rule?.ind2 === undefined ? source.ind2 : indicator(rule.ind2, source);
  const field = newField(tag, ind1, ind2);
  for (let index = 0; index < source.subfields.length; index++) {
    const subfield = source.subfields[index] as Subfield;
    if (subfield.draft) state.omit(index, 'empty');
    else {
      const copied = copy(subfield);
      field.subfields.push(copied);
      state.converted(index, copied);
    }
  }
  if (field.subfields.length > 0) state.add(field);
}

export function isEmpty(field: Field): boolean {
  if (field.kind === 'control') return field.value.trim() === '';
  return field.subfields.every(({ value }) => value.trim() === '');
}

export function omitField(
  state: ConversionState,
  source: Field,
  reason: Parameters<ConversionState['omit']>[1],
): void {
  if (source.kind === 'control') state.omit(WHOLE, reason);
  else source.subfields.forEach((_, index) => state.omit(index, reason));
}

/** Holds a field in 886: its tag in $a, and from $b on its value, or its indicators and subfields. */
export function keep(
  state: ConversionState,
  source: Field,
  why: 'kept' | 'keptUnusable' | 'keptRepeat' = 'kept',
): void {
  if (isEmpty(source)) return omitField(state, source, 'empty');
  const field = state.add(newField('886', source.kind === 'control' ? '1' : '2'));
  const head = {
    code: 'b',
    value: source.kind === 'control' ? withoutMarkers(source.value) : source.ind1 + source.ind2,
  };
  field.subfields.push({ code: '2', value: 'unimarc' }, { code: 'a', value: source.tag }, head);
  if (source.kind === 'control') state.kept(WHOLE, head);
  else {
    source.subfields.forEach((subfield, index) => {
      if (subfield.value === '') return state.omit(index, 'empty');
      const copied = copy(subfield);
      field.subfields.push(copied);
      state.kept(index, copied);
    });
  }
  const severity = why === 'kept' ? 'notice' : 'warning';
  state.note('convert-kept-in-886', severity, state.locate(WHOLE), messages[why]({ tag: source.tag }));
}
