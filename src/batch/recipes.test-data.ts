import { Inspector } from '../inspect/index.ts';
import type { MarcRecord } from '../record/index.ts';
import type { Recipe } from './recipe.ts';
import type { RecipeContext } from './run.ts';
import { RecipeRun } from './run.ts';

export const inspector = new Inspector({ profile: 'nkcr', disabledRules: [], overlays: [] });

export async function applied(
  recipe: Recipe,
  record: MarcRecord,
  context: Partial<RecipeContext> = {},
): Promise<MarcRecord> {
  const [result] = await new RecipeRun(recipe, { inspector, ...context }).apply([{ record }]);
  return result?.state.record ?? record;
}

/** A step of nearly every kind. */
export const EXAMPLE: Recipe = {
  name: 'Převzetí záznamu',
  steps: [
    { delete: '9XX' },
    { add: '910 ## $aABA001' },
    { replace: '856$u', find: '^http:', with: 'https:', regex: true },
    { set: '008/22', to: 'j', when: { path: '655$a', contains: 'pro děti' } },
    { copy: '490$a', to: '830$a' },
    { fix: 'isbd-punctuation' },
  ],
};
