export * from './differences.ts';
export * from './duplicates/index.ts';
export * from './merging/index.ts';
