import * as v from 'valibot';
import { FLAVOURS, InputError, LEADER_TAG, formatPosition, readBlanks } from '../record/index.ts';
import { findJsonFault } from './json-fault.ts';
import { VALUE_KINDS } from './kinds.ts';
import { CODE_LIST_NAMES } from './load.ts';
import { isObject } from './merge.ts';
import type { OverlayFault } from './overlay-messages.ts';
import { overlayMessages } from './overlay-messages.ts';
import type { SchemaData } from './schema.ts';

// Each check's message is a key of `overlayMessages`, so that a fault can be told in either language.

type Json = Record<string, unknown>;
type Shape = v.GenericSchema<unknown, unknown>;

/** Keys that are valid Avram but do not affect forms or checks. Any other unknown key is most likely a typo. */
const IGNORED_KEYS = new Set(
  `$schema categories code counter created deprecated description end examples family groups language modified
  occurrence pica3 profile records rules start tag total uri url`.split(/\s+/),
);

const TAG = /^[0-9A-Za-z]{3}$/;
const CODE = /^[!-#%-~]$/;
const URI = /^[a-z][a-z\d+.-]*:/i;

function keeping(data: Json, keep: (key: string, value: unknown) => boolean): Json {
  return Object.fromEntries(Object.entries(data).filter(([key, value]) => keep(key, value)));
}

function object(fault: OverlayFault = 'object'): v.GenericSchema<Json> {
  return v.custom<Json>(isObject, fault);
}

/** An object of known keys, any of which may be `null` to remove what the format has there. */
function part(entries: Record<string, Shape>): Shape {
  const optional = Object.entries(entries).map(([key, shape]) => [key, v.nullish(shape)] as const);
  const matters = (key: string): boolean =>
    Object.hasOwn(entries, key) || !(IGNORED_KEYS.has(key) || key.startsWith('_'));
  return v.pipe(
    object(),
    v.transform((data) => keeping(data, matters)),
    v.strictObject(Object.fromEntries(optional), 'key'),
    v.transform((data) => keeping(data, (_, value) => value !== undefined)),
  );
}

/**
 * An object whose values all have one shape. `spell` turns a key as written into the keys that Lístek uses
 * for it.
 */
function table(key: v.GenericSchema<string>, entry: Shape, spell = (written: string) => [written]): Shape {
  const respell = (data: Json): Json =>
    Object.fromEntries(
      Object.entries(data).flatMap(([written, value]) => spell(written).map((name) => [name, value])),
    );
  return v.pipe(object(), v.transform(respell), v.record(key, v.nullable(entry)));
}

function matching(pattern: RegExp, fault: OverlayFault): v.GenericSchema<string> {
  return v.pipe(v.string(fault), v.regex(pattern, fault));
}

function choice(options: readonly string[]): Shape {
  return v.picklist(options, 'choice');
}

function isPattern(source: string): boolean {
  try {
    new RegExp(source);
    return true;
  } catch {
    return false;
  }
}

/** `0-9` and `a-z` as their single characters. */
function characters(key: string): string[] {
  const [first, last] = [key.charCodeAt(0), key.charCodeAt(2)];
  if (!/^(\d-\d|[a-z]-[a-z])$/.test(key) || last < first) return [key];
  return Array.from({ length: last - first + 1 }, (_, step) => String.fromCharCode(first + step));
}

/** `7-10` as `07-10` and `5-5` as `05`, so that it merges with the format's own position. */
function paddedRange(key: string): string[] {
  const [start = 0, end = start] = key.split('-').map(Number);
  return [/^\d+(-\d+)?$/.test(key) ? formatPosition(start, end) : key];
}

function isRange(key: string): boolean {
  const [start = 0, end = start] = key.split('-').map(Number);
  return /^\d{2,4}(-\d{2,4})?$/.test(key) && start <= end;
}

const string = v.string('string');
const strings = v.array(string, 'strings');
const boolean = v.boolean('boolean');
const length = v.pipe(v.number('length'), v.integer('length'), v.minValue(0, 'length'));
const pattern = v.pipe(string, v.check(isPattern, 'pattern'));
const translations = v.pipe(
  object('text'),
  v.strictObject({ en: v.optional(string), cs: v.optional(string) }, 'text'),
  v.check(({ en, cs }) => en !== undefined || cs !== undefined, 'text'),
);
const text = v.lazy((input): Shape => (typeof input === 'string' ? string : translations));
const described = { label: text, _short: text, description: text, deprecated: boolean };
const codePart = part({ ...described, _category: string, _aliases: strings });
const code = v.lazy((input): Shape => (typeof input === 'string' ? string : codePart));

const valueCodes = table(string, code);
const positionCodes = table(string, code, (key) => [readBlanks(key)]);
const indicatorCodes = table(matching(/^.$/, 'indicator'), code, (key) => characters(readBlanks(key)));

function schemaShape(ownLists: Json): Shape {
  const isAtHand = (name: string): boolean => {
    const own = ownLists[name];
    const filled = isObject(own) && isObject(own.codes) && Object.keys(own.codes).length > 0;
    return filled || CODE_LIST_NAMES.includes(name);
  };
  // Avram may point to a list kept elsewhere. Nothing is fetched, so such a value goes unchecked.
  const listName = v.pipe(
    string,
    v.check((name) => isAtHand(name) || Object.hasOwn(ownLists, name) || URI.test(name), 'list'),
    v.transform((name) => (isAtHand(name) ? name : undefined)),
  );
  const codes = (inline: Shape): Shape => v.lazy((input) => (typeof input === 'string' ? listName : inline));
  const value = (inline: Shape): Record<string, Shape> => ({
    ...described,
    pattern,
    codes: codes(inline),
    _binding: choice(['closed', 'open', 'suggestions']),
  });
  const position = part({ ...value(positionCodes), flags: codes(positionCodes), _computed: boolean });
  const coded = {
    ...value(valueCodes),
    positions: table(v.pipe(string, v.check(isRange, 'position')), position, paddedRange),
    _minLength: length,
  };
  const repeated = { ...coded, repeatable: boolean, required: boolean, examples: strings };
  const picks = v.strictObject(
    {
      list: v.pipe(string, v.check(isAtHand, 'list')),
      fills: v.pipe(object(), v.record(matching(CODE, 'code'), string)),
    },
    'pick',
  );
  const indicator = v.pipe(
    v.unknown(),
    v.transform((data) => (typeof data === 'string' ? { codes: data } : data)),
    part(value(indicatorCodes)),
  );
  const field = part({
    ...repeated,
    indicator1: indicator,
    indicator2: indicator,
    subfields: table(
      matching(CODE, 'code'),
      part({ ...repeated, _picks: picks, _embeds: boolean, _kind: choice(VALUE_KINDS) }),
      characters,
    ),
    types: table(string, part({ ...coded, _leader: pattern, _value: pattern })),
    _sameAs: matching(TAG, 'tag'),
    _follows: choice(['heading', 'linkage']),
    _skeleton: matching(/^.. \$./, 'skeleton'),
  });
  const list = v.pipe(
    part({ title: text, codes: valueCodes }),
    v.transform((data) => ({ ...(data as Json), codes: (data as Json).codes ?? {} })),
  );
  return part({
    title: text,
    fields: table(matching(TAG, 'tag'), field, (tag) => [tag === 'LEADER' ? LEADER_TAG : tag]),
    codelists: table(string, list),
    _localTags: pattern,
    _headingTags: pattern,
    _kinds: table(pattern, choice(VALUE_KINDS)),
    _flavour: choice(FLAVOURS),
  });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(overlayMessages.json({ ...findJsonFault(text) }));
  }
}

/**
 * Checks a library's own Avram schema and normalizes its keys. Throws an `InputError` that names the first
 * fault.
 */
export function parseOverlay(text: string): SchemaData {
  const data = parseJson(text.replace(/^\ufeff/, ''));
  if (!isObject(data) || !isObject(data.fields)) throw new InputError(overlayMessages.schema());
  const shape = schemaShape(isObject(data.codelists) ? data.codelists : {});
  const result = v.safeParse(shape, data, { abortEarly: true });
  if (result.success) return result.output as SchemaData;
  const [issue] = result.issues;
  throw new InputError(
    overlayMessages[issue.message as OverlayFault]({
      path: v.getDotPath(issue) ?? '',
      value: typeof issue.input === 'string' ? issue.input : JSON.stringify(issue.input ?? null),
      expected: issue.expected?.replace(/["()]/g, '').replaceAll(' |', ',') ?? '',
      lists: CODE_LIST_NAMES.join(', '),
    }),
  );
}
