import { LEADER_TAG, OTHER_TAG } from '../../record/index.ts';
import type * as Rows from './rows.ts';
import type {
  CodedRule,
  Codes,
  FieldRule,
  PositionRule,
  Rules,
  SubfieldRule,
  TagRules,
  Terms,
  CompiledCondition,
} from './rules.ts';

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

function compileCondition(when: Rows.Condition | undefined): CompiledCondition | undefined {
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

/** Throws if a row names a set, a code table or a handler that does not exist. */
export function compileCrosswalk(
  crosswalk: Rows.Crosswalk,
  czech: boolean,
  terms: Terms,
  handlers: ReadonlyMap<string, unknown>,
): Rules {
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
      words: row.words,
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
    const { to = '', omit, carry, ind1, ind2, sequence, closing, unpunctuated, recode, merge, handler } = row;
    if (handler !== undefined) named('handler', handler, handlers.get(handler));
    const sets = (row.use ?? []).map((name) => named('set', name, crosswalk.sets?.[name]));
    const subfields: Rows.SubfieldRows = Object.assign({}, ...sets, row.subfields, row.anywhere);
    return {
      when: compileCondition(row.when),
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
      handler,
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
    return { when: compileCondition(row.when), material, sparing, physical, shared, once, length, subfields };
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
    const main = rank < 0 ? undefined : { rank, when: compileCondition(crosswalk.mainEntries?.[rank]?.when) };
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
