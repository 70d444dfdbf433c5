// The build drops the modules that an importer does not use, so converting loads no rule, and checking no crosswalk.
export { checkRecord, withoutDisabled, type CheckOptions } from './check.ts';
export * from './converters.ts';
export * from './csv.ts';
export * from './file-check.ts';
export * from './fixing/index.ts';
export type { Inspected, Inspection, Problem } from './inspection.ts';
export * from './inspector.ts';
export * from './notes.ts';
export * from './offers/index.ts';
export * from './rule-ids.ts';
export type * from './settings.ts';
export * from './shared-numbers.ts';
export * from './specifications.ts';
export * from './stamps.ts';
export * from './tables/index.ts';
