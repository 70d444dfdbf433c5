export * from './check.ts';
export * from './isbn-list.ts';
export * from './search-run.ts';
