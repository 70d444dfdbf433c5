export { compareRecords } from './align.ts';
export type * from './comparison.ts';
export { merged, toggled } from './merge.ts';
export { missingChoices } from './missing.ts';
