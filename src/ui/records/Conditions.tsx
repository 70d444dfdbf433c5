import type { ReactElement } from 'react';
import { conditionText } from '../controls/ConditionInput.tsx';
import { IconButton } from '../controls/Icon.tsx';
import { openDialog } from '../screen.ts';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';

/** The conditions that narrow the list, a line each, and why the search by them failed. */
export function Conditions(): ReactElement | null {
  const conditions = useWorkspace((state) => state.query.conditions);
  const fault = useWorkspace((state) => state.overview.searchFault);
  if (!conditions) return null;
  const remove = (at: number): void => {
    const others = conditions.filter((_, index) => index !== at);
    void workspace.setQuery({ conditions: others.length > 0 ? others : undefined });
    document.querySelector<HTMLElement>('.records [type=search]')?.focus();
  };
  return (
    <>
      {conditions.map(conditionText).map((text, at) => (
        <p key={at} className="filter">
          <button className="text" title={text} onClick={() => openDialog('fieldSearch')}>
            {text}
          </button>
          <IconButton
            icon="close"
            label={t({ en: 'Remove the condition {text}', cs: 'Odstranit podmínku {text}' }, { text })}
            onClick={() => remove(at)}
          />
        </p>
      ))}
      {fault && (
        <p className="fault" role="alert">
          {t(fault)}
        </p>
      )}
    </>
  );
}
