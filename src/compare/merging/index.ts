export { compareRecords } from './align.ts';
export type * from './comparison.ts';
export { holdingChoices } from './holdings.ts';
export { isIdentifier } from './likeness.ts';
export { merged, toggled } from './merge.ts';
export { missingChoices } from './missing.ts';
