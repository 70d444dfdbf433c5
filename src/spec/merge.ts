import type { FieldData, SchemaData } from './schema.ts';

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Objects merge key by key; anything else in `over` replaces what was there, and `null` removes it. */
export function mergeData<Data>(base: Data, over: Data): Data {
  if (!isObject(base) || !isObject(over)) return over;
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(over)) {
    if (value === null) merged.delete(key);
    else merged.set(key, mergeData(merged.get(key), value));
  }
  return Object.fromEntries(merged) as Data;
}

/** Drops each `null`, for a part of an overlay that has no counterpart in the base to remove anything from. */
function withoutNulls<Data>(data: Data): Data {
  if (!isObject(data)) return data;
  let copy: Record<string, unknown> | undefined;
  // Nearly no part has a null, and those are not copied.
  for (const key in data) {
    const value = data[key];
    const kept = withoutNulls(value);
    if (kept === null || kept === undefined) Reflect.deleteProperty((copy ??= { ...data }), key);
    else if (kept !== value) (copy ??= { ...data })[key] = kept;
  }
  return (copy ?? data) as Data;
}

/**
 * Resolves `_sameAs`. The field's own subfields are merged with those of the field it names, but its own
 * indicator replaces that field's entirely.
 */
function writtenOut(fields: SchemaData['fields'], field: FieldData, seen: readonly FieldData[]): FieldData {
  const model = field._sameAs === undefined ? undefined : fields[field._sameAs];
  if (!model || seen.includes(model)) return field;
  const { indicator1, indicator2, subfields } = writtenOut(fields, model, [...seen, model]);
  const all = field.subfields ? mergeData(subfields, field.subfields) : subfields;
  return { indicator1, indicator2, ...field, subfields: all };
}

/** One schema from a format's files and its overlays, with every `_sameAs` written out. */
export function mergeSchemas(schemas: readonly SchemaData[]): SchemaData {
  const merged = schemas.reduce(mergeData, { fields: {} });
  const fields = Object.entries(merged.fields).map(
    ([tag, field]) => [tag, writtenOut(merged.fields, field, [field])] as const,
  );
  return withoutNulls({ ...merged, fields: Object.fromEntries(fields) });
}
