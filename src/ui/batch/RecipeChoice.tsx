import type { ReactElement } from 'react';
import type { Recipe } from '../../batch/index.ts';
import { SHIPPED_RECIPES, readRecipe, textIn } from '../../batch/index.ts';
import { faultMessage } from '../../record/index.ts';
import type { MenuGroups } from '../controls/ActionMenu.tsx';
import { ActionMenu } from '../controls/ActionMenu.tsx';
import { Icon } from '../controls/Icon.tsx';
import { pickFiles } from '../controls/pick-files.ts';
import { t } from '../translate.ts';
import { getState } from '../workspace.ts';

/** A file of records that was picked by mistake is not read whole. */
const MOST_BYTES = 1 << 20;

interface Props {
  readonly onChoose: (recipe: Recipe) => void;
  readonly onFault: (text: string) => void;
}

/** The menu of the user's recipes and the shipped ones, which also loads one from a file. */
export function RecipeChoice({ onChoose, onFault }: Props): ReactElement {
  async function load(): Promise<void> {
    const [{ file } = {}] = await pickFiles();
    if (!file) return;
    try {
      const recipe = readRecipe(new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer()));
      onChoose({ ...recipe, name: recipe.name ?? file.name.replace(/\.json$/i, '') });
    } catch (error) {
      onFault(`${file.name}: ${t(faultMessage(error))}`);
    }
  }
  const choices = (recipes: readonly Recipe[]): MenuGroups[number] =>
    recipes.map((recipe) => ({
      label: { cs: textIn(recipe.name, 'cs'), en: textIn(recipe.name, 'en') },
      run: () => onChoose(recipe),
    }));
  const groups = (): MenuGroups => [
    choices(getState().settings.recipes),
    choices([...SHIPPED_RECIPES.values()]),
    [{ label: { en: 'Load a recipe’s file…', cs: 'Načíst recept ze souboru…' }, run: load }],
  ];
  const label = t({ en: 'Recipes', cs: 'Recepty' });
  return (
    <ActionMenu className="" label={label} groups={groups}>
      {label} <Icon name="down" />
    </ActionMenu>
  );
}
