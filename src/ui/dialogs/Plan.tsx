import type { ReactElement } from 'react';
import { useEffect, useState } from 'react';
import type { Message } from '../../record/index.ts';
import type { Operation, PlanSummary, Scope } from '../../workspace/index.ts';
import { faultMessage } from '../../record/index.ts';
import { DifferenceLine } from '../controls/DifferenceLine.tsx';
import { ruleName } from '../problems/rule-names.ts';
import { closeDialog, getScreen } from '../screen.ts';
import { t } from '../translate.ts';
import { workspace } from '../workspace.ts';
import { JobProgress } from './JobProgress.tsx';
import { Buttons, Fault } from './parts.tsx';

export interface Request {
  readonly scope: Scope;
  readonly operation: Operation;
}

interface Answer {
  readonly request: Request;
  /** Neither is set when it was stopped. */
  readonly summary?: PlanSummary;
  readonly fault?: Message;
}

const SHOWN_DIFFERENCES = 12;
const TYPING_MILLISECONDS = 250;

function Summary({ examined, changed, samples }: PlanSummary): ReactElement {
  return (
    <>
      <p role="status">
        <strong>
          {t(
            {
              en: '{#changed} of {#examined} {examined|record|records} would change',
              cs: 'Změní se {#changed} {z:examined} {#examined} {examined|záznamu|záznamů|záznamů}',
            },
            { changed, examined },
          )}
        </strong>
      </p>
      <div className="samples" tabIndex={0}>
        {samples.map(({ number, title, differences }) => (
          <div key={number}>
            <p className="hint">
              {number}. {title}
            </p>
            {differences.slice(0, SHOWN_DIFFERENCES).map(({ before, after }, at) => (
              <DifferenceLine key={at} before={before} after={after} context={60} />
            ))}
            {differences.length > SHOWN_DIFFERENCES && (
              <p className="hint">
                {t(
                  {
                    en: 'And {#count} more {count|change|changes}',
                    cs: 'A ještě {#count} {count|změna|změny|změn}',
                  },
                  { count: differences.length - SHOWN_DIFFERENCES },
                )}
              </p>
            )}
          </div>
        ))}
      </div>
    </>
  );
}

/** What a request would do, worked out a moment after it last changed. Undefined until then. */
export function usePlan(request: Request | undefined): Answer | undefined {
  const [last, setLast] = useState<Answer>();
  useEffect(() => {
    if (!request) return;
    let wanted = true;
    const timer = setTimeout(async () => {
      const answer = await workspace
        .ask()
        .plan(request.scope, request.operation)
        .then(
          (summary) => ({ request, summary }),
          (error: unknown) => ({ request, fault: faultMessage(error) }),
        );
      if (wanted) setLast(answer);
    }, TYPING_MILLISECONDS);
    return () => {
      wanted = false;
      clearTimeout(timer);
      void workspace.ask().cancel('change');
    };
  }, [request]);
  return last?.request === request ? last : undefined;
}

interface PlanProps {
  readonly request: Request | undefined;
  readonly answer: Answer | undefined;
  readonly onApply?: () => void;
}

/** What a change to many records would do, and the button that does it. */
export function Plan({ request, answer, onApply }: PlanProps): ReactElement {
  const apply = (): void => {
    onApply?.();
    closeDialog();
    if (request) void workspace.commitPlan(request.operation);
  };
  return (
    <>
      <div className="plan">
        {request && !answer && (
          <JobProgress kind="change" label={{ en: 'Working out the preview', cs: 'Připravuje se náhled' }} />
        )}
        {answer?.summary && <Summary {...answer.summary} />}
        {answer && !answer.summary && (
          <Fault>
            {t(answer.fault ?? { en: 'Stopped. Nothing was changed.', cs: 'Zastaveno. Nic se nezměnilo.' })}
          </Fault>
        )}
      </div>
      <Buttons>
        <button type="button" className="primary" disabled={!answer?.summary?.changed} onClick={apply}>
          {t({ en: 'Apply', cs: 'Provést' })}
        </button>
      </Buttons>
    </>
  );
}

export function FixAll(): ReactElement {
  // A rule's group counts all the records in view, while the safe fixes keep to the filtered list.
  const rule = getScreen().fixRule;
  const [request] = useState<Request>({ scope: rule ? 'all' : 'listed', operation: { type: 'fix', rule } });
  return (
    <div className="stack">
      <p>
        {rule
          ? ruleName(rule)
          : t({ en: 'The safe fixes, in the listed records', cs: 'Bezpečné opravy v zobrazených záznamech' })}
      </p>
      <Plan request={request} answer={usePlan(request)} />
    </div>
  );
}
