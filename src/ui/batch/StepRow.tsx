import type { ReactElement } from 'react';
import type { Step, StepKind } from '../../batch/index.ts';
import { STEP_KINDS, defaultScope, kindOfStep, stepFault, textIn } from '../../batch/index.ts';
import type { MenuGroups } from '../controls/ActionMenu.tsx';
import { ActionMenu } from '../controls/ActionMenu.tsx';
import { Icon } from '../controls/Icon.tsx';
import { Fault, Labelled } from '../dialogs/parts.tsx';
import { t } from '../translate.ts';
import { getState } from '../workspace.ts';
import { Restrictions, restrictionCommands } from './Restrictions.tsx';
import { StepInputs } from './StepInputs.tsx';
import { STEP_FORMS, isStepFilled, withKey } from './step-forms.ts';

interface Props {
  readonly steps: readonly Step[];
  readonly step: Step;
  readonly at: number;
  /** How many records the step changes, once that is known. */
  readonly count: number | undefined;
  readonly onChange: (steps: readonly Step[]) => void;
}

export function StepRow({ steps, step, at, count, onChange }: Props): ReactElement {
  const change = (next: Step): void => onChange(steps.with(at, next));
  const changeKind = (kind: StepKind): void =>
    change(withKey(withKey(STEP_FORMS[kind].blank, 'for', step.for), 'when', step.when));
  const moveTo = (to: number): void => onChange(steps.toSpliced(at, 1).toSpliced(to, 0, step));
  const commands = (): MenuGroups => [
    restrictionCommands(step, change),
    [
      { label: { en: 'Move up', cs: 'Posunout nahoru' }, enabled: () => at > 0, run: () => moveTo(at - 1) },
      {
        label: { en: 'Move down', cs: 'Posunout dolů' },
        enabled: () => at + 1 < steps.length,
        run: () => moveTo(at + 1),
      },
      {
        label: { en: 'Duplicate the step', cs: 'Duplikovat krok' },
        run: () => onChange(steps.toSpliced(at, 0, step)),
      },
      {
        label: { en: 'Remove the step', cs: 'Odstranit krok' },
        enabled: () => steps.length > 1,
        run: () => onChange(steps.toSpliced(at, 1)),
      },
    ],
  ];
  const fault = isStepFilled(step) && stepFault(step);
  const name = t({ en: 'Step {number}', cs: 'Krok {number}' }, { number: at + 1 });
  return (
    <div className="step" role="group" aria-label={name}>
      <div className="inputs">
        <Labelled label={steps.length > 1 ? { en: name, cs: name } : { en: 'Change', cs: 'Změna' }}>
          <select
            autoFocus={at === 0 || !isStepFilled(step)}
            value={kindOfStep(step)}
            onChange={({ target }) => changeKind(target.value as StepKind)}
          >
            {STEP_KINDS.map((kind) => (
              <option key={kind} value={kind}>
                {t(STEP_FORMS[kind].label)}
              </option>
            ))}
          </select>
        </Labelled>
        <StepInputs step={step} onChange={change} />
      </div>
      <span className="step-count">
        {count !== undefined &&
          t(
            { en: '{#count} {count|record|records}', cs: '{#count} {count|záznam|záznamy|záznamů}' },
            { count },
          )}
      </span>
      <ActionMenu
        className="quiet square"
        label={t(
          { en: 'Conditions and order of step {number}', cs: 'Podmínky a pořadí kroku {number}' },
          { number: at + 1 },
        )}
        groups={commands}
      >
        <Icon name="more" />
      </ActionMenu>
      <Restrictions part={step} onChange={change} scopeOf={(condition) => defaultScope(step, condition)} />
      {step.note && <p className="hint">{textIn(step.note, getState().language)}</p>}
      <Fault>{fault && t(fault)}</Fault>
    </div>
  );
}
