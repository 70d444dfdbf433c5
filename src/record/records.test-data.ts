import fc from 'fast-check';
import type { DataField, Edit, Field, MarcRecord } from './index.ts';
import { applyEdits, formatField, parseField, parseRecord } from './index.ts';

export const SEEDED = { seed: 2709, numRuns: 300 };
export const BOOK_LEADER = 'LDR 00000nam#a2200000#i#4500';

/** A field from its line, in which a subfield that ends in `?` is a draft. */
export function field(line: string): DataField {
  const parsed = parseField(line) as DataField;
  const subfields = parsed.subfields.map(({ code, value }) =>
    value.endsWith('?') ? { code, value: value.slice(0, -1), draft: true as const } : { code, value },
  );
  return { ...parsed, subfields };
}

/** The inverse of `field`. */
export function line(one: Field): string {
  if (one.kind === 'control') return formatField(one) + (one.draft ? '?' : '');
  const subfields = one.subfields.map(({ code, value, draft }) => ({
    code,
    value: draft ? `${value}?` : value,
  }));
  return formatField({ ...one, subfields });
}

export function book(...fields: string[]): MarcRecord {
  return {
    leader: parseRecord([BOOK_LEADER]).leader,
    fields: fields.map((text) => (text.includes('?') ? field(text) : parseField(text))),
  };
}

export function lines({ fields }: MarcRecord): string[] {
  return fields.map(line);
}

// Few tags and values, so that repeats and near misses are common.
const value = fc.constantFrom('a', 'řeka', 'Řeka /', 'US$5', '{dollar}', ' x ', '#', ' ', 'a\nb', '𝄞');
const code = fc.constantFrom('a', 'b', '2');
const indicator = fc.constantFrom(' ', '1', '#');

function dataFieldOf(subfield: fc.Arbitrary<DataField['subfields'][number]>): fc.Arbitrary<Field> {
  return fc
    .tuple(
      fc.constantFrom('100', '245', '650', 'CAT'),
      indicator,
      indicator,
      fc.array(subfield, { minLength: 1, maxLength: 3 }),
    )
    .map(([tag, ind1, ind2, subfields]) => ({ kind: 'data', tag, ind1, ind2, subfields }));
}

const typed = fc.tuple(code, value).map(([code, value]) => ({ code, value }));
const offered = fc
  .tuple(code, fc.constantFrom('', '', 'czenas'))
  .map(([code, value]) => ({ code, value, draft: true as const }));

export const anyField: fc.Arbitrary<Field> = fc.oneof(
  { weight: 4, arbitrary: dataFieldOf(typed) },
  fc
    .tuple(fc.constantFrom('001', '008', 'FMT'), value)
    .map(([tag, value]): Field => ({ kind: 'control', tag, value })),
);

function recordOf(fields: fc.Arbitrary<Field>): fc.Arbitrary<MarcRecord> {
  return fc
    .tuple(fc.constantFrom(book().leader, '00000cam#a2200000 i 4500'), fc.array(fields, { maxLength: 8 }))
    .map(([leader, fields]) => ({ leader, fields }));
}

export const anyRecord = recordOf(anyField);
export const anyDraft = recordOf(
  fc.oneof(
    anyField,
    dataFieldOf(offered),
    dataFieldOf(fc.oneof(typed, offered)),
    fc.constant<Field>({ kind: 'control', tag: '007', value: '', draft: true }),
  ),
);

/** Makes a list of edits whose places exist in the given record. */
export const anyEdits: fc.Arbitrary<(record: MarcRecord) => Edit[]> = fc
  .array(fc.tuple(fc.nat(3), fc.nat(), fc.nat(), anyField), { maxLength: 5 })
  .map((steps) => (record) => {
    const edits: Edit[] = [];
    for (const [kind, from, to, field] of steps) {
      const { length } = applyEdits(record, edits).fields;
      const at = from % length;
      if (kind === 0 || length === 0) edits.push({ type: 'insertField', at: from % (length + 1), field });
      else if (kind === 1) edits.push({ type: 'replaceField', at, field });
      else if (kind === 2) edits.push({ type: 'removeField', at });
      else edits.push({ type: 'moveField', at, to: to % length });
    }
    return edits;
  });
