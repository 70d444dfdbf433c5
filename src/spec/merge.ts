import type { SchemaData } from './schema.ts';

function isObject(value: unknown): value is Record<string, unknown> {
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

/** One schema from a format's files and its overlays, with every `_sameAs` written out. */
export function mergeSchemas(schemas: readonly SchemaData[]): SchemaData {
  const merged = schemas.reduce(mergeData, { fields: {} });
  const fields = Object.entries(merged.fields).map(([tag, field]) => {
    const model = field._sameAs === undefined ? undefined : merged.fields[field._sameAs];
    if (!model) return [tag, field];
    const { indicator1, indicator2, subfields } = model;
    return [tag, mergeData({ indicator1, indicator2, subfields }, field)];
  });
  return { ...merged, fields: Object.fromEntries(fields) as SchemaData['fields'] };
}
