import { withHeadings } from '../../../authority/index.ts';
import type { Recipe } from '../../../batch/index.ts';
import { RecipeRun } from '../../../batch/index.ts';
import type { Difference } from '../../../compare/index.ts';
import { differences } from '../../../compare/index.ts';
import type { Inspector } from '../../../inspect/index.ts';
import { fixedState } from '../../../inspect/index.ts';
import type { RecordState } from '../../../record/index.ts';
import { cellText, flavourOf, settle } from '../../../record/index.ts';
import type { Rewrite } from '../../storage/transaction.ts';
import { prepared, withHeadingsFetched } from '../checking/problems.ts';
import type { Collection } from '../collection.ts';
import type { Job } from '../jobs.ts';
import type { LoadedRecord } from '../reading/loading.ts';
import type { Slot } from '../reading/open-file.ts';
import { deletion, editing } from './rewrites.ts';
import { withTrials } from './trials.ts';

/** Something done to many records as one undo step. `fix` without a rule applies every safe fix. */
export type Operation =
  | { readonly type: 'recipe'; readonly recipe: Recipe; readonly sigla?: string }
  | { readonly type: 'fix'; readonly rule?: string }
  | { readonly type: 'deleteRecords' };

export interface Sample {
  readonly number: number;
  readonly title: string;
  readonly differences: readonly Difference[];
}

export interface PlanSummary {
  readonly examined: number;
  readonly changed: number;
  readonly samples: readonly Sample[];
  /** For each step of a recipe, how many records it changes. */
  readonly stepCounts?: readonly number[];
}

/** The changes that an operation would make. */
export interface Plan extends PlanSummary {
  readonly rewrites: readonly Rewrite[];
}

const SAMPLES = 30;

export async function planOperation(
  collection: Collection,
  slots: readonly Slot[],
  operation: Operation,
  inspector: Inspector,
  job: Job,
): Promise<Plan> {
  const rewrites: Rewrite[] = [];
  const samples: Sample[] = [];

  function note(loaded: LoadedRecord, state: RecordState | undefined): void {
    if (!state || !loaded.state) return;
    rewrites.push(editing(collection, loaded, state));
    if (samples.length >= SAMPLES) return;
    samples.push({
      number: loaded.slot.number,
      title: cellText(state.record, flavourOf(state), 'title'),
      differences: differences(settle(loaded.state.record).record, settle(state.record).record),
    });
  }

  async function planRecipe(run: RecipeRun): Promise<readonly number[]> {
    for await (const batch of collection.scan(slots, job)) {
      const whole = [...batch];
      const results = await run.apply(whole.map(({ state }) => state));
      whole.forEach((loaded, at) => note(loaded, results[at]?.state));
    }
    return run.counts;
  }

  async function planFixes(rule: string | undefined): Promise<void> {
    for await (const batch of collection.scan(slots, job)) {
      for (const loaded of await withHeadingsFetched(inspector, batch)) {
        const { state, original } = loaded;
        if (!state) continue;
        const flavour = await prepared(inspector, state);
        note(
          loaded,
          await withHeadings(inspector.headings, () => fixedState(inspector, state, flavour, original, rule)),
        );
      }
    }
  }

  job.signal.throwIfAborted();
  let stepCounts: readonly number[] | undefined;
  if (operation.type === 'recipe') {
    const { recipe, sigla } = operation;
    stepCounts = await withTrials(job.signal, (runTrial) =>
      planRecipe(new RecipeRun(recipe, { inspector, sigla, runTrial })),
    );
  } else if (operation.type === 'fix') await planFixes(operation.rule);
  else {
    for await (const batch of collection.scan(slots, job)) {
      for (const loaded of batch) rewrites.push(deletion(collection, loaded));
    }
  }
  return { examined: slots.length, changed: rewrites.length, samples, stepCounts, rewrites };
}
