export { csvHeader, csvLine } from './csv.ts';
export * from './fix-record.ts';
export * from './fixing.ts';
export * from './inspector.ts';
export * from './notes.ts';
export type * from './settings.ts';
export * from './shared-numbers.ts';
