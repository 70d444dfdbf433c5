export { followsRda, imprintYears, isRdaRecord } from './description.ts';
export { minimalRecordChecklist, unmetDemands, type ChecklistItem } from './minimal-record.ts';
export { suggestsPlain } from './origin.ts';
export { statusField } from './status-field.ts';
