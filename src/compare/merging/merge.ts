import type { DataField, Field, RecordState, Subfield } from '../../record/index.ts';
import { LEADER_TAG, controlField, overwrite, placeForTag, settle, showBlanks } from '../../record/index.ts';
import type { PunctuationContext } from '../../spec/index.ts';
import { endingOf, junctionsOf, punctuate, repunctuated, withoutMark } from '../../spec/index.ts';
import type { Choice, ComparedPart, ComparedRow, Comparison } from './comparison.ts';
import { slotOf } from './likeness.ts';
import type { Outcome } from './links.ts';
import { joinLinks, linkOf, withLink } from './links.ts';

type Contexts = Readonly<Record<'ours' | 'theirs', PunctuationContext>>;

/** A mark belongs to the subfield that it introduces, so it does not travel with the one that it ends. */
function unmarked(field: DataField, context: PunctuationContext): DataField {
  const junctions = junctionsOf(field, context);
  const subfields = field.subfields.map(({ code, value }, at) => {
    const junction = junctions.find(({ index }) => index === at);
    return { code, value: junction ? withoutMark(value, junction.marks.usual[0]) : value };
  });
  return { ...field, subfields };
}

function wholeField(field: Field, { ours, theirs }: Contexts): Field {
  if (field.kind === 'control') return field;
  if (junctionsOf(field, ours).length === 0) return unmarked(field, theirs);
  return junctionsOf(field, theirs).length === 0 ? repunctuated(undefined, field, ours) : field;
}

function withPositions(value: string, parts: readonly ComparedPart[]): string {
  return parts.reduce((text, { start = 0, right = '' }) => overwrite(text, start, right), value);
}

function withParts(row: ComparedRow, taken: readonly ComparedPart[], contexts: Contexts): Field | undefined {
  const { left, right } = row;
  if (!left || taken.length === 0) return left;
  if (left.kind === 'control') return { ...left, value: withPositions(left.value, taken) };
  if (right?.kind !== 'data') return left;
  const bare = unmarked(right, contexts.theirs).subfields;
  const subfields: Subfield[] = [];
  const signs = new Map<number, string>();
  row.parts.forEach((part, at) => {
    const [ours, theirs] = [left.subfields[part.leftAt ?? -1], bare[part.rightAt ?? -1]];
    if (ours && part.start !== undefined) {
      const own = taken.filter(({ leftAt }) => leftAt === part.leftAt);
      if (row.parts[at - 1]?.leftAt !== part.leftAt)
        subfields.push({ ...ours, value: withPositions(ours.value, own) });
    } else if (theirs && taken.includes(part)) {
      const before = endingOf(right.subfields[(part.rightAt ?? 0) - 1]?.value ?? '');
      if (before?.spaced) signs.set(subfields.length, before.sign);
      // The mark that introduces the next subfield of the left field stays as it is.
      const ending = ours && endingOf(ours.value);
      const keepsMark =
        ending?.spaced && junctionsOf(left, contexts.ours).some(({ index }) => index === part.leftAt);
      subfields.push(keepsMark ? { ...theirs, value: punctuate(theirs.value, ` ${ending.sign}`) } : theirs);
    } else if (ours) subfields.push(ours);
  });
  const indicator = (which: 1 | 2): string =>
    (taken.some((part) => part.indicator === which) ? right : left)[`ind${which}`];
  const changed = { ...left, ind1: indicator(1), ind2: indicator(2), subfields };
  const field = repunctuated(left, changed, contexts.ours);
  // Only the right record can tell a parallel title (` =`) from a subtitle (` :`).
  const junctions = junctionsOf(field, contexts.ours);
  const marked = field.subfields.map((subfield, at) => {
    const junction = junctions.find(({ index }) => index === at);
    const mark = junction?.marks.accepted.find((one) => one === ` ${signs.get(junction.next)}`);
    return mark ? { ...subfield, value: punctuate(subfield.value, mark) } : subfield;
  });
  return { ...field, subfields: marked };
}

export interface Merged {
  readonly state: RecordState;
  /** For each row of the comparison, the fields that it gives to the result. */
  readonly rows: readonly (readonly Field[])[];
}

/** The left record with what was chosen from the right one. */
export function merged(comparison: Comparison, choices: ReadonlySet<Choice>): Merged {
  const { left: state, right: other, specification, rows } = comparison;
  const isChosen = (choice: Choice | undefined): boolean => choice !== undefined && choices.has(choice);
  const takenOf = (row?: ComparedRow): ComparedPart[] =>
    row?.parts.filter(({ choice }) => isChosen(choice)) ?? [];
  const leader = withPositions(state.record.leader, takenOf(rows[0]));
  const { flavour, profile } = specification;
  const contextOf = (of: string): PunctuationContext => ({
    flavour,
    // Czech records that leave Leader/18 blank are punctuated as a rule.
    form: of[18] === ' ' && profile.czech && flavour === 'marc21-bib' ? 'i' : of.charAt(18),
    czech: profile.czech,
  });
  const contexts = { ours: contextOf(leader), theirs: contextOf(other.leader) };
  const prepared = (field: Field): Field => wholeField(field, contexts);

  const outcomes = rows.slice(1).map((row): Outcome => {
    const { left, right } = row;
    const replaced = isChosen(row.replace);
    const kept =
      right && replaced ? withLink(prepared(right), linkOf(left)) : withParts(row, takenOf(row), contexts);
    return { row, kept, replaced, added: right && isChosen(row.add) ? prepared(right) : undefined };
  });
  joinLinks(outcomes, prepared);

  const fields = [...state.record.fields];
  for (const { row, kept } of outcomes)
    if (kept && kept !== row.left && row.at !== undefined) fields[row.at] = kept;
  const isDraftFor = (field: Field, added: Field): boolean => {
    const slot = slotOf(field, specification);
    if (slot !== slotOf(added, specification) || (slot === undefined && field.tag !== added.tag))
      return false;
    return settle({ leader, fields: [field] }).record.fields.length === 0;
  };
  for (const { added } of outcomes) {
    if (!added) continue;
    const draft = fields.findIndex((field) => isDraftFor(field, added));
    if (draft >= 0) fields[draft] = added;
    else fields.splice(placeForTag({ leader, fields }, added.tag), 0, added);
  }
  const leaderRow =
    leader === state.record.leader ? rows[0]?.left : controlField(LEADER_TAG, showBlanks(leader));
  const given = [[leaderRow], ...outcomes.map(({ kept, added }) => [kept, added])];
  return {
    state: { ...state, record: { leader, fields } },
    rows: given.map((row) => row.filter((field) => field !== undefined)),
  };
}

/** Takes a choice, or takes it back. A field comes across in one way only: instead, beside, or in parts. */
export function toggled({ rows }: Comparison, choices: ReadonlySet<Choice>, choice: Choice): Set<Choice> {
  const next = new Set(choices);
  if (next.delete(choice)) return next;
  for (const { replace, add, parts } of rows) {
    const ways = [[replace], [add], parts.map((part) => part.choice)];
    if (!ways.flat().includes(choice)) continue;
    for (const rival of ways.filter((way) => !way.includes(choice)).flat()) if (rival) next.delete(rival);
  }
  return next.add(choice);
}
