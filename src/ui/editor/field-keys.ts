import type { Field } from '../../record/index.ts';
import { fieldOrigins } from '../../record/index.ts';

// A field is a new object after every key typed in it; its row on the screen must stay the same row.

export interface KeyedFields {
  readonly fields: readonly Field[];
  readonly keys: readonly number[];
  readonly lastKey: number;
}

export const NO_FIELDS: KeyedFields = { fields: [], keys: [], lastKey: 0 };

/** A field keeps its key. One that is new takes the key of the field that it replaced, or a new one. */
export function keyFields(old: KeyedFields, fields: readonly Field[]): KeyedFields {
  if (fields === old.fields) return old;
  let { lastKey } = old;
  const keys = fieldOrigins(old.fields, fields).map((origin) => old.keys[origin ?? -1] ?? (lastKey += 1));
  return { fields, keys, lastKey };
}
