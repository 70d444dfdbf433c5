import type { Edit, Field, MarcRecord } from '../record/index.ts';

// A field is a new object after every key typed in it; its row on the screen must stay the same row.

const keys = new WeakMap<Field, number>();
let lastKey = 0;

function keyOf(field: Field): number {
  if (!keys.has(field)) keys.set(field, (lastKey += 1));
  return keys.get(field) ?? lastKey;
}

/** Gives each replacing field the key of the field it replaces. */
export function passKeysOn(record: MarcRecord, edits: readonly Edit[]): void {
  for (const edit of edits) {
    if (edit.type !== 'replaceField') return;
    const old = record.fields[edit.at];
    if (old) keys.set(edit.field, keyOf(old));
  }
}

/** A stable and unique key for each field. */
export function fieldKeys({ fields }: MarcRecord): number[] {
  const used = new Set<number>();
  return fields.map((field) => {
    if (used.has(keyOf(field))) keys.delete(field);
    const key = keyOf(field);
    used.add(key);
    return key;
  });
}
