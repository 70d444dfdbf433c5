export * from './batch-checker.ts';
export * from './listing.ts';
