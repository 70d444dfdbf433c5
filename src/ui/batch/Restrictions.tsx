import type { ReactElement } from 'react';
import type { Restriction, StepCondition } from '../../batch/index.ts';
import { conditionsOf } from '../../batch/index.ts';
import { FLAVOURS } from '../../record/index.ts';
import type { MenuGroups } from '../controls/ActionMenu.tsx';
import { ConditionInput } from '../controls/ConditionInput.tsx';
import { IconButton } from '../controls/Icon.tsx';
import { FLAVOUR_NAMES } from '../names.ts';
import { t } from '../translate.ts';
import { withKey } from './step-forms.ts';

interface Props<Part> {
  /** A step or a recipe. */
  readonly part: Part;
  readonly onChange: (part: Part) => void;
  /** What a condition is asked of unless it says so; undefined where it can only be the record. */
  readonly scopeOf?: (condition: StepCondition) => StepCondition['on'];
}

function withConditions<Part extends Restriction>(part: Part, conditions: readonly StepCondition[]): Part {
  return withKey(part, 'when', conditions.length > 1 ? conditions : conditions[0]);
}

export function withNewCondition<Part extends Restriction>(part: Part): Part {
  return withConditions(part, [...conditionsOf(part), { path: '', contains: '' }]);
}

export function restrictionCommands<Part extends Restriction>(
  part: Part,
  onChange: (part: Part) => void,
): MenuGroups[number] {
  return [
    {
      label: { en: 'Add a condition', cs: 'Přidat podmínku' },
      run: () => onChange(withNewCondition(part)),
    },
    {
      label: { en: 'Limit to one format', cs: 'Omezit na jeden formát' },
      enabled: () => !part.for,
      run: () => onChange({ ...part, for: FLAVOURS[0] }),
    },
  ];
}

/** The format and the conditions to which a step or a recipe is limited, each on a line. */
export function Restrictions<Part extends Restriction>({
  part,
  onChange,
  scopeOf,
}: Props<Part>): ReactElement {
  const conditions = conditionsOf(part);
  const remove = t({ en: 'Remove the condition', cs: 'Odstranit podmínku' });
  const onRecord = t({ en: 'If in the record', cs: 'Pokud v záznamu' });
  return (
    <>
      {part.for && (
        <div className="restriction">
          <label className="inline spring">
            <span className="lead">{t({ en: 'Only in the format', cs: 'Jen ve formátu' })}</span>
            <select value={part.for} onChange={({ target }) => onChange(withKey(part, 'for', target.value))}>
              {Object.entries(FLAVOUR_NAMES).map(([flavour, name]) => (
                <option key={flavour} value={flavour}>
                  {t(name)}
                </option>
              ))}
            </select>
          </label>
          <IconButton icon="close" label={remove} onClick={() => onChange(withKey(part, 'for', undefined))} />
        </div>
      )}
      {conditions.map((condition, at) => {
        const change = (next: StepCondition): void =>
          onChange(withConditions(part, conditions.with(at, next)));
        const usual = scopeOf?.(condition);
        return (
          <div key={at} className="restriction">
            {(usual ?? condition.on === 'field') ? (
              <select
                className="lead"
                aria-label={t({ en: 'What the condition is about', cs: 'Čeho se podmínka týká' })}
                value={condition.on ?? usual}
                onChange={({ target }) => change(withKey(condition, 'on', target.value))}
              >
                <option value="record">{onRecord}</option>
                <option value="field">{t({ en: 'If in that field', cs: 'Pokud v tomtéž poli' })}</option>
              </select>
            ) : (
              <span className="lead">{onRecord}</span>
            )}
            <ConditionInput
              autoFocus={!condition.path}
              value={condition}
              onChange={(next) => change(withKey(next, 'on', condition.on))}
            />
            <IconButton
              icon="close"
              label={remove}
              onClick={() => onChange(withConditions(part, conditions.toSpliced(at, 1)))}
            />
          </div>
        );
      })}
    </>
  );
}
