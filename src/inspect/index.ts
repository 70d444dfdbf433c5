export * from './fixing.ts';
export * from './inspector.ts';
export * from './notes.ts';
