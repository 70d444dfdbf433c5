export * from './avram.ts';
export * from './load.ts';
export * from './lookup.ts';
export * from './profile.ts';
export type * from './schema.ts';
export type * from './specification.ts';
export * from './template.ts';
