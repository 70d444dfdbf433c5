export * from './applying.ts';
