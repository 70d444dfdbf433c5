import type { ReactElement } from 'react';
import type { Recipe } from '../../batch/index.ts';
import { recipeText, textIn } from '../../batch/index.ts';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';

interface Props {
  readonly recipe: Recipe;
  /** It is filled in and has no fault. */
  readonly isSound: boolean;
  readonly onChange: (recipe: Recipe) => void;
}

/** A recipe's name, and the ways to keep it: in the settings, as a file, and for records from other catalogues. */
export function Keeping({ recipe, isSound, onChange }: Props): ReactElement {
  const { recipes, takeOver, takeRecipe } = useWorkspace((state) => state.settings);
  const language = useWorkspace((state) => state.language);
  const typed = textIn(recipe.name, language);
  const name = typed.trim();
  const named = { ...recipe, name, note: textIn(recipe.note, language) || undefined };
  const old = recipes.find((one) => one.name === name);
  const isKept = old !== undefined && recipeText(old) === recipeText(named);
  const withThis = old ? recipes.with(recipes.indexOf(old), named) : [...recipes, named];
  const isTaking = takeOver && takeRecipe === name;
  const stopTaking = { takeOver: false, takeRecipe: undefined };

  const download = (): void => {
    const file = `${name.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 80) || 'recipe'}.json`;
    workspace.download(
      new Blob([recipeText({ ...named, name: name || undefined })], { type: 'application/json' }),
      file,
    );
  };
  const remove = (): Promise<void> =>
    workspace.updateSettings({
      recipes: recipes.filter((one) => one !== old),
      ...(takeRecipe === name && stopTaking),
    });
  const keepLabel = old ? { en: 'Save over it', cs: 'Přepsat uložený' } : { en: 'Save', cs: 'Uložit' };

  return (
    <div className="keeping">
      <input
        aria-label={t({ en: 'Name of the recipe', cs: 'Název receptu' })}
        placeholder={t({ en: 'Name, to keep it as a recipe', cs: 'Název pro uložení receptu' })}
        autoComplete="off"
        value={typed}
        onChange={({ target }) => onChange({ ...recipe, name: target.value })}
      />
      <button
        type="button"
        disabled={!isSound || !name || isKept}
        onClick={() => workspace.updateSettings({ recipes: withThis })}
      >
        {t(isKept ? { en: 'Saved', cs: 'Uloženo' } : keepLabel)}
      </button>
      <button type="button" disabled={!isSound} onClick={download}>
        {t({ en: 'Download', cs: 'Stáhnout' })}
      </button>
      {old && (
        <button type="button" onClick={remove}>
          {t({ en: 'Remove from saved', cs: 'Odstranit z uložených' })}
        </button>
      )}
      {old && (
        <label className="inline">
          <input
            type="checkbox"
            checked={isTaking}
            onChange={({ target }) =>
              workspace.updateSettings(target.checked ? { takeOver: true, takeRecipe: name } : stopTaking)
            }
          />
          {t({ en: 'Run on records taken from catalogues', cs: 'Provádět při převzetí z katalogu' })}
        </label>
      )}
    </div>
  );
}
