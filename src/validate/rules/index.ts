import type { Rule } from '../rule.ts';

/** The folders of the rules, in the order in which they run and the manual lists them. */
export const RULE_GROUPS = ['structure', 'values', 'agreement', 'subject', 'national', 'union'] as const;
export type RuleGroup = (typeof RULE_GROUPS)[number];

const files = import.meta.glob<Rule>('./*/*.ts', { eager: true, import: 'rule' });

export const RULES: readonly (Rule & { readonly group: RuleGroup })[] = RULE_GROUPS.flatMap((group) =>
  Object.entries(files)
    .filter(([path]) => path.startsWith(`./${group}/`))
    .map(([, rule]) => ({ ...rule, group })),
);
