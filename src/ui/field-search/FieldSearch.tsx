import type { FormEvent, ReactElement } from 'react';
import { useState } from 'react';
import type { Condition } from '../../batch/index.ts';
import { conditionFault, testOf } from '../../batch/index.ts';
import { ConditionInput } from '../controls/ConditionInput.tsx';
import { IconButton } from '../controls/Icon.tsx';
import { Buttons, Fault } from '../dialogs/parts.tsx';
import { closeDialog } from '../screen.ts';
import { t } from '../translate.ts';
import { getState, workspace } from '../workspace.ts';

const BLANK: Condition = { path: '', contains: '' };

function isUntouched(condition: Condition): boolean {
  return condition.path.trim() === '' && condition[testOf(condition)] === '';
}

function faultOf(condition: Condition): string | undefined {
  if (isUntouched(condition)) return undefined;
  if (condition.path.trim() === '')
    return t({
      en: 'Type the field or subfield to look in.',
      cs: 'Zadejte pole nebo podpole, v němž se má hledat.',
    });
  const fault = conditionFault(condition);
  return fault && t(fault);
}

/** Edits the conditions that the listed records must meet. */
export function FieldSearch(): ReactElement {
  const [conditions, setConditions] = useState<readonly Condition[]>(getState().query.conditions ?? [BLANK]);
  const [wasSent, setSent] = useState(false);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (conditions.some(faultOf)) return setSent(true);
    closeDialog();
    const filled = conditions.filter((condition) => !isUntouched(condition));
    void workspace.setQuery({ conditions: filled.length > 0 ? filled : undefined });
  };
  return (
    <form className="stack" onSubmit={submit}>
      <p>
        {t({
          en: 'List the records that meet all these conditions:',
          cs: 'Zobrazit záznamy, které splňují všechny tyto podmínky:',
        })}
      </p>
      {conditions.map((condition, at) => (
        <div key={at}>
          <div className="inline">
            <ConditionInput
              value={condition}
              label={t({ en: 'Condition {number}', cs: 'Podmínka {number}' }, { number: at + 1 })}
              autoFocus={at === conditions.length - 1}
              onChange={(changed) =>
                setConditions(conditions.map((old, index) => (index === at ? changed : old)))
              }
            />
            <IconButton
              icon="close"
              label={t(
                { en: 'Remove condition {number}', cs: 'Odstranit podmínku {number}' },
                { number: at + 1 },
              )}
              onClick={() =>
                setConditions(conditions.length > 1 ? conditions.filter((_, index) => index !== at) : [BLANK])
              }
            />
          </div>
          <Fault>{wasSent && faultOf(condition)}</Fault>
        </div>
      ))}
      <p>
        <button type="button" className="link" onClick={() => setConditions([...conditions, BLANK])}>
          {t({ en: 'Add a condition', cs: 'Přidat podmínku' })}
        </button>
      </p>
      <p className="hint">
        {t({
          en: 'Write a place as 856, 6XX$a, 245/ind1 or LDR/06. The year is in 008/07-10, and in UNIMARC in 100$a/09-12.',
          cs: 'Místo zapište jako 856, 6XX$a, 245/ind1 nebo LDR/06. Rok je v 008/07-10, v UNIMARCu ve 100$a/09-12.',
        })}
      </p>
      <Buttons>
        <button className="primary">{t({ en: 'Search', cs: 'Hledat' })}</button>
      </Buttons>
    </form>
  );
}
