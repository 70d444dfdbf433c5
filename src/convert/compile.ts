import type { Label } from '../record/index.ts';
import { LEADER_TAG, OTHER_TAG } from '../record/index.ts';
import type * as Rows from './crosswalk.ts';
import type { Handler } from './handlers/index.ts';
import { HANDLERS } from './handlers/index.ts';

// The crosswalk with its names looked up. Every rule of a kind has the same keys, which keeps access fast.

type Codes = ReadonlyMap<string, string>;
type Filled<Row> = { readonly [Key in keyof Required<Row>]: Row[Key] };

export interface SubfieldRule extends Omit<Filled<Rows.SubfieldRow>, 'to' | 'mark' | 'codes' | 'field'> {
  readonly to: string;
  readonly mark: string;
  readonly codes: Codes | undefined;
  readonly field: FieldRule | undefined;
}

export interface Test extends Omit<Filled<Rows.Condition>, 'has' | 'leader' | 'mainTag'> {
  readonly has: ReadonlyMap<string, RegExp> | undefined;
  readonly leader: RegExp | undefined;
  readonly mainTag: RegExp | undefined;
}

export interface FieldRule extends Pick<
  Filled<Rows.FieldRow>,
  'omit' | 'carry' | 'ind1' | 'ind2' | 'sequence' | 'closing' | 'unpunctuated' | 'recode' | 'merge'
> {
  readonly when: Test | undefined;
  readonly to: string;
  readonly subfields: ReadonlyMap<string, SubfieldRule>;
  readonly anywhere: ReadonlyMap<string, SubfieldRule> | undefined;
  readonly embeds: ReadonlyMap<string, readonly FieldRule[]> | undefined;
  /** By the character code of a target subfield: its place in the field. */
  readonly ranks: Uint8Array;
  readonly adds: readonly (readonly [code: string, value: string | Label])[];
  readonly handler: Handler | undefined;
}

export interface PositionRule extends Pick<Filled<Rows.PositionRow>, 'as' | 'layouts' | 'else'> {
  readonly start: number;
  readonly end: number;
  readonly tag: string;
  readonly targetStart: number;
  readonly width: number;
  /** For a target in a data field. */
  readonly code: string;
  readonly codes: Codes;
}

export interface CodedRule extends Omit<Filled<Rows.CodedRow>, 'when' | 'subfields'> {
  readonly when: Test | undefined;
  readonly subfields: ReadonlyMap<string, readonly PositionRule[]>;
}

export interface Layout {
  readonly name: string;
  readonly leader: RegExp;
  readonly blank: readonly number[];
  readonly form: string;
}

/** By source code such as `rdacontent`, then by code. */
export type Terms = ReadonlyMap<string, ReadonlyMap<string, Label>>;

export interface TagRules {
  readonly coded: readonly CodedRule[] | undefined;
  readonly fields: readonly FieldRule[] | undefined;
  /** Set if the tag may be the main entry; the lower the stronger. */
  readonly main: { readonly rank: number; readonly when: Test | undefined } | undefined;
}

export interface Rules {
  readonly czech: boolean;
  readonly leader: readonly number[];
  readonly layouts: readonly Layout[];
  readonly physical: ReadonlyMap<string, readonly number[]>;
  readonly required: readonly string[];
  readonly codes: ReadonlyMap<string, Codes>;
  readonly phrases: ReadonlyMap<string, Label>;
  readonly terms: Terms;
  readonly leaderPositions: readonly PositionRule[];
  /** By tag number. */
  readonly tags: readonly (TagRules | undefined)[];
}

function mapValues<From, To>(
  data: Readonly<Record<string, From>> = {},
  map: (value: From) => To,
): Map<string, To> {
  return new Map(Object.entries(data).map(([key, value]) => [key, map(value)]));
}

function named<Value>(kind: string, name: string, value: Value | undefined): Value {
  if (value === undefined) throw new Error(`The crosswalk names a ${kind} that does not exist: ${name}`);
  return value;
}

function listOf<Row>(rows: Row | readonly Row[]): readonly Row[] {
  return Array.isArray(rows) ? rows : [rows as Row];
}

function charCodes(text: string): number[] {
  return [...text].map((char) => char.charCodeAt(0));
}

function pattern(source: string | undefined): RegExp | undefined {
  return source === undefined ? undefined : new RegExp(source);
}

function compileTest(when: Rows.Condition | undefined): Test | undefined {
  if (!when) return undefined;
  const { ind1, ind2, first, main } = when;
  const has = when.has && mapValues(when.has, (source) => new RegExp(source));
  return { ind1, ind2, first, main, has, leader: pattern(when.leader), mainTag: pattern(when.mainTag) };
}

/** Czech records put $7, the authority number, before the other digits. */
function compileRanks(order = '*7'): Uint8Array {
  const full = order.includes('*') ? order : `${order}*`;
  const ranks = new Uint8Array(128).fill(full.indexOf('*')).fill(full.length, 0x30, 0x3a);
  charCodes(full).forEach((code, rank) => (ranks[code] = rank));
  return ranks;
}

export function compileCrosswalk(crosswalk: Rows.Crosswalk, czech: boolean, terms: Terms): Rules {
  const codes = mapValues(crosswalk.codes, (table): Codes => new Map(Object.entries(table)));
  const table = (name: string): Codes => named('code table', name, codes.get(name));
  const embedded = new Map<string, FieldRule['embeds']>();

  function subfieldRule(data: Rows.SubfieldRow | string): SubfieldRule {
    const row = typeof data === 'string' ? { to: data } : data;
    const { to = '', omit, mark = '', markAfter, qualifies, join, single, wrap, group, closed, format } = row;
    const values = row.codes === undefined ? undefined : table(row.codes);
    const field = row.field && fieldRule(row.field);
    const control = row.control ?? to < 'a';
    return {
      to,
      omit,
      mark,
      markAfter,
      qualifies,
      join,
      single,
      further: row.further,
      control,
      wrap,
      group,
      closed,
      format,
      codes: values,
      field,
    };
  }

  function embeds(name: string): FieldRule['embeds'] {
    const rows = named('list of embedded fields', name, crosswalk.embeds?.[name]);
    if (!embedded.has(name))
      embedded.set(
        name,
        mapValues(rows, (row) => listOf(row).map(fieldRule)),
      );
    return embedded.get(name);
  }

  function fieldRule(row: Rows.FieldRow): FieldRule {
    const { to = '', omit, carry, ind1, ind2, sequence, closing, unpunctuated, recode, merge } = row;
    const sets = (row.use ?? []).map((name) => named('set', name, crosswalk.sets?.[name]));
    const subfields: Rows.SubfieldRows = Object.assign({}, ...sets, row.subfields, row.anywhere);
    return {
      when: compileTest(row.when),
      to,
      omit,
      carry,
      ind1,
      ind2,
      sequence,
      closing,
      unpunctuated,
      recode,
      merge,
      subfields: mapValues(subfields, subfieldRule),
      anywhere: row.anywhere && mapValues(row.anywhere, subfieldRule),
      embeds: row.embeds === undefined ? undefined : embeds(row.embeds),
      ranks: compileRanks(row.order),
      adds: Object.entries(row.adds ?? {}),
      handler: row.handler === undefined ? undefined : named('handler', row.handler, HANDLERS[row.handler]),
    };
  }

  function positionRule(row: Rows.PositionRow): PositionRule {
    const [start = 0, end = start] = row.from.split('-').map(Number);
    const [, tag = '', first = '0', last = first, code = ''] = named(
      'target',
      row.to,
      /^(...)(?:\/(\d\d)(?:-(\d\d))?| \$(.))$/.exec(row.to) ?? undefined,
    );
    return {
      start,
      end,
      tag,
      targetStart: Number(first),
      width: code ? end - start + 1 : Number(last) - Number(first) + 1,
      code,
      codes: row.codes === undefined ? new Map() : table(row.codes),
      as: row.as,
      layouts: row.layouts,
      else: row.else,
    };
  }

  function codedRule(row: Rows.CodedRow): CodedRule {
    const { material, sparing, physical, shared, once, length } = row;
    const subfields = mapValues(row.subfields, (positions) => positions.map(positionRule));
    return { when: compileTest(row.when), material, sparing, physical, shared, once, length, subfields };
  }

  const coded = mapValues(crosswalk.coded, (rows) => listOf(rows).map(codedRule));
  const fields = mapValues(crosswalk.fields, (rows) => listOf(rows).map(fieldRule));
  const local = fields.get('9XX') ?? [];
  fields.delete('9XX');
  for (let tag = 900; tag <= 999; tag++) if (!fields.has(String(tag))) fields.set(String(tag), local);

  function tagRules(number: number): TagRules | undefined {
    const tag = String(number).padStart(3, '0');
    if (!coded.has(tag) && !fields.has(tag)) return undefined;
    const rank = crosswalk.mainEntries?.findIndex(({ tags }) => tags.includes(tag)) ?? -1;
    const main = rank < 0 ? undefined : { rank, when: compileTest(crosswalk.mainEntries?.[rank]?.when) };
    return { coded: coded.get(tag), fields: fields.get(tag), main };
  }

  return {
    czech,
    leader: charCodes(crosswalk.leader ?? ''),
    layouts: Object.entries(crosswalk.layouts ?? {}).map(([name, { leader, blank, form = '' }]) => ({
      name,
      leader: new RegExp(leader),
      blank: charCodes(blank),
      form,
    })),
    physical: mapValues(crosswalk.physical, charCodes),
    required: crosswalk.required ?? [],
    codes,
    phrases: mapValues(crosswalk.phrases, (phrase) => phrase),
    terms,
    leaderPositions: coded.get(LEADER_TAG)?.[0]?.subfields.get('') ?? [],
    tags: Array.from({ length: OTHER_TAG + 1 }, (_, number) => tagRules(number)),
  };
}
