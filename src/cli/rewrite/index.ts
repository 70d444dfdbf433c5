export * from './converting.ts';
export * from './rewrite.ts';
export * from './rewrite-batch.ts';
