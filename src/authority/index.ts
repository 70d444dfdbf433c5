export * from './checking/index.ts';
export * from './index/index.ts';
export * from './heading-of.ts';
export * from './heading.ts';
export * from './proposal.ts';
export type * from './source.ts';
export * from './subject-block.ts';
export * from './subject-kinds.ts';
