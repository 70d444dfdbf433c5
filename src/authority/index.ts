export * from './authority-index.ts';
export * from './heading.ts';
