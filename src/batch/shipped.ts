import aacr2ToRda from '../../fieldspecs/recipes/aacr2-to-rda.json';
import takeOver from '../../fieldspecs/recipes/take-over.json';
import unionDelivery from '../../fieldspecs/recipes/union-delivery.json';
import type { Recipe } from './recipe.ts';

/** What is run on a record from another catalogue, unless the user has chosen a recipe of their own. */
export const TAKE_OVER = takeOver as Recipe;

/** By the name that the command line and the library know them by. */
export const SHIPPED_RECIPES: ReadonlyMap<string, Recipe> = new Map([
  ['take-over', TAKE_OVER],
  ['aacr2-to-rda', aacr2ToRda as Recipe],
  ['union-delivery', unionDelivery as Recipe],
]);
