export {
  followsRda,
  illustrationCodes,
  imprintYears,
  isRdaRecord,
  noteOnIndex,
  writesCzech,
} from './description.ts';
export { datesVerdict, hasStrayYear, imprintDates } from './imprint-dates.ts';
export { countriesOfImprint } from './imprint-places.ts';
export { carrierCodes, means, typeCodes, withType } from './rda-types.ts';
export { minimalRecordChecklist, unmetDemands, type ChecklistItem } from './minimal-record.ts';
export { suggestsPlain } from './origin.ts';
export { statusField } from './status-field.ts';
export { isOwnUse } from './own-use.ts';
