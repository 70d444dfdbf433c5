export type { FixedFinding } from './fix-loop.ts';
export * from './fix-record.ts';
export * from './fixed-state.ts';
