import type { ReactElement } from 'react';
import { AUTHORITY_RULES } from '../../authority/index.ts';
import type { Step, StepKinds } from '../../batch/index.ts';
import { ANY_TAG, SAFE_FIXES, kindOfStep } from '../../batch/index.ts';
import type { Label } from '../../record/index.ts';
import { RULES } from '../../validate/index.ts';
import { Labelled } from '../dialogs/parts.tsx';
import { t } from '../translate.ts';
import { getState } from '../workspace.ts';
import type { StepInput } from './step-forms.ts';
import { STEP_FORMS, valueIn, withKey } from './step-forms.ts';

interface Props<Kind = Step> {
  readonly step: Kind;
  readonly set: (key: string, value: unknown) => void;
}

function Tick({
  label,
  on,
  set,
}: {
  readonly label: Label;
  readonly on: boolean;
  set(on: boolean): void;
}): ReactElement {
  return (
    <Labelled label={label}>
      <input type="checkbox" checked={on} onChange={({ target }) => set(target.checked)} />
    </Labelled>
  );
}

function TextInput({ step, set, input }: Props & { readonly input: StepInput }): ReactElement {
  const { key, label, size, example, whenEmpty } = input;
  const value = String(valueIn(step, key) ?? '');
  // Replacing without a tag means in every field.
  const isSearched = key === 'replace';
  const stored = (text: string): string | undefined => {
    if (isSearched && /^(\$|$)/.test(text)) return ANY_TAG + text;
    return text === '' && whenEmpty === 'optional' ? undefined : text;
  };
  return (
    <Labelled label={label}>
      <input
        className={size}
        placeholder={isSearched ? t({ en: 'everywhere', cs: 'všude' }) : example}
        spellCheck={false}
        autoComplete="off"
        value={isSearched ? value.replace(/^\*/, '') : value}
        onChange={({ target }) => set(key, stored(target.value))}
      />
    </Labelled>
  );
}

function FixInputs({ step: { fix, safe }, set }: Props<StepKinds['fix']>): ReactElement {
  const rules = [...RULES, ...AUTHORITY_RULES]
    .map(({ id, title }) => ({ id, name: t(title) }))
    .sort((a, b) => a.name.localeCompare(b.name, getState().language));
  const choices = [
    { id: SAFE_FIXES, name: t({ en: 'All safe fixes', cs: 'Všechny bezpečné opravy' }) },
    ...rules,
  ];
  return (
    <>
      <Labelled label={{ en: 'Rule', cs: 'Pravidlo' }}>
        <select value={fix} onChange={({ target }) => set('fix', target.value)}>
          {(choices.some(({ id }) => id === fix) ? choices : [...choices, { id: fix, name: fix }]).map(
            ({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ),
          )}
        </select>
      </Labelled>
      {fix !== SAFE_FIXES && (
        <Tick
          label={{ en: 'Only safe fixes', cs: 'Jen bezpečné opravy' }}
          on={safe === true}
          set={(on) => set('safe', on || undefined)}
        />
      )}
    </>
  );
}

function JoinInput({ step, set }: Props): ReactElement {
  return (
    <Labelled label={{ en: 'Subfields go', cs: 'Podpole vložit' }}>
      <select
        value={String(valueIn(step, 'join') ?? '')}
        onChange={({ target: { value } }) => set('join', value ? value === 'true' : undefined)}
      >
        <option value="">{t({ en: 'as the format suggests', cs: 'podle formátu' })}</option>
        <option value="false">{t({ en: 'to a new field', cs: 'do nového pole' })}</option>
        <option value="true">{t({ en: 'to an existing field', cs: 'do stávajícího pole' })}</option>
      </select>
    </Labelled>
  );
}

/** The inputs of a step's own keys. */
export function StepInputs({
  step,
  onChange,
}: {
  readonly step: Step;
  onChange(step: Step): void;
}): ReactElement {
  const set = (key: string, value: unknown): void => onChange(withKey(step, key, value));
  return (
    <>
      {STEP_FORMS[kindOfStep(step)].inputs.map((input) => (
        <TextInput key={input.key} step={step} set={set} input={input} />
      ))}
      {('copy' in step || 'move' in step) && step.to.includes('$') && <JoinInput step={step} set={set} />}
      {'fix' in step && <FixInputs step={step} set={set} />}
      {'replace' in step && (
        <div className="ticks">
          <Tick
            label={{ en: 'Regular expression', cs: 'Regulární výraz' }}
            on={step.regex === true}
            set={(on) => set('regex', on || undefined)}
          />
          <Tick
            label={{ en: 'Match case', cs: 'Rozlišovat velikost' }}
            on={!step.ignoreCase}
            set={(on) => set('ignoreCase', !on || undefined)}
          />
        </div>
      )}
    </>
  );
}
