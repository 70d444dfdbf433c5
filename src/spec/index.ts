import type { SchemaData } from './schema.ts';

export * from './avram.ts';
export { kindOf } from './kinds.ts';
export * from './load.ts';
export * from './lookup.ts';
export * from './profile.ts';
export * from './punctuation/index.ts';
export type * from './schema.ts';
export * from './spec-at.ts';
export type * from './specification.ts';
export * from './template.ts';

/**
 * Checks the text of a library's own Avram schema. Rejects with an `InputError` that names the first fault.
 * The checker is loaded on first use, because it is large and most users have no overlay.
 */
export async function parseOverlay(text: string): Promise<SchemaData> {
  return (await import('./overlay.ts')).parseOverlay(text);
}
export { findJsonFault } from './json-fault.ts';
