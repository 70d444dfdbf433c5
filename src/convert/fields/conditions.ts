import type { Field } from '../../record/index.ts';
import { tagNumber } from '../../record/index.ts';
import type { CompiledCondition, FieldRule } from '../crosswalk/rules.ts';
import type { ConversionState } from '../state/conversion-state.ts';

function hasMatch(field: Field, patterns: ReadonlyMap<string, RegExp>): boolean {
  if (field.kind === 'control') return false;
  for (const { code, value } of field.subfields) if (patterns.get(code)?.test(value)) return true;
  return false;
}

export function holds(
  state: ConversionState,
  condition: CompiledCondition,
  field: Field,
  target = '',
): boolean {
  if (condition.ind1 !== undefined && !(field.kind === 'data' && condition.ind1.includes(field.ind1)))
    return false;
  if (condition.ind2 !== undefined && !(field.kind === 'data' && condition.ind2.includes(field.ind2)))
    return false;
  if (condition.main && state.mainAt !== state.at) return false;
  if (condition.mainTag && !condition.mainTag.test(state.main?.tag ?? '')) return false;
  if (condition.leader && !condition.leader.test(state.record.leader)) return false;
  if (condition.has && !hasMatch(field, condition.has)) return false;
  return !(condition.first && state.result.first(target));
}

/** The first of a tag's rules whose condition holds. */
export function choose<Rule extends { readonly when: CompiledCondition | undefined; readonly to?: string }>(
  state: ConversionState,
  rules: readonly Rule[] | undefined,
  field: Field,
): Rule | undefined {
  if (!rules) return undefined;
  for (const rule of rules) if (!rule.when || holds(state, rule.when, field, rule.to)) return rule;
  return undefined;
}

/** The last row for the source's tag: the other target, where the handler of the first row chooses between two. */
export function lastRule(state: ConversionState, source: Field, first: FieldRule): FieldRule {
  return state.rules.tags[tagNumber(source.tag)]?.fields?.at(-1) ?? first;
}
