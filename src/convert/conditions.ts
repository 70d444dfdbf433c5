import type { Field } from '../record/index.ts';
import type { Test } from './compile.ts';
import type { Job } from './job.ts';

function hasMatch(field: Field, patterns: ReadonlyMap<string, RegExp>): boolean {
  if (field.kind === 'control') return false;
  for (const { code, value } of field.subfields) if (patterns.get(code)?.test(value)) return true;
  return false;
}

export function holds(job: Job, test: Test, field: Field, target = ''): boolean {
  if (test.ind1 !== undefined && !(field.kind === 'data' && test.ind1.includes(field.ind1))) return false;
  if (test.ind2 !== undefined && !(field.kind === 'data' && test.ind2.includes(field.ind2))) return false;
  if (test.main && job.mainAt !== job.at) return false;
  if (test.mainTag && !test.mainTag.test(job.main?.tag ?? '')) return false;
  if (test.leader && !test.leader.test(job.record.leader)) return false;
  if (test.has && !hasMatch(field, test.has)) return false;
  return !(test.first && job.result.first(target));
}

/** The first of a tag's rules whose condition holds. */
export function choose<Rule extends { readonly when: Test | undefined; readonly to?: string }>(
  job: Job,
  rules: readonly Rule[] | undefined,
  field: Field,
): Rule | undefined {
  if (!rules) return undefined;
  for (const rule of rules) if (!rule.when || holds(job, rule.when, field, rule.to)) return rule;
  return undefined;
}
