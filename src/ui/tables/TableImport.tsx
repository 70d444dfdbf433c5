import type { ReactElement } from 'react';
import { useCallback, useState } from 'react';
import { useForm } from 'react-hook-form';
import type { Encoding, Row } from '../../formats/index.ts';
import { ENCODINGS, columnLetters } from '../../formats/index.ts';
import type { TablePlan } from '../../inspect/index.ts';
import { loadTableImport } from '../../inspect/index.ts';
import type { PendingTable } from '../../workspace/index.ts';
import { SeverityIcon } from '../controls/Severity.tsx';
import { Buttons, Labelled, SIGLA, SIGLA_EXAMPLE, finishing } from '../dialogs/parts.tsx';
import { Waiting } from '../dialogs/lazyDialog.tsx';
import { encodingName } from '../names.ts';
import { t } from '../translate.ts';
import { getState, useWorkspace, workspace } from '../workspace.ts';
import { ColumnTargets } from './ColumnTargets.tsx';
import { RowPreview } from './RowPreview.tsx';
import { allTemplates, firstPlan, keepMapping } from './kept-mappings.ts';
import './tables.css';
import { useAnswer } from './useAnswer.ts';

const HEADER_CHOICES = 12;

/** With a path, if an empty one, for each column that any of the rows has. */
function widened(plan: TablePlan, top: readonly Row[]): TablePlan {
  const { paths, headerRow } = plan.mapping;
  const header = top.find(({ number }) => number === headerRow);
  // Cells beyond a header are a sign of a damaged row, which each record should go on reporting.
  const length = header ? header.cells.length : Math.max(...top.map(({ cells }) => cells.length));
  return { ...plan, mapping: { ...plan.mapping, paths: Array.from({ length }, (_, at) => paths[at] ?? '') } };
}

interface SheetProps {
  readonly table: PendingTable;
  readonly sheet: number;
  readonly first: { readonly plan: TablePlan; readonly isKept: boolean };
  /** The choices of sheet and encoding, which start the form afresh. */
  readonly children: ReactElement;
}

function SheetForm({ table, sheet, first, children }: SheetProps): ReactElement {
  const { top = [], rows = 0 } = table.sheets[sheet] ?? {};
  const [plan, setPlan] = useState(() => widened(first.plan, top));
  const { mapping, template } = plan;
  const [asksSigla] = useState(!getState().settings.sigla);
  const { register, handleSubmit } = useForm({ defaultValues: { isKept: first.isKept, sigla: '' } });
  const header = top.find(({ number }) => number === mapping.headerRow);
  const count = rows - top.filter(({ number }) => number <= mapping.headerRow).length;
  const templates = allTemplates().concat(template.id ? [] : template);
  const unread = mapping.paths.flatMap((path, at) => {
    const hasValues = top.some(({ number, cells }) => number > mapping.headerRow && cells[at]?.trim());
    return path || !hasValues ? [] : header?.cells[at]?.trim() || columnLetters(at);
  });

  async function change(next = template, headerRow = mapping.headerRow): Promise<void> {
    const { guessPlan, withTemplate } = await loadTableImport();
    setPlan(
      widened(
        await (headerRow === mapping.headerRow ? withTemplate(plan, next) : guessPlan(top, next, headerRow)),
        top,
      ),
    );
  }

  async function read({ isKept, sigla }: { isKept: boolean; sigla: string }): Promise<void> {
    if (sigla.trim()) await workspace.updateSettings({ sigla: sigla.trim().toUpperCase() });
    if (header && (isKept || first.isKept)) await keepMapping(header.cells, plan, isKept);
    await workspace.importTable(table, sheet, plan);
  }

  return (
    <form className="stack" onSubmit={handleSubmit(finishing(read))}>
      <div className="inputs">
        {children}
        <Labelled label={{ en: 'Header', cs: 'Záhlaví tabulky' }}>
          <select
            value={mapping.headerRow}
            onChange={({ target }) => void change(template, Number(target.value))}
          >
            <option value={0}>{t({ en: 'None', cs: 'Žádné' })}</option>
            {top
              .filter((row, at) => at < HEADER_CHOICES || row === header)
              .map(({ number, cells }) => (
                <option key={number} value={number}>
                  {t({ en: 'Row {number}', cs: 'Řádek {number}' }, { number })}:{' '}
                  {cells.filter(Boolean).join(', ').slice(0, 30)}
                </option>
              ))}
          </select>
        </Labelled>
        <Labelled label={{ en: 'Template', cs: 'Šablona' }}>
          <select
            value={template.id}
            onChange={({ target }) => void change(templates.find(({ id }) => id === target.value))}
          >
            {templates.map(({ id, label }) => (
              <option key={id} value={id}>
                {t(label)}
              </option>
            ))}
          </select>
        </Labelled>
        {asksSigla && (
          <Labelled label={SIGLA}>
            <input
              className="sigla"
              size={12}
              placeholder={t(SIGLA_EXAMPLE)}
              pattern="\s*[A-Za-z]{3}\d{3}\s*"
              title={t(SIGLA_EXAMPLE)}
              {...register('sigla')}
            />
          </Labelled>
        )}
      </div>
      <div className="table-mapping">
        <ColumnTargets
          key={`${mapping.headerRow} ${template.flavour}`}
          top={top}
          plan={plan}
          onChange={(paths) => setPlan({ template, mapping: { ...mapping, paths } })}
        />
        <RowPreview top={top} plan={plan} />
      </div>
      <div className="table-footer">
        {header && (
          <label className="inline">
            <input type="checkbox" {...register('isKept')} />
            {t({ en: 'Keep for tables with this header', cs: 'Zapamatovat pro tabulky s tímto záhlavím' })}
          </label>
        )}
        <p role="status" className="spring">
          {unread.length > 0 && (
            <>
              <SeverityIcon severity="warning" /> {t({ en: 'Not read:', cs: 'Nenačte se:' })}{' '}
              {unread.join(', ')}
            </>
          )}
        </p>
        <Buttons>
          <button autoFocus className="primary" disabled={count === 0 || !mapping.paths.some(Boolean)}>
            {t(
              { en: 'Read {#count} {count|row|rows}', cs: 'Načíst {#count} {count|řádek|řádky|řádků}' },
              { count },
            )}
          </button>
        </Buttons>
      </div>
    </form>
  );
}

function TableForm({ table }: { readonly table: PendingTable }): ReactElement {
  const [wanted, setWanted] = useState(table.firstSheet);
  const start = useAnswer(
    useCallback(
      async () => ({ table, sheet: wanted, first: await firstPlan(table.sheets[wanted]?.top ?? []) }),
      [table, wanted],
    ),
  );
  if (!start) return <Waiting />;
  const { encoding } = start.table.sheets[start.sheet] ?? {};
  return (
    <SheetForm key={`${start.sheet} ${start.table.encoding}`} {...start}>
      <>
        {table.name && <strong className="table-name">{table.name}</strong>}
        {table.sheets.length > 1 && (
          <Labelled label={{ en: 'Sheet', cs: 'List' }}>
            <select value={wanted} onChange={({ target }) => setWanted(Number(target.value))}>
              {table.sheets.map(({ name }, at) => (
                <option key={at} value={at}>
                  {name}
                </option>
              ))}
            </select>
          </Labelled>
        )}
        {encoding && table.name && (
          <Labelled label={{ en: 'Encoding', cs: 'Kódování' }}>
            <select
              value={encoding}
              onChange={({ target }) => void workspace.recodeTable(table, target.value as Encoding)}
            >
              {ENCODINGS.filter((one) => one.startsWith('utf-16') === encoding.startsWith('utf-16')).map(
                (one) => (
                  <option key={one} value={one}>
                    {encodingName(one)}
                  </option>
                ),
              )}
            </select>
          </Labelled>
        )}
      </>
    </SheetForm>
  );
}

/** Asks which column of the first waiting table goes into which field. */
export function TableImport(): ReactElement {
  const [table] = useWorkspace((state) => state.tables);
  return <>{table && <TableForm key={table.id} table={table} />}</>;
}
