import type { Field, MarcRecord } from '../record/index.ts';
import { LEADER_TAG, controlField } from '../record/index.ts';

/** The tag that stands for every field, a library system's own included. */
export const ANY_TAG = '*';

/** A place in records: `650`, `6XX$a`, `245$abnp`, `008/35-37`, `100$a/08`, `650/ind2`, `LDR/06` or `*`. */
export interface Path {
  /** `X` stands for any digit. */
  readonly tag: string;
  /** Empty for the whole field. */
  readonly codes: string;
  readonly indicator?: 'ind1' | 'ind2';
  readonly start?: number;
  /** The last position, where the path names a range. */
  readonly end?: number;
}

const PATH = /^(\*|[\dA-Z]{3}) *(?:\$([\dA-Z]+))? *(?:\/(?:ind([12])|(\d{1,3})(?:-(\d{1,3}))?))?$/i;

/** Undefined for a text that is no path. */
export function parsePath(text: string): Path | undefined {
  const [, tag, codes = '', indicator, start, end] = PATH.exec(text.trim()) ?? [];
  if (!tag || (indicator && codes) || Number(end) < Number(start)) return undefined;
  return {
    tag: tag.toUpperCase(),
    codes,
    indicator: indicator === undefined ? undefined : indicator === '1' ? 'ind1' : 'ind2',
    start: start === undefined ? undefined : Number(start),
    end: end === undefined ? undefined : Number(end),
  };
}

export function isTagPattern(tag: string): boolean {
  return tag === ANY_TAG || (tag.includes('X') && /^[\dX]+$/.test(tag));
}

export function tagTest(pattern: string): (tag: string) => boolean {
  if (pattern === ANY_TAG) return () => true;
  if (!isTagPattern(pattern)) return (tag) => tag === pattern;
  const fits = (tag: string, at: number): boolean => {
    const sign = tag.charAt(at);
    return pattern[at] === 'X' ? sign >= '0' && sign <= '9' : sign === pattern[at];
  };
  return (tag) => fits(tag, 0) && fits(tag, 1) && fits(tag, 2) && tag.length === 3;
}

function wholeValues(field: Field, { codes, indicator }: Path): string[] {
  if (field.kind === 'control') return codes || indicator ? [] : [field.value];
  if (indicator) return [field[indicator]];
  const values: string[] = [];
  for (const { code, value } of field.subfields) if (!codes || codes.includes(code)) values.push(value);
  return codes.length === 1 || values.length < 2 ? values : [values.join(' ')];
}

/**
 * What a path names in one field, whatever its tag. With one code, each such subfield is a value;
 * otherwise the subfields are joined by spaces into one.
 */
export function valuesInField(field: Field, path: Path): string[] {
  const { start, end = start } = path;
  const values = wholeValues(field, path);
  return start === undefined || end === undefined
    ? values
    : values.map((value) => value.slice(start, end + 1)).filter(Boolean);
}

/** Makes the function that gives all of a record's values at a path, as conditions see them. */
export function valueReader(path: Path): (record: MarcRecord) => string[] {
  if (path.tag === LEADER_TAG) return ({ leader }) => valuesInField(controlField(LEADER_TAG, leader), path);
  const isNamed = tagTest(path.tag);
  return ({ fields }) => {
    const values: string[] = [];
    for (const field of fields) if (isNamed(field.tag)) values.push(...valuesInField(field, path));
    return values;
  };
}
