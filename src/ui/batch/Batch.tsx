import type { ReactElement } from 'react';
import { useMemo, useState } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import { create } from 'zustand';
import type { Recipe } from '../../batch/index.ts';
import {
  SHIPPED_RECIPES,
  SIGLA_SLOT,
  conditionFault,
  conditionsOf,
  isConditionFilled,
  stepFault,
  textIn,
} from '../../batch/index.ts';
import { PROFILES } from '../../spec/index.ts';
import { isSigla } from '../../validate/index.ts';
import { Icon } from '../controls/Icon.tsx';
import type { Request } from '../dialogs/Plan.tsx';
import { Plan, usePlan } from '../dialogs/Plan.tsx';
import { Fault, Labelled, SIGLA, SIGLA_EXAMPLE } from '../dialogs/parts.tsx';
import { count, t } from '../translate.ts';
import { getState, workspace } from '../workspace.ts';
import { Keeping } from './Keeping.tsx';
import { RecipeChoice } from './RecipeChoice.tsx';
import { Restrictions, withNewCondition } from './Restrictions.tsx';
import { StepRow } from './StepRow.tsx';
import { STEP_FORMS, isStepFilled } from './step-forms.ts';

const BLANK_RECIPE: Recipe = { steps: [STEP_FORMS.replace.blank] };

/** The recipe in the dialog. It outlasts the dialog, so that a stray Escape does not throw its steps away. */
const useDraft = create<{ readonly recipe: Recipe }>(() => ({ recipe: BLANK_RECIPE }));

function setRecipe(recipe: Recipe): void {
  useDraft.setState({ recipe });
}

interface Choices {
  readonly scope: 'selection' | 'listed';
  readonly sigla: string;
}

function About({ recipe: { note, profile } }: { readonly recipe: Recipe }): ReactElement | null {
  const name = PROFILES.find(({ name }) => name === profile)?.label;
  const texts = [
    textIn(note, getState().language),
    name && t({ en: 'Fixes follow the profile {name}.', cs: 'Opravy se řídí profilem {name}.' }, { name }),
  ].filter(Boolean);
  return texts.length > 0 ? <p className="hint">{texts.join(' ')}</p> : null;
}

/** One dialog for a single quick change and for a recipe of many. */
export function Batch(): ReactElement {
  const { selection, overview, settings } = getState();
  const recipe = useDraft((draft) => draft.recipe);
  const [fileFault, setFileFault] = useState('');
  const { register, control } = useForm<Choices>({
    defaultValues: { scope: selection.size > 0 ? 'selection' : 'listed', sigla: settings.sigla },
  });
  const { scope, sigla = '' } = useWatch({ control });
  const { steps, when, for: flavour, profile } = recipe;
  const conditions = conditionsOf(recipe);
  const ownFault = conditions.filter(isConditionFilled).map(conditionFault).find(Boolean);
  const isSound =
    conditions.every(isConditionFilled) &&
    !ownFault &&
    steps.every((step) => isStepFilled(step) && !stepFault(step));
  const needsSigla = JSON.stringify([when, steps]).includes(SIGLA_SLOT);
  const ownSigla = sigla.trim().toUpperCase();
  const lacksSigla = needsSigla && !isSigla(ownSigla);
  // Typing the name must not start the preview again.
  const request = useMemo((): Request | undefined => {
    if (!isSound || lacksSigla) return undefined;
    const operation = {
      type: 'recipe',
      recipe: { steps, when, for: flavour, profile },
      sigla: ownSigla,
    } as const;
    return { scope: scope === 'selection' ? [...selection] : 'listed', operation };
  }, [isSound, lacksSigla, steps, when, flavour, profile, ownSigla, scope, selection]);
  const answer = usePlan(request);
  const change = (next: Recipe): void => {
    setFileFault('');
    setRecipe(next);
  };
  const addCondition = (): void =>
    change({
      ...recipe,
      steps: steps.map((step, at) => (at + 1 < steps.length ? step : withNewCondition(step))),
    });
  const isWorthKeeping =
    steps.length > 1 &&
    ![...getState().settings.recipes, ...SHIPPED_RECIPES.values()].some((one) => one.steps === steps);
  const finish = (): void => {
    if (needsSigla && !settings.sigla) void workspace.updateSettings({ sigla: ownSigla });
    if (!isWorthKeeping) setRecipe(BLANK_RECIPE);
  };
  const unfilled = steps.findIndex((step) => !isStepFilled(step));

  return (
    <form className="stack batch" onSubmit={(event) => event.preventDefault()}>
      <div className="inputs">
        <Labelled label={{ en: 'In', cs: 'Rozsah' }}>
          <select {...register('scope')}>
            <option value="listed">
              {t(
                { en: 'The listed records ({count})', cs: 'Zobrazené záznamy ({count})' },
                { count: count(overview.listed) },
              )}
            </option>
            <option value="selection" disabled={selection.size === 0}>
              {t(
                { en: 'The selected records ({count})', cs: 'Vybrané záznamy ({count})' },
                { count: count(selection.size) },
              )}
            </option>
          </select>
        </Labelled>
        {needsSigla && (
          <Labelled label={SIGLA}>
            <input className="sigla" placeholder={t(SIGLA_EXAMPLE)} {...register('sigla')} />
          </Labelled>
        )}
        <span className="spring" />
        {recipe !== BLANK_RECIPE && (
          <button type="button" className="quiet" onClick={() => change(BLANK_RECIPE)}>
            {t({ en: 'Start anew', cs: 'Začít znovu' })}
          </button>
        )}
        <RecipeChoice onChoose={change} onFault={setFileFault} />
      </div>
      <Fault>{fileFault}</Fault>
      <div className="steps">
        <About recipe={recipe} />
        {(flavour ?? when) && (
          <details>
            <summary>{t({ en: 'Conditions for the whole recipe', cs: 'Podmínky pro celý recept' })}</summary>
            <Restrictions part={recipe} onChange={change} />
          </details>
        )}
        <Fault>{ownFault && t(ownFault)}</Fault>
        {steps.map((step, at) => (
          <StepRow
            key={at}
            steps={steps}
            step={step}
            at={at}
            count={steps.length > 1 ? answer?.summary?.stepCounts?.[at] : undefined}
            onChange={(next) => change({ ...recipe, steps: next })}
          />
        ))}
      </div>
      <div className="inline">
        <button
          type="button"
          className="quiet"
          onClick={() => change({ ...recipe, steps: [...steps, STEP_FORMS.replace.blank] })}
        >
          <Icon name="plus" /> {t({ en: 'Add a step', cs: 'Přidat krok' })}
        </button>
        <button type="button" className="quiet" onClick={addCondition}>
          <Icon name="plus" />{' '}
          {t(
            steps.length > 1
              ? { en: 'Add a condition to the last step', cs: 'Přidat podmínku k poslednímu kroku' }
              : { en: 'Add a condition', cs: 'Přidat podmínku' },
          )}
        </button>
      </div>
      <Keeping recipe={recipe} isSound={isSound} onChange={change} />
      {steps.length > 1 && unfilled >= 0 && (
        <p className="hint">
          {t(
            { en: 'Fill in step {number}, or remove it.', cs: 'Vyplňte krok {number}, nebo ho odstraňte.' },
            { number: unfilled + 1 },
          )}
        </p>
      )}
      {lacksSigla && (
        <p className="hint">
          {t({ en: 'Fill in your library’s sigla.', cs: 'Vyplňte siglu své knihovny.' })}
        </p>
      )}
      <Plan request={request} answer={answer} onApply={finish} />
    </form>
  );
}
