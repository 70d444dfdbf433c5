import type { Rule } from '../authoring/index.ts';

/** The folders of the rules, in the order in which they run and the manual lists them. */
export const RULE_GROUPS = ['structure', 'values', 'agreement', 'subject', 'national', 'union'] as const;
export type RuleGroup = (typeof RULE_GROUPS)[number];

const files = import.meta.glob<Rule>('./*/**/*.ts', { eager: true, import: 'rule' });

/** Within a group, rules are in the order of their file names, whatever subfolder they are in. */
export const RULES: readonly (Rule & { readonly group: RuleGroup })[] = RULE_GROUPS.flatMap((group) =>
  Object.entries(files)
    .filter(([path]) => path.startsWith(`./${group}/`))
    .map(([, rule]) => ({ ...rule, group }))
    .sort((a, b) => (`${a.id}.ts` < `${b.id}.ts` ? -1 : 1)),
);
