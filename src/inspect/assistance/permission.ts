import type { DataField, Field, Location } from '../../record/index.ts';
import { DEFAULT_INDICATORS, areDefaultPositions } from '../../record/index.ts';

/** A field that a fix would replace. */
export interface Target {
  readonly field: Field;
  readonly defaults: string;
  /** The field before the cataloguer's edit; undefined for one that the edit added. */
  readonly before: Field | undefined;
}

function positionsChanged(old: string, now: string): [start: number, end: number] {
  const changed = [...now].flatMap((sign, at) => (sign === old[at] ? [] : at));
  return [changed[0] ?? 0, changed.at(-1) ?? 0];
}

/** The places in which two forms of a field differ. */
export function changedPlaces(old: Field, now: Field, at: number): Location[] {
  const place = { tag: now.tag, field: at };
  if (old.kind === 'control' || now.kind === 'control') {
    const [start, end] = positionsChanged('value' in old ? old.value : '', 'value' in now ? now.value : '');
    return [{ ...place, start, end }];
  }
  const indicators = ([1, 2] as const).filter((which) => old[`ind${which}`] !== now[`ind${which}`]);
  const subfields = now.subfields.flatMap(({ code, value }, subfield) =>
    old.subfields.some((one) => one.code === code && one.value === value) ? [] : { ...place, subfield, code },
  );
  return [...indicators.map((indicator) => ({ ...place, indicator })), ...subfields];
}

function mayChangeData({ defaults, before }: Target, old: DataField, now: DataField): boolean {
  const has = (field: Field | undefined, code: string, value: string): boolean =>
    field?.kind === 'data' && field.subfields.some((one) => one.code === code && one.value === value);
  const gone = old.subfields.filter(({ code, value }) => value !== '' && !has(now, code, value));
  const gains = now.subfields.some(({ code, value }) => !has(old, code, value));
  return (
    ([1, 2] as const).every(
      (which) => old[`ind${which}`] === now[`ind${which}`] || defaults.includes(DEFAULT_INDICATORS[which]),
    ) &&
    // What was typed just now may be given its proper form, as an ISBN its hyphens.
    gone.every(({ code, value }) => defaults.includes(code) || !has(before, code, value)) &&
    (!gains || before !== old || defaults !== '')
  );
}

/** False if the fix would change what the cataloguer set, or what came with the record. */
export function mayChange(target: Target, now: Field, { start, end = start }: Location): boolean {
  const { field: old, defaults } = target;
  if (old.kind === 'data' && now.kind === 'data') return mayChangeData(target, old, now);
  if (old.kind === 'data' || now.kind === 'data' || old.value.length !== now.value.length) return false;
  const changed = [...now.value].flatMap((sign, at) => (sign === old.value[at] ? [] : at));
  // The finding's whole range counts: a year of which one digit was typed is the cataloguer's.
  return (
    changed.every((at) => areDefaultPositions(defaults, at, at)) &&
    (start === undefined || areDefaultPositions(defaults, start, end ?? start))
  );
}
