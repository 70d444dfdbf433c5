import type { DataField, Subfield } from '../../record/index.ts';
import { enclosed, enclosuresOf, openBrackets } from './brackets.ts';
import { endingOf, openingSign, punctuate, withoutMark } from './ending.ts';
import { isMarked, junctionsOf, markIn } from './junctions.ts';
import type { PunctuationContext } from './table.ts';
import { schemeOf, textIndexes } from './table.ts';

/** From the index of a subfield after the edit to its index before. */
type Origins = ReadonlyMap<number, number>;

/** The ways to recognise a subfield after an edit, the surest first: untouched, moved, recoded, typed in. */
const LIKENESSES: readonly ((a: Subfield, b: Subfield) => boolean)[] = [
  (a, b) => a === b,
  (a, b) => a.code === b.code && a.value === b.value,
  (a, b) => a.value === b.value,
  (a, b) => a.code === b.code,
];

function originsOf(before: DataField, after: DataField): Origins {
  const origins = new Map<number, number>();
  const free = new Set(textIndexes(before));
  for (const alike of LIKENESSES) {
    for (const index of textIndexes(after)) {
      const now = after.subfields[index];
      if (!now || origins.has(index)) continue;
      const origin = [...free].find((at) => before.subfields[at] && alike(before.subfields[at], now));
      if (origin === undefined) continue;
      origins.set(index, origin);
      free.delete(origin);
    }
  }
  return origins;
}

function withValues(field: DataField, change: (value: string, index: number) => string): DataField {
  const subfields = field.subfields.map((subfield, index) => {
    const value = change(subfield.value, index);
    return value === subfield.value ? subfield : { ...subfield, value };
  });
  return { ...field, subfields };
}

function withoutStaleMarks(
  before: DataField,
  after: DataField,
  origins: Origins,
  context: PunctuationContext,
): DataField {
  const [earlier, present] = [junctionsOf(before, context), junctionsOf(after, context)];
  return withValues(after, (value, index) => {
    const was = earlier.find((junction) => junction.index === origins.get(index));
    const mark = was && markIn(before.subfields[was.index]?.value ?? '', was.marks.accepted);
    if (!was || !mark || !markIn(value, [mark])) return value;
    const now = present.find((junction) => junction.index === index);
    const sameCode = now && after.subfields[now.next]?.code === before.subfields[was.next]?.code;
    const fits = now && (sameCode ? now.marks.accepted.includes(mark) : now.marks.usual[0] === mark);
    return fits ? value : withoutMark(value, mark);
  });
}

function withoutStaleBrackets(
  before: DataField,
  after: DataField,
  origins: Origins,
  context: PunctuationContext,
): DataField {
  const earlier = enclosuresOf(before, context).filter(
    ({ lacksOpening, lacksClosing }) => !lacksOpening && !lacksClosing,
  );
  const present = enclosuresOf(after, context);
  // Where a qualifier comes with a pair of its own, each keeps its pair.
  const isOwnPair = (at: number): boolean =>
    !origins.has(at) && /^\(.*\)/.test(after.subfields[at]?.value ?? '');
  if (present.some(({ first, last }) => isOwnPair(first) || isOwnPair(last))) return after;
  return withValues(after, (value, index) => {
    const origin = origins.get(index);
    const was = earlier.find(({ first, last }) => origin === first || origin === last);
    if (!was) return value;
    const old = before.subfields[origin ?? 0]?.value ?? '';
    if (was.first !== was.last && openBrackets(old) === 0) return value;
    let text = value;
    if (origin === was.last && !present.some(({ last }) => last === index))
      text = text.replace(/\)(\s?[.,:;]?)$/, '$1');
    if (origin === was.first && !present.some(({ first }) => first === index)) text = text.replace(/^\(/, '');
    return text;
  });
}

function completed(field: DataField, context: PunctuationContext): DataField {
  const bracketed = { ...field, subfields: enclosuresOf(field, context).reduce(enclosed, field.subfields) };
  const junctions = junctionsOf(bracketed, context);
  return withValues(bracketed, (value, index) => {
    const junction = junctions.find((candidate) => candidate.index === index);
    if (!junction || isMarked(value, junction.marks)) return value;
    // A mark that the cataloguer typed stays, even a wrong one: the validator points it out.
    const typed = endingOf(value, junction.marks.usual[0])?.sign ?? '.';
    if (typed !== '.' || openingSign(bracketed.subfields[junction.next]?.value ?? '')) return value;
    return punctuate(value.trimEnd(), junction.marks.usual[0] ?? '');
  });
}

/**
 * The edited field with its punctuation kept right. Adds the marks and brackets that it lacks, and takes one away
 * only if it stood in `before` for the sake of a subfield that no longer follows. Returns `after` itself when
 * nothing changes.
 */
export function repunctuated(
  before: DataField | undefined,
  after: DataField,
  context: PunctuationContext,
): DataField {
  if (!schemeOf(after, context)) return after;
  let field = after;
  if (before) {
    const origins = originsOf(before, after);
    field = withoutStaleBrackets(
      before,
      withoutStaleMarks(before, after, origins, context),
      origins,
      context,
    );
  }
  field = completed(field, context);
  return field.subfields.every(({ value }, index) => value === after.subfields[index]?.value) ? after : field;
}
