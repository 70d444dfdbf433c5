import type { Recipe } from '../../batch/index.ts';
import { RecipeRun, TAKE_OVER } from '../../batch/index.ts';
import type { MarcRecord } from '../../record/index.ts';
import type { Session } from '../session.ts';
import { withTrials } from '../worker/changing/trials.ts';

// A module of its own, so that a first visit does not fetch the recipes.

/** Runs the user's recipe for records from other catalogues. Rejects with an InputError if it cannot be run. */
export async function withTakingRecipe(
  session: Session,
  records: readonly MarcRecord[],
): Promise<MarcRecord[]> {
  const { recipes, takeRecipe, sigla } = session.state.settings;
  const recipe: Recipe = recipes.find(({ name }) => name === takeRecipe) ?? TAKE_OVER;
  const inspector = await session.inspector.prepare('marc21-bib');
  const results = await withTrials(undefined, (runTrial) =>
    new RecipeRun(recipe, { inspector, sigla, runTrial, offers: true }).apply(
      records.map((record) => ({ record })),
    ),
  );
  return records.map((record, at) => results[at]?.state.record ?? record);
}
