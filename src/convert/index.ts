export type * from './conversion.ts';
export type * from './crosswalk.ts';
export { loadConverter, loadCrosswalk } from './load.ts';
export { OBSOLETE_DATE_TYPE } from './date-type.ts';
export { OUTCOME_LABELS } from './messages.ts';
export * from './tally.ts';
