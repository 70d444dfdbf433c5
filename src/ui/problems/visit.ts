import type { Finding } from '../../record/index.ts';
import { formatLocation } from '../../record/index.ts';

// The list of problems is made anew after each edit, so the place in it has to be found again.

/** The problem that was gone to last, in the list as it was then. */
export interface Visit {
  readonly problems: readonly Finding[];
  readonly index: number;
}

function isLike(a: Finding, b: Finding): boolean {
  return (
    a.rule === b.rule &&
    a.message.key === b.message.key &&
    formatLocation(a.location) === formatLocation(b.location)
  );
}

function isSame(a: Finding, b: Finding): boolean {
  return a.location.field === b.location.field && a.location.subfield === b.location.subfield && isLike(a, b);
}

/** -1 once it is mended. */
export function visitedIndex(visit: Visit | undefined, problems: readonly Finding[]): number {
  const visited = visit?.problems[visit.index];
  if (!visit || !visited) return -1;
  if (problems === visit.problems) return visit.index;
  // When a field is removed, the like problem of the next field moves into its place.
  const alike = (list: readonly Finding[]): number => list.filter((one) => isLike(one, visited)).length;
  const twins = visit.problems.filter((one) => one !== visited && isLike(one, visited));
  const isShifted =
    alike(problems) < alike(visit.problems) &&
    !twins.some((twin) => problems.some((one) => isSame(one, twin)));
  const index = problems.findIndex((one) => isSame(one, visited));
  return isShifted && twins.length > 0 ? -1 : index;
}

/** The problem after or before the visited one, whether or not that is still there. It wraps around. */
export function neighbourIndex(
  visit: Visit | undefined,
  problems: readonly Finding[],
  offset: 1 | -1,
): number {
  const { length } = problems;
  const index = visitedIndex(visit, problems);
  if (index >= 0) return (index + offset + length) % length;
  const earlier = visit?.problems.slice(0, visit.index) ?? [];
  let next = 0;
  for (const old of earlier) {
    const found = problems.findIndex((one, at) => at >= next && isSame(one, old));
    if (found >= 0) next = found + 1;
  }
  return (offset > 0 ? next : next - 1 + length) % length;
}
