import type { Field, MarcRecord, RecordState } from '../../record/index.ts';
import { LEADER_TAG, controlField, sameField, settle } from '../../record/index.ts';
import type { Specification } from '../../spec/index.ts';
import { definitionOf } from '../../spec/index.ts';
import type { ComparedRow, Comparison } from './comparison.ts';
import { isIdentifier, isProtected, kindOfField, likeness, nameTheSame, slotOf } from './likeness.ts';
import { partsOf } from './parts.ts';

const LEAST_LIKENESS = 0.5;

/** Higher for a better pair; 0 for fields that do not belong side by side. */
function pairScore(left: Field, right: Field, specification: Specification): number {
  const slot = slotOf(left, specification);
  const isSlot = slot !== undefined && slot === slotOf(right, specification);
  if (!isSlot && kindOfField(left) !== kindOfField(right)) return 0;
  if (sameField(left, right)) return 8;
  // Another library's local field is no version of ours.
  if (isProtected(left.tag, specification)) return isSlot ? 1 : 0;
  const share = likeness(left, right);
  if (nameTheSame(left, right, specification)) return 4 + share;
  return isSlot ? 2 + share : share >= LEAST_LIKENESS ? share : 0;
}

/** From the index of a left field to that of its partner, the best pairs made first. */
function pairFields(left: MarcRecord, right: MarcRecord, specification: Specification): Map<number, number> {
  const candidates = left.fields.flatMap((ours, leftAt) =>
    right.fields.flatMap((theirs, rightAt) => {
      const score = ours.tag[0] === theirs.tag[0] ? pairScore(ours, theirs, specification) : 0;
      return score > 0 ? { leftAt, rightAt, score } : [];
    }),
  );
  const [partners, used] = [new Map<number, number>(), new Set<number>()];
  for (const { leftAt, rightAt } of candidates.sort((a, b) => b.score - a.score)) {
    if (partners.has(leftAt) || used.has(rightAt)) continue;
    partners.set(leftAt, rightAt);
    used.add(rightAt);
  }
  return partners;
}

/** Sets two records of one flavour side by side, and says what can be taken from the right one. */
export function compareRecords(
  state: RecordState,
  other: MarcRecord,
  specification: Specification,
): Comparison {
  const settled = settle(state.record);
  const [ours, theirs] = [settled.record, settle(other).record];
  const partners = pairFields(ours, theirs, specification);
  const pairs: Pick<ComparedRow, 'tag' | 'left' | 'right' | 'at'>[] = ours.fields.map((left, field) => ({
    tag: left.tag,
    left,
    right: theirs.fields[partners.get(field) ?? -1],
    at: settled.toDraft({ tag: left.tag, field }).field,
  }));
  const used = new Set(partners.values());
  theirs.fields.forEach((right, at) => {
    if (used.has(at)) return;
    pairs.splice(pairs.findLastIndex(({ tag }) => tag <= right.tag) + 1, 0, { tag: right.tag, right });
  });
  const leaders = [ours.leader, theirs.leader] as const;
  const [left, right] = leaders.map((leader) => controlField(LEADER_TAG, leader));

  const rows = [{ tag: LEADER_TAG, left, right }, ...pairs].map((pair, row): ComparedRow => {
    const { tag, left, right } = pair;
    const guarded = row > 0 && isProtected(tag, specification);
    if (!left || !right) {
      const add = right && !isIdentifier(tag) ? `${row}+` : undefined;
      return { ...pair, same: false, isProtected: guarded, parts: [], add };
    }
    const isOpen = !guarded && tag === right.tag;
    const parts = partsOf(left, right, leaders, definitionOf(specification, ours, left)).map((part, at) => {
      // A link number means something only in its own record.
      const isOffered = isOpen && part.right !== undefined && part.right !== part.left && part.code !== '6';
      return isOffered ? { ...part, choice: `${row}.${at}` } : part;
    });
    const same = row === 0 ? parts.every(({ choice }) => !choice) : sameField(left, right);
    const repeats = specification.fields.get(right.tag)?.repeatable !== false;
    const canAdd = row > 0 && !same && !isIdentifier(tag) && (repeats || guarded);
    const replace = row > 0 && !same && !guarded ? `${row}=` : undefined;
    return { ...pair, same, isProtected: guarded, parts, replace, add: canAdd ? `${row}+` : undefined };
  });
  return { left: state, right: theirs, specification, rows };
}
