export type * from './conversion.ts';
export type * from './crosswalk/rows.ts';
export { loadCrosswalk } from './crosswalk/files.ts';
export { loadConverter } from './load.ts';
export { OBSOLETE_DATE_TYPE } from './coded/date-type.ts';
export { OUTCOME_LABELS } from './messages.ts';
export * from './tally.ts';
