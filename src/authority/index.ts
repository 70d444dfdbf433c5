export * from './heading.ts';
