import facts from '../../../fieldspecs/merging.json';
import type { Choice, Comparison } from './comparison.ts';
import { factsOf, matches } from './likeness.ts';

/** What must not go with a duplicate that is deleted. */
export interface HoldingChoices {
  /** Each library's 910, which is always kept. */
  readonly holdings: readonly Choice[];
  /** Other data on copies, which is kept unless the user takes it back. */
  readonly copies: readonly Choice[];
}

export function holdingChoices({ rows, specification }: Comparison): HoldingChoices {
  const adding = (tags: string): Choice[] =>
    rows.flatMap(({ tag, add }) => (add && matches(tags, tag) ? add : []));
  return { holdings: adding(facts.holdings), copies: adding(factsOf(specification).copies) };
}
