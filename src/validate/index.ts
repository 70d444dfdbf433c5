export { isRuleOn, type Rule } from './authoring/index.ts';
export { describePeriod, periodCode, periodEdits } from './coded/index.ts';
export { RECORDS_AT_ONCE, validateRecord, validateRecords, type ValidateOptions } from './engine/index.ts';
export {
  eanCheckDigit,
  intendedSigla,
  isbnFault,
  isSigla,
  recordNumbers,
  splitNumber,
  unionCatalogueFileName,
  type RecordNumber,
} from './identifiers/index.ts';
export { minimalRecordChecklist, statusField, suggestsPlain, type ChecklistItem } from './practice/index.ts';
export { RULES, RULE_GROUPS, type RuleGroup } from './rules/index.ts';
