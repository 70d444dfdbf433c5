import type { Flavour, Label } from '../record/index.ts';
import { LEADER_TAG } from '../record/index.ts';
import { compileKinds, definedKind } from './kinds.ts';
import type { Profile } from './profile.ts';
import type * as Data from './schema.ts';
import type { ShortLabels } from './short-labels.ts';
import { NO_SHORT_LABELS, shorten } from './short-labels.ts';
import type * as Spec from './specification.ts';

/** What the parts of a schema refer to. */
interface Tables {
  readonly lists: ReadonlyMap<string, Spec.CodeList>;
  readonly shortLabels: ShortLabels;
}

function toLabel(text: Data.Text): Label {
  return typeof text === 'string'
    ? { cs: text, en: text }
    : { cs: text.cs ?? text.en, en: text.en ?? text.cs };
}

function optionalLabel(text: Data.Text | undefined): Label | undefined {
  return text === undefined ? undefined : toLabel(text);
}

function optionalPattern(source: string | undefined): RegExp | undefined {
  return source === undefined ? undefined : new RegExp(source);
}

function shortOf(data: Data.CodeData, label: Label, shortLabels: ShortLabels): Label | undefined {
  return optionalLabel(data._short) ?? shorten(label, shortLabels);
}

function compileCodeList(
  { title, codes }: Data.CodeListData,
  shortLabels: ShortLabels,
  name?: string,
): Spec.CodeList {
  // An object lists integer-like keys first, which would put a blank after the digits.
  const entries = Object.entries(codes).sort(([a], [b]) => Number(b.trim() === '') - Number(a.trim() === ''));
  const compiled = entries.map(([code, entry]): [string, Spec.CodeSpec] => {
    const data: Data.CodeData = typeof entry === 'string' ? { label: entry } : entry;
    const label = toLabel(data.label ?? code);
    const spec = {
      code,
      label,
      short: shortOf(data, label, shortLabels),
      description: optionalLabel(data.description),
      deprecated: data.deprecated ?? false,
      category: data._category,
      aliases: data._aliases ?? [],
    };
    return [code, spec];
  });
  return { name, title: optionalLabel(title), codes: new Map(compiled) };
}

/** Its callers add to the result with `Object.assign`, as a spread gives objects that are slow to make and to read. */
function compileValue(data: Data.PositionData, tables: Tables): Spec.ValueSpec {
  const codes = data.flags ?? data.codes;
  const label = toLabel(data.label ?? '');
  return {
    label,
    short: shortOf(data, label, tables.shortLabels),
    description: optionalLabel(data.description),
    deprecated: data.deprecated ?? false,
    pattern: optionalPattern(data.pattern),
    list:
      typeof codes === 'string'
        ? tables.lists.get(codes)
        : codes && compileCodeList({ codes }, tables.shortLabels),
    binding: data._binding ?? 'closed',
  };
}

function compileLayout({ positions, _minLength }: Data.CodedData, tables: Tables): Spec.Layout | undefined {
  if (!positions) return undefined;
  const compiled = Object.entries(positions).map(([range, data]): Spec.PositionSpec => {
    const [start = 0, end = start] = range.split('-').map(Number);
    const value = compileValue(data, tables);
    const width = end - start + 1;
    const codeWidths = data.flags ? [...(value.list?.codes.keys() ?? [])].map((code) => code.length) : [];
    return Object.assign(value, {
      start,
      end,
      unit: Math.min(width, ...codeWidths),
      computed: data._computed ?? false,
    });
  });
  compiled.sort((a, b) => a.start - b.start);
  const length = Math.max(0, ...compiled.map(({ end }) => end + 1));
  return { positions: compiled, length, minLength: _minLength ?? length };
}

function compileSubfield(
  code: string,
  data: Data.SubfieldData,
  kind: Data.ValueKind,
  tables: Tables,
): Spec.SubfieldSpec {
  const list = data._picks && tables.lists.get(data._picks.list);
  return Object.assign(compileValue(data, tables), {
    code,
    kind,
    repeatable: data.repeatable ?? false,
    required: data.required ?? false,
    examples: data.examples ?? [],
    layout: compileLayout(data, tables),
    picks: list && { list, fills: data._picks.fills },
    embeds: data._embeds ?? false,
  });
}

function compileTypes(field: Data.FieldData, tables: Tables): Spec.TypedLayout[] {
  return Object.entries(field.types ?? {}).flatMap(([type, data]) => {
    const layout = compileLayout({ ...data, positions: { ...field.positions, ...data.positions } }, tables);
    const patterns = {
      leaderPattern: optionalPattern(data._leader),
      valuePattern: optionalPattern(data._value),
    };
    return layout ? [Object.assign(layout, patterns, { type, label: toLabel(data.label ?? type) })] : [];
  });
}

function compileField(
  tag: string,
  data: Data.FieldData,
  tables: Tables,
  kinds: readonly Spec.KindPattern[],
): Spec.FieldSpec {
  const rank = (code: string): string => (/\d/.test(code) ? `~${code}` : code);
  const subfields = Object.entries(data.subfields ?? {})
    .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
    .map(
      ([code, subfield]) =>
        [code, compileSubfield(code, subfield, definedKind(kinds, tag, code, subfield), tables)] as const,
    );
  return Object.assign(compileValue(data, tables), {
    tag,
    repeatable: data.repeatable ?? false,
    required: data.required ?? false,
    examples: data.examples ?? [],
    indicator1: data.indicator1 ? compileValue(data.indicator1, tables) : undefined,
    indicator2: data.indicator2 ? compileValue(data.indicator2, tables) : undefined,
    subfields: data.subfields && new Map(subfields),
    layout: compileLayout(data, tables),
    types: compileTypes(data, tables),
    follows: data._follows,
    skeleton: data._skeleton,
  });
}

export function compileSchema(
  schema: Data.SchemaData,
  flavour: Flavour,
  profile: Profile,
  shortLabels = NO_SHORT_LABELS,
): Spec.Specification {
  const codelists = new Map(
    Object.entries(schema.codelists ?? {}).map(([name, list]) => [
      name,
      compileCodeList(list, shortLabels, name),
    ]),
  );
  const kinds = compileKinds(schema._kinds);
  const rank = (tag: string): string => (tag === LEADER_TAG ? '' : tag);
  const fields = Object.entries(schema.fields)
    .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
    .map(
      ([tag, field]) => [tag, compileField(tag, field, { lists: codelists, shortLabels }, kinds)] as const,
    );
  return {
    flavour,
    title: toLabel(schema.title ?? flavour),
    profile,
    fields: new Map(fields),
    codelists,
    kinds,
    localTags: optionalPattern(schema._localTags),
    headingTags: optionalPattern(schema._headingTags),
  };
}
