import type { Field } from '../../record/index.ts';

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
  const places = new Map(old.fields.map((field, at) => [field, at]));
  const kept = fields.map((field) => {
    const at = places.get(field);
    places.delete(field);
    return at;
  });
  const taken = new Set(kept);
  let [{ lastKey }, previous] = [old, -1];
  const keys = kept.map((at) => {
    const from = at ?? (taken.has(previous + 1) ? undefined : previous + 1);
    taken.add(from);
    previous = from ?? previous;
    return old.keys[from ?? -1] ?? (lastKey += 1);
  });
  return { fields, keys, lastKey };
}
