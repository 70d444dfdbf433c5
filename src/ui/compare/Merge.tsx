import type { KeyboardEvent, ReactElement } from 'react';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { Choice, Comparison } from '../../compare/index.ts';
import { merged, missingChoices, toggled } from '../../compare/index.ts';
import type { Inspector } from '../../inspect/index.ts';
import { SEVERITIES, formatLocation } from '../../record/index.ts';
import { SeverityCounts, SeverityIcon, countSeverities } from '../controls/Severity.tsx';
import { Buttons } from '../dialogs/parts.tsx';
import { closeDialog } from '../screen.ts';
import { t } from '../translate.ts';
import { workspace } from '../workspace.ts';
import { ComparedField } from './ComparedField.tsx';
import { moveByArrow } from './arrow-keys.ts';

const PROBLEMS = { en: 'Problems of the result', cs: 'Problémy výsledku' };

interface Props {
  readonly comparison: Comparison;
  readonly inspector: Inspector;
  readonly source: string;
}

export function Merge({ comparison, inspector, source }: Props): ReactElement {
  const [choices, setChoices] = useState<ReadonlySet<Choice>>(new Set());
  const [hidesSame, setHidesSame] = useState(false);
  const table = useRef<HTMLDivElement>(null);
  useEffect(() => table.current?.focus(), []);
  const missing = useMemo(() => missingChoices(comparison), [comparison]);
  const result = useMemo(() => merged(comparison, choices), [comparison, choices]);
  const problems = useMemo(() => {
    const found = inspector.inspect(result.state, comparison.specification.flavour, {
      state: undefined,
      notes: [],
    });
    return SEVERITIES.flatMap((severity) => found.problems.filter((one) => one.severity === severity));
  }, [inspector, comparison, result]);

  // What was chosen by hand wins over a rival way to take the same field.
  const takeMissing = (): void =>
    setChoices(
      [...choices].reduce(
        (all, one) => (all.has(one) ? all : toggled(comparison, all, one)),
        new Set(missing),
      ),
    );
  const accept = (): void => {
    closeDialog();
    if (choices.size > 0) workspace.changeState(result.state);
  };
  const onKeyDownCapture = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    accept();
  };

  return (
    <div className="merge" onKeyDownCapture={onKeyDownCapture}>
      <p className="merge-tools">
        <button type="button" disabled={missing.length === 0} onClick={takeMissing}>
          {t({ en: 'Take all that is missing', cs: 'Převzít vše, co chybí' })}
        </button>
        <button type="button" onClick={() => setChoices(new Set())}>
          {t({ en: 'Take all back', cs: 'Vrátit vše' })}
        </button>
        <label>
          <input
            type="checkbox"
            checked={hidesSame}
            onChange={({ target }) => setHidesSame(target.checked)}
          />{' '}
          {t({ en: 'Hide identical fields', cs: 'Skrýt shodná pole' })}
        </label>
        <small>
          {t({
            en: '↑ ↓ field · ← → its parts · Space or Enter takes and takes back · Ctrl+Enter merges',
            cs: '↑ ↓ pole · ← → jeho části · mezerník či Enter převezme a vrátí · Ctrl+Enter sloučí',
          })}
        </small>
      </p>
      <div
        ref={table}
        className="merge-rows"
        tabIndex={0}
        role="group"
        aria-label={t({ en: 'Fields', cs: 'Pole' })}
        onKeyDown={moveByArrow}
      >
        <table>
          <thead>
            <tr>
              <th>Tag</th>
              <th>{t({ en: 'Your record, with what you take', cs: 'Váš záznam s převzatými údaji' })}</th>
              <th>{t({ en: 'Take', cs: 'Převzít' })}</th>
              <th>{source}</th>
            </tr>
          </thead>
          <tbody>
            {comparison.rows.map(
              (row, at) =>
                !(hidesSame && row.same) && (
                  <ComparedField
                    key={at}
                    row={row}
                    results={result.rows[at] ?? []}
                    choices={choices}
                    onToggle={(choice) => setChoices(toggled(comparison, choices, choice))}
                  />
                ),
            )}
          </tbody>
        </table>
      </div>
      <section className="merge-problems" tabIndex={0} aria-label={t(PROBLEMS)}>
        <h3 aria-live="polite">
          {t(PROBLEMS)}:{' '}
          {problems.length > 0 ? (
            <SeverityCounts counts={countSeverities(problems)} />
          ) : (
            t({ en: 'none', cs: 'žádné' })
          )}
        </h3>
        <ul>
          {problems.map(({ severity, location, message }, at) => (
            <li key={at}>
              <SeverityIcon severity={severity} /> <code>{formatLocation(location)}</code> {t(message)}
            </li>
          ))}
        </ul>
      </section>
      <Buttons>
        <button type="button" className="primary" disabled={choices.size === 0} onClick={accept}>
          {t({ en: 'Merge', cs: 'Sloučit' })}
        </button>
      </Buttons>
    </div>
  );
}
