import type { ReactElement } from 'react';
import { useEffect, useState } from 'react';
import type { Condition } from '../../batch/index.ts';
import { conditionFault } from '../../batch/index.ts';
import type { Message } from '../../record/index.ts';
import { faultMessage } from '../../record/index.ts';
import type { ValueCounts } from '../../workspace/index.ts';
import { moveByArrow } from '../compare/arrow-keys.ts';
import { visible } from '../controls/visible.ts';
import { JobProgress } from '../dialogs/JobProgress.tsx';
import { Fault, Labelled } from '../dialogs/parts.tsx';
import { closeDialog, getScreen, setScreen } from '../screen.ts';
import { count, t } from '../translate.ts';
import { getState, workspace } from '../workspace.ts';

/** Each request is a new object, so that a count that was stopped can be asked for again. */
interface Request {
  readonly path: string;
}

interface Answer {
  readonly request: Request;
  /** Neither is set when it was stopped. */
  readonly counts?: ValueCounts;
  readonly fault?: Message;
}

function narrowTo(condition: Condition): void {
  const others = (getState().query.conditions ?? []).filter(
    (one) => JSON.stringify(one) !== JSON.stringify(condition),
  );
  closeDialog();
  void workspace.setQuery({ conditions: [...others, condition] });
}

function Counts({ path, counts }: { readonly path: string; readonly counts: ValueCounts }): ReactElement {
  const { values, distinct, examined, lacking } = counts;
  const row = (
    name: ReactElement,
    condition: Condition,
    records: number,
    occurrences?: number,
  ): ReactElement => (
    <tr key={JSON.stringify(condition)} onClick={() => narrowTo(condition)}>
      <th scope="row">
        <button type="button" className="link">
          {name}
        </button>
      </th>
      <td>{count(records)}</td>
      <td>{occurrences !== undefined && count(occurrences)}</td>
    </tr>
  );
  return (
    <>
      <p role="status">
        <strong>
          {t(
            {
              en: '{path}: {#distinct} {distinct|value|different values} in {#examined} listed {examined|record|records}.',
              cs: '{path}: {#distinct} {distinct|hodnota|různé hodnoty|různých hodnot} v zobrazených záznamech ({#examined}).',
            },
            { path, distinct, examined },
          )}
        </strong>{' '}
        {distinct > values.length &&
          t(
            { en: 'The {#shown} commonest are shown.', cs: 'Vypsáno je {#shown} nejčastějších.' },
            { shown: values.length },
          )}
      </p>
      <div className="value-counts" onKeyDown={moveByArrow}>
        <table>
          <thead>
            <tr>
              <th scope="col">
                {t({
                  en: 'Value (a click lists its records)',
                  cs: 'Hodnota (kliknutím zobrazíte její záznamy)',
                })}
              </th>
              <th scope="col">{t({ en: 'Records', cs: 'Záznamů' })}</th>
              <th scope="col">{t({ en: 'Occurrences', cs: 'Výskytů' })}</th>
            </tr>
          </thead>
          <tbody>
            {lacking > 0 &&
              row(
                <em>{t({ en: 'missing or blank', cs: 'chybí nebo je prázdné' })}</em>,
                { path, lacks: true },
                lacking,
              )}
            {values.map(({ value, condition, records, occurrences }) =>
              row(
                <>{visible(value.replace(/^ +| +$/g, (blanks) => '␣'.repeat(blanks.length)))}</>,
                condition,
                records,
                occurrences,
              ),
            )}
          </tbody>
        </table>
      </div>
    </>
  );
}

/** Which values stand at a path in the listed records, and how often. */
export function CountValues(): ReactElement {
  const [path, setPath] = useState(getScreen().countedPath ?? '');
  const [request, setRequest] = useState<Request | undefined>(path ? { path } : undefined);
  const [last, setLast] = useState<Answer>();
  useEffect(() => {
    if (!request) return;
    let isWanted = true;
    if (!conditionFault(request)) setScreen({ countedPath: request.path });
    void workspace
      .ask()
      .countValues(request.path)
      .then(
        (counts) => ({ request, counts }),
        (error: unknown) => ({ request, fault: faultMessage(error) }),
      )
      .then((answer) => isWanted && setLast(answer));
    return () => {
      isWanted = false;
      void workspace.ask().cancel('count');
    };
  }, [request]);
  const answer = last?.request === request ? last : undefined;
  return (
    <div className="stack">
      <form
        className="inputs count-form"
        onSubmit={(event) => {
          event.preventDefault();
          setRequest({ path: path.trim() });
        }}
      >
        <Labelled label={{ en: 'Field, subfield or position', cs: 'Pole, podpole nebo pozice' }}>
          <input
            autoFocus
            placeholder="650$2, 008/35-37"
            spellCheck={false}
            autoComplete="off"
            value={path}
            onFocus={({ target }) => target.select()}
            onChange={({ target }) => setPath(target.value)}
            onKeyDown={({ key }) =>
              key === 'ArrowDown' && document.querySelector<HTMLElement>('.value-counts button')?.focus()
            }
          />
        </Labelled>
        <button className="primary" disabled={!path.trim()}>
          {t({ en: 'Count', cs: 'Spočítat' })}
        </button>
      </form>
      {request && !answer && <JobProgress kind="count" label={{ en: 'Counting', cs: 'Počítá se' }} />}
      {answer?.counts && <Counts path={answer.request.path} counts={answer.counts} />}
      {answer && !answer.counts && <Fault>{t(answer.fault ?? { en: 'Stopped.', cs: 'Zastaveno.' })}</Fault>}
    </div>
  );
}
