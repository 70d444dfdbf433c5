import type { Condition } from '../../../batch/index.ts';
import { compileCondition, passTrials } from '../../../batch/index.ts';
import { settle } from '../../../record/index.ts';
import type { Collection } from '../collection.ts';
import type { Job } from '../jobs.ts';
import type { Slot } from '../reading/open-file.ts';
import { withTrials } from '../changing/trials.ts';

/** The records that meet all the conditions. Rejects with an InputError if an expression runs away. */
export function meeting(
  conditions: readonly Condition[],
  slots: readonly Slot[],
  collection: Collection,
  job: Job,
): Promise<Slot[]> {
  const tests = conditions.map(compileCondition);
  return withTrials(job.signal, async (runTrial) => {
    const found: Slot[] = [];
    for await (const batch of collection.scan(slots, job)) {
      let left = [...batch].flatMap(({ slot, state }) =>
        state ? { slot, record: settle(state.record).record } : [],
      );
      for (const { trials, holds } of tests) {
        await passTrials(trials(left.map(({ record }) => record)), runTrial);
        left = left.filter(({ record }) => holds(record));
      }
      found.push(...left.map(({ slot }) => slot));
    }
    return found;
  });
}
