import type { SchemaData, SubfieldData, ValueKind } from './schema.ts';
import type { FieldSpec, KindPattern, Specification } from './specification.ts';

export const VALUE_KINDS: readonly ValueKind[] = [
  'prose',
  'address',
  'identifier',
  'code',
  'control',
  'positional',
  'unknown',
];

export function compileKinds(kinds: SchemaData['_kinds'] = {}): KindPattern[] {
  return Object.entries(kinds).map(([places, kind]) => {
    const source = places.replace(/ +/g, '|').replace(/\\?\$/g, '\\$').replaceAll('X', '\\d');
    return { places: new RegExp(`^(?:${source})$`), kind };
  });
}

function listedKind(kinds: readonly KindPattern[], tag: string, code: string): ValueKind | undefined {
  const place = `${tag}$${code}`;
  return kinds.findLast(({ places }) => places.test(place))?.kind;
}

export function definedKind(
  kinds: readonly KindPattern[],
  tag: string,
  code: string,
  data: SubfieldData,
): ValueKind {
  if (data._kind) return data._kind;
  if (data.positions) return 'positional';
  const isClosed = data.codes !== undefined && (data._binding ?? 'closed') === 'closed';
  return listedKind(kinds, tag, code) ?? (isClosed ? 'code' : 'prose');
}

/**
 * The kind of value in any subfield, defined or not. For a field that borrows its structure, as 880 does, pass
 * the definition that `definitionOf` gives.
 */
export function kindOf(
  specification: Specification,
  tag: string,
  code: string,
  definition: FieldSpec | undefined = specification.fields.get(tag),
): ValueKind {
  return definition?.subfields?.get(code)?.kind ?? listedKind(specification.kinds, tag, code) ?? 'unknown';
}
