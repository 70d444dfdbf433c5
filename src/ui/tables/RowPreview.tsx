import type { ReactElement } from 'react';
import { useCallback, useState } from 'react';
import type { Row } from '../../formats/index.ts';
import type { TablePlan, TableRecord } from '../../inspect/index.ts';
import { loadTableImport } from '../../inspect/index.ts';
import { formatRecord, settle } from '../../record/index.ts';
import { SeverityIcon } from '../controls/Severity.tsx';
import { t } from '../translate.ts';
import { workspace } from '../workspace.ts';
import { useAnswer } from './useAnswer.ts';

const SHOWN_ROWS = 20;

/** The records that a sheet's first rows would become, one at a time. */
export function RowPreview({
  top,
  plan,
}: {
  readonly top: readonly Row[];
  readonly plan: TablePlan;
}): ReactElement {
  const [wanted, setWanted] = useState(0);
  const records = useAnswer(
    useCallback(async () => {
      const { sheetRecords } = await loadTableImport();
      const rows = top.filter(({ number }) => number > plan.mapping.headerRow).slice(0, SHOWN_ROWS);
      const made: TableRecord[] = [];
      for await (const batch of sheetRecords({ rows: [rows] }, plan, await workspace.rowSettings()))
        made.push(...batch);
      return made;
    }, [top, plan]),
  );
  const last = (records?.length ?? 0) - 1;
  const at = Math.min(wanted, last);
  const record = records?.[at];
  const label = t({ en: 'Preview of the record', cs: 'Náhled záznamu' });
  return (
    <section className="row-preview" aria-label={label}>
      <p className="inline">
        <strong>
          {record
            ? t({ en: 'Record from row {row}', cs: 'Záznam z řádku {row}' }, { row: record.row })
            : label}
        </strong>
        <span className="spring" />
        <button type="button" className="small" disabled={at <= 0} onClick={() => setWanted(at - 1)}>
          {t({ en: 'Previous', cs: 'Předchozí' })}
        </button>
        <button type="button" className="small" disabled={at >= last} onClick={() => setWanted(at + 1)}>
          {t({ en: 'Next', cs: 'Další' })}
        </button>
      </p>
      <div className="table-box" tabIndex={0}>
        {record?.notes.map(({ severity, message }, index) => (
          <p key={index} className="row-note">
            <SeverityIcon severity={severity} /> {t(message)}
          </p>
        ))}
        {record &&
          formatRecord(settle(record.state.record).record).map((line, index) => (
            <code key={index}>{line}</code>
          ))}
        {records?.length === 0 && (
          <p className="hint">
            {t({
              en: 'Choose a field for at least one column that has values.',
              cs: 'Zvolte pole alespoň pro jeden vyplněný sloupec.',
            })}
          </p>
        )}
      </div>
    </section>
  );
}
