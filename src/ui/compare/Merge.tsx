import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { Choice, Comparison } from '../../compare/index.ts';
import { holdingChoices, merged, missingChoices, toggled } from '../../compare/index.ts';
import type { Inspector } from '../../inspect/index.ts';
import { fixedState } from '../../inspect/index.ts';
import type { RecordState } from '../../record/index.ts';
import { SEVERITIES, formatLocation } from '../../record/index.ts';
import { SeverityCounts, SeverityIcon, countSeverities } from '../controls/Severity.tsx';
import { Buttons } from '../dialogs/parts.tsx';
import { closeDialog, setScreen, useScreen } from '../screen.ts';
import { t } from '../translate.ts';
import { workspace } from '../workspace.ts';
import { ComparedField } from './ComparedField.tsx';
import { moveByArrow } from './arrow-keys.ts';

const PROBLEMS = { en: 'Problems of the result', cs: 'Problémy výsledku' };

const NO_ORIGINAL = { state: undefined, notes: [] };
/** The rule whose fix makes one 910 of the two that a library has, where nothing is lost by it. */
const JOINING_RULE = 'once-per-sigla';

/** Given when the right record is a duplicate, which merging deletes. */
export interface Duplicate {
  /** Of the left record. */
  readonly caption: string;
  /** In place of Cancel. */
  readonly buttons: ReactNode;
  readonly onMerge: (state: RecordState) => void;
}

interface Props {
  readonly duplicate?: Duplicate;
  readonly comparison: Comparison;
  readonly inspector: Inspector;
  readonly source: string;
}

export function Merge({ comparison, inspector, source, duplicate }: Props): ReactElement {
  const [{ holdings, copies }] = useState(() =>
    duplicate ? holdingChoices(comparison) : { holdings: [], copies: [] },
  );
  const [choices, setChoices] = useState<ReadonlySet<Choice>>(new Set([...holdings, ...copies]));
  const hidesSame = useScreen((screen) => screen.hidesSame ?? false);
  const table = useRef<HTMLDivElement>(null);
  useEffect(() => table.current?.focus(), []);
  const missing = useMemo(() => missingChoices(comparison), [comparison]);
  const result = useMemo(() => merged(comparison, choices), [comparison, choices]);
  const differing = comparison.rows.filter(({ same }) => !same).length;
  const { flavour } = comparison.specification;
  const state = useMemo(
    () =>
      (holdings.length > 0 && fixedState(inspector, result.state, flavour, NO_ORIGINAL, JOINING_RULE)) ||
      result.state,
    [inspector, flavour, holdings, result],
  );
  const problems = useMemo(() => {
    const found = inspector.inspect(state, flavour, NO_ORIGINAL);
    return SEVERITIES.flatMap((severity) => found.problems.filter((one) => one.severity === severity));
  }, [inspector, flavour, state]);

  // What was chosen by hand wins over a rival way to take the same field.
  const takeMissing = (): void =>
    setChoices(
      [...choices].reduce(
        (all, one) => (all.has(one) ? all : toggled(comparison, all, one)),
        new Set(missing),
      ),
    );
  const accept = (): void => {
    if (duplicate) return duplicate.onMerge(state);
    closeDialog();
    if (choices.size > 0) workspace.changeState(state);
  };
  const onKeyDownCapture = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    // A key held down must not run on through records that nobody has seen.
    if (!event.repeat) accept();
  };

  return (
    <div className="merge" onKeyDownCapture={onKeyDownCapture}>
      <p className="merge-tools">
        <button type="button" disabled={missing.length === 0} onClick={takeMissing}>
          {t({ en: 'Take all that is missing', cs: 'Převzít vše, co chybí' })}
        </button>
        <button type="button" onClick={() => setChoices(new Set([...holdings, ...copies]))}>
          {t({ en: 'Take all back', cs: 'Vrátit vše' })}
        </button>
        <label>
          <input
            type="checkbox"
            checked={hidesSame}
            onChange={({ target }) => setScreen({ hidesSame: target.checked })}
          />{' '}
          {t({ en: 'Hide identical fields', cs: 'Skrýt shodná pole' })}
        </label>
        <strong>
          {t(
            differing > 0
              ? {
                  en: '{#differing} {differing|field differs|fields differ}',
                  cs: 'Liší se {#differing} {differing|pole|pole|polí}',
                }
              : { en: 'The records are identical', cs: 'Záznamy jsou shodné' },
            { differing },
          )}
        </strong>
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
              <th>
                {duplicate?.caption ??
                  t({ en: 'Your record, with what you take', cs: 'Váš záznam s převzatými údaji' })}
              </th>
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
                    onToggle={(choice) =>
                      holdings.includes(choice) || setChoices(toggled(comparison, choices, choice))
                    }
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
      {duplicate ? (
        <p className="buttons">
          {duplicate.buttons}
          <button type="button" className="primary" onClick={({ detail }) => detail < 2 && accept()}>
            {t({ en: 'Merge and go on', cs: 'Sloučit a pokračovat' })}
          </button>
        </p>
      ) : (
        <Buttons>
          <button type="button" className="primary" disabled={choices.size === 0} onClick={accept}>
            {t({ en: 'Merge', cs: 'Sloučit' })}
          </button>
        </Buttons>
      )}
    </div>
  );
}
