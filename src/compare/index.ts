export * from './differences.ts';
export * from './merging/index.ts';
