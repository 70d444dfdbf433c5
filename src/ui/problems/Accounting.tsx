import type { ReactElement } from 'react';
import { useEffect, useState } from 'react';
import type { Outcome, Tally } from '../../convert/index.ts';
import { OUTCOME_LABELS, tallyRows } from '../../convert/index.ts';
import { formatLocation } from '../../record/index.ts';
import type { Inspection } from '../../inspect/index.ts';
import { LIST_COMMANDS, RECORD_COMMANDS } from '../commands/records.ts';
import { count, t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';

const OUTCOMES = Object.keys(OUTCOME_LABELS) as Outcome[];

function Totals({ of }: { of(outcome: Outcome): number }): ReactElement {
  return (
    <dl className="totals">
      {OUTCOMES.map((outcome) => (
        <div key={outcome}>
          <dt>{t(OUTCOME_LABELS[outcome])}</dt>
          <dd>{count(of(outcome))}</dd>
        </div>
      ))}
    </dl>
  );
}

function OfRecord({
  inspection: { conversion, settled },
}: {
  readonly inspection: Inspection;
}): ReactElement {
  const fates = conversion?.fates ?? [];
  return (
    <>
      <Totals of={(outcome) => fates.filter((fate) => fate.outcome === outcome).length} />
      <ul>
        {fates
          .filter(({ outcome }) => outcome !== 'converted')
          .map(({ source, outcome, reason }, at) => (
            <li key={at} className="problem">
              <button className="text" onClick={() => workspace.goTo(settled.toDraft(source))}>
                <code>{formatLocation(source)}</code> {t(OUTCOME_LABELS[outcome])}
                {reason && `: ${t(reason)}`}
              </button>
            </li>
          ))}
      </ul>
    </>
  );
}

function OfFile(): ReactElement | undefined {
  const revision = useWorkspace((state) => state.revision);
  const profile = useWorkspace((state) => state.settings.profile);
  const [tally, setTally] = useState<Tally>();
  useEffect(() => {
    void workspace.ask().conversionTally().then(setTally);
  }, [revision, profile]);
  const rows = tally && tallyRows(tally);
  return (
    rows && (
      <>
        <Totals of={(outcome) => rows.reduce((sum, row) => sum + row[outcome], 0)} />
        <table className="tally">
          <thead>
            <tr>
              <th>{t({ en: 'Source', cs: 'Zdroj' })}</th>
              {OUTCOMES.map((outcome) => (
                <th key={outcome}>{t(OUTCOME_LABELS[outcome])}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.tag + row.code}>
                <th scope="row">
                  <code>{formatLocation({ tag: row.tag, code: row.code || undefined })}</code>
                </th>
                {OUTCOMES.map((outcome) => (
                  <td key={outcome}>{row[outcome] > 0 && count(row[outcome])}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </>
    )
  );
}

/** What became of each source subfield, in this record or summed over all. */
export function Accounting(): ReactElement {
  const inspection = useWorkspace((state) => state.current?.inspection);
  const many = useWorkspace((state) => state.overview.total > 1);
  const [asked, setAsked] = useState(false);
  const summed = many && asked;
  const command = summed ? LIST_COMMANDS.convertAll : RECORD_COMMANDS.continueInMarc21;
  return (
    <>
      <p className="buttons">
        {many && (
          <label className="inline hint">
            <input type="checkbox" checked={asked} onChange={({ target }) => setAsked(target.checked)} />
            {t({ en: 'Sum over all records', cs: 'Součet za všechny záznamy' })}
          </label>
        )}
        <button className="small" disabled={!command.enabled()} onClick={command.run}>
          {t(command.label)}
        </button>
      </p>
      {summed ? <OfFile /> : inspection && <OfRecord inspection={inspection} />}
    </>
  );
}
