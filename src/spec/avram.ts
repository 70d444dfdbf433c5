import type { Language } from '../record/index.ts';
import { isObject } from './merge.ts';
import type { SchemaData, Text } from './schema.ts';

type Json = Record<string, unknown>;
type Part = 'schema' | 'field' | 'subfield' | 'indicator' | 'type' | 'position' | 'list' | 'code';

const VALUE = ['label', 'description', 'pattern', 'codes'];
const REPEATED = [...VALUE, 'repeatable', 'required', 'deprecated', 'examples', 'positions'];

/** What Avram allows in each part of a schema. */
const KEYS: Readonly<Record<Part, readonly string[]>> = {
  schema: ['title', 'fields', 'codelists'],
  field: [...REPEATED, 'indicator1', 'indicator2', 'subfields', 'types'],
  subfield: REPEATED,
  indicator: VALUE,
  type: [...VALUE, 'positions'],
  position: [...VALUE, 'flags'],
  list: ['title', 'codes'],
  code: ['label', 'description', 'deprecated'],
};

/** Avram takes keys that start with `_` in these parts only. */
const EXTENSIBLE: readonly Part[] = ['field', 'subfield', 'position'];

const TEXTS = ['title', 'label', '_short', 'description'];

/** Keys whose value is a table of parts. */
const TABLES: Readonly<Record<string, Part>> = {
  fields: 'field',
  subfields: 'subfield',
  types: 'type',
  positions: 'position',
  codelists: 'list',
  codes: 'code',
  flags: 'code',
};

function inLanguage(text: Text, language: Language): string {
  return typeof text === 'string' ? text : (text[language] ?? text.en ?? text.cs);
}

/**
 * Avram validators expect a field, subfield or position to repeat its own key as `tag`, `code`, or `start`
 * and `end`.
 */
function identity(part: Part, key: string, data: Json): Json {
  if (part === 'subfield') return { code: key };
  if (part === 'position') {
    const [start, end = start] = key.split('-').map(Number);
    return { start, end };
  }
  if (part !== 'field') return {};
  // In Avram an indicator that is left out goes unchecked; `null` says that it must be blank.
  return data.subfields && !data._follows ? { tag: key, indicator1: null, indicator2: null } : { tag: key };
}

function convertTable(part: Part, table: Json, language: Language): Json {
  const entries = Object.entries(table).map(([key, data]) => {
    if (!isObject(data)) return [key, data] as const;
    const { label, ...rest } = convertPart(part, data, language);
    return [
      key,
      { ...identity(part, key, data), ...(label === undefined ? {} : { label }), ...rest },
    ] as const;
  });
  return Object.fromEntries(entries);
}

function convertValue(key: string, value: unknown, language: Language): unknown {
  if (TEXTS.includes(key)) return inLanguage(value as Text, language);
  if (!isObject(value)) return value;
  const part = TABLES[key];
  if (part) return convertTable(part, value, language);
  return key.startsWith('indicator') ? convertPart('indicator', value, language) : value;
}

function convertPart(part: Part, data: Json, language: Language): Json {
  const allowed = (key: string): boolean =>
    KEYS[part].includes(key) || (key.startsWith('_') && EXTENSIBLE.includes(part));
  const entries = Object.entries(data)
    .filter(([key, value]) => allowed(key) && value !== undefined)
    .map(([key, value]) => [key, convertValue(key, value, language)] as const);
  return Object.fromEntries(entries);
}

/** A merged schema as plain Avram, with its texts in one language. */
export function toAvram(schema: SchemaData, language: Language): object {
  const { title, ...rest } = convertPart('schema', { ...schema }, language);
  return { ...(title === undefined ? {} : { title }), family: 'marc', language, ...rest };
}
