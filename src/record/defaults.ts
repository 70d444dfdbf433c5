import type { Location } from './location.ts';
import type { DataField, Field, MarcRecord } from './record.ts';
import type { RecordState } from './state.ts';

// A default is a value that a template, a new field or the editor's assistance gave, and that the cataloguer has
// not touched. Only defaults may be changed without asking. A field's defaults are a string: for a control field
// `*` at each such position; for a data field `<` and `>` for the indicators, and the codes of such subfields.

export const DEFAULT_INDICATORS = { 1: '<', 2: '>' } as const;
const DEFAULT_POSITION = '*';

/** For each field after an edit, its index before: that of the same object, or of the one that it replaced. */
export function fieldOrigins(before: readonly Field[], after: readonly Field[]): (number | undefined)[] {
  const places = new Map(before.map((field, at) => [field, at]));
  const kept = after.map((field) => {
    const at = places.get(field);
    places.delete(field);
    return at;
  });
  const taken = new Set(kept);
  let previous = -1;
  return kept.map((at) => {
    const origin =
      at ?? (taken.has(previous + 1) || previous + 1 >= before.length ? undefined : previous + 1);
    taken.add(origin);
    previous = origin ?? previous;
    return origin;
  });
}

export function allDefaults(field: Field): string {
  if (field.kind === 'control') return DEFAULT_POSITION.repeat(field.value.length);
  return `<>${field.subfields.map(({ code, value }) => (value ? code : '')).join('')}`;
}

/** A new record, all of whose values are defaults. */
export function withAllDefaults(record: MarcRecord): RecordState {
  return { record, defaults: record.fields.map(allDefaults) };
}

export function areDefaultPositions(defaults: string, start: number, end: number): boolean {
  return defaults.slice(start, end + 1) === DEFAULT_POSITION.repeat(end + 1 - start);
}

function valuesOf({ subfields }: DataField, code: string): string {
  return subfields.flatMap((subfield) => (subfield.code === code ? subfield.value : [])).join('\n');
}

/** `cursor` is where the edit was made: a code that is chosen there is the cataloguer's, even if it is the same. */
function remaining(defaults: string, old: Field, now: Field, cursor: Location | undefined): string {
  if (old.kind === 'control' && now.kind === 'control') {
    const { start = -1, end = start } = cursor ?? {};
    const isKept = (at: number): boolean => old.value[at] === now.value[at] && (at < start || at > end);
    return [...defaults]
      .map((sign, at) => (isKept(at) ? sign : ' '))
      .join('')
      .trimEnd();
  }
  if (old.kind === 'control' || now.kind === 'control') return '';
  const isKept = (sign: string): boolean => {
    const which = sign === '<' ? 1 : sign === '>' ? 2 : undefined;
    if (which) return old[`ind${which}`] === now[`ind${which}`] && cursor?.indicator !== which;
    return valuesOf(old, sign) === valuesOf(now, sign);
  };
  return [...defaults].filter(isKept).join('');
}

/** `after`, with the defaults of `before` that the edit left alone, and those of the empty fields that it added. */
export function carryDefaults(before: RecordState, after: RecordState, cursor?: Location): RecordState {
  const [old, now] = [before.record.fields, after.record.fields];
  const defaults = fieldOrigins(old, now).map((origin, at) => {
    const [was, field, had = ''] = [old[origin ?? -1], now[at], before.defaults?.[origin ?? -1]];
    if (!field || was === field) return had;
    if (was?.tag === field.tag)
      return had && remaining(had, was, field, cursor?.field === at ? cursor : undefined);
    return field.kind === 'data' && field.subfields.some(({ draft }) => draft) ? allDefaults(field) : '';
  });
  return { ...after, defaults: defaults.some(Boolean) ? defaults : undefined };
}
