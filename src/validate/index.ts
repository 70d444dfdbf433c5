export { validateRecord, type ValidateOptions } from './engine.ts';
export { minimalRecordChecklist, type ChecklistItem } from './minimal-record.ts';
export { suggestsPlain } from './origin.ts';
export { describePeriod, periodCode, periodEdits } from './period.ts';
export { isRuleOn, type Rule } from './rule.ts';
export { RULES, RULE_GROUPS, type RuleGroup } from './rules/index.ts';
export { isSigla, unionCatalogueFileName } from './sigla.ts';
export { statusField } from './status-field.ts';
