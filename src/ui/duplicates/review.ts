import type { DuplicateGroup } from '../../compare/index.ts';

/** Where the user is among the groups of duplicates. */
export interface Review {
  readonly groups: readonly DuplicateGroup<number>[];
  /** The group that is open, or was last. */
  readonly at: number;
  /** The ids of the two records side by side. Without them the groups are listed. */
  readonly pair?: readonly [kept: number, deleted: number];
  readonly merges?: number;
  /** The review as it was before the last merge. */
  readonly before?: Review;
}

export function listed(review: Review): Review {
  return { ...review, at: Math.max(Math.min(review.at, review.groups.length - 1), 0), pair: undefined };
}

/** Opens the first two records of a group. Before the first group and after the last comes the list. */
export function opened(review: Review, at: number): Review {
  const [kept, deleted] = review.groups[at]?.records ?? [];
  return kept === undefined || deleted === undefined
    ? listed(review)
    : { ...review, at, pair: [kept, deleted] };
}

/** Leads on to the next record of the group, and after its last one to the next group. */
export function afterMerge(review: Review): Review {
  const { groups, at, pair, merges = 0 } = review;
  const group = groups[at];
  if (!group || !pair) return review;
  const records = group.records.filter((id) => id !== pair[1]);
  const next = records.find((id) => id !== pair[0]);
  const left = [
    ...groups.slice(0, at),
    ...(next === undefined ? [] : [{ ...group, records }]),
    ...groups.slice(at + 1),
  ];
  const merged = { groups: left, at, merges: merges + 1, before: review };
  return next === undefined ? opened(merged, at) : { ...merged, pair: [pair[0], next] };
}
