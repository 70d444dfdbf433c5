import type { DuplicateGroup } from '../../../compare/index.ts';
import { DuplicateFinder } from '../../../compare/index.ts';
import { flavourOf, settle } from '../../../record/index.ts';
import type { Batches } from '../exporting/output.ts';

export interface FoundDuplicates {
  /** Records are named by their ids. */
  readonly groups: readonly DuplicateGroup<number>[];
  /** How many of the records were bibliographic. */
  readonly compared: number;
}

export async function findDuplicates(batches: Batches): Promise<FoundDuplicates> {
  const finder = new DuplicateFinder<number>();
  for await (const batch of batches) {
    for (const { slot, state } of batch)
      if (state) finder.add(slot.id, settle(state.record).record, flavourOf(state));
  }
  return { groups: finder.groups(), compared: finder.compared };
}
