import type { ReactElement } from 'react';
import { useCallback } from 'react';
import { useForm } from 'react-hook-form';
import type { Column, TableFormat } from '../../formats/index.ts';
import { loadTableReading, loadTableWriting } from '../../formats/index.ts';
import type { Inspection } from '../../inspect/index.ts';
import type { Flavour } from '../../record/index.ts';
import { layoutOf } from '../../spec/index.ts';
import type { Scope } from '../../workspace/index.ts';
import { IconButton } from '../controls/Icon.tsx';
import { splitPaths } from '../controls/split-paths.ts';
import { Buttons, Fault, Labelled, finishing } from '../dialogs/parts.tsx';
import { NO_PATH } from '../names.ts';
import { count, t } from '../translate.ts';
import { getState, workspace } from '../workspace.ts';
import './tables.css';
import { useAnswer } from './useAnswer.ts';

type Tables = Awaited<ReturnType<typeof loadTableWriting>> & Awaited<ReturnType<typeof loadTableReading>>;

interface Choices {
  format: TableFormat;
  scope: 'all' | 'listed' | 'selection';
  paths: string;
}

function nameOf({ tag, codes, positions }: Column, { result, resultSpecification }: Inspection): string {
  const field = resultSpecification.fields.get(tag);
  const subfield = field?.subfields?.get(codes);
  const layout = subfield ? subfield.layout : field && layoutOf(field, result.leader, '');
  const position = layout?.positions.find(({ start }) => start === positions?.start);
  const names = [position ? undefined : field, position ?? subfield].flatMap((one) =>
    one ? t(one.short ?? one.label) : [],
  );
  return [...new Set(names)].join(': ');
}

function ExportForm({ tables }: { readonly tables: Tables }): ReactElement {
  const { settings, current, selection, overview } = getState();
  const inspection = current?.inspection;
  const flavour: Flavour = inspection?.resultSpecification.flavour ?? 'marc21-bib';
  const usual = tables.defaultColumns(flavour).join(', ');
  const { register, handleSubmit, watch, setValue } = useForm<Choices>({
    defaultValues: {
      format: settings.tableFormat,
      scope:
        selection.size > 1
          ? 'selection'
          : overview.listed > 0 && overview.listed < overview.total
            ? 'listed'
            : 'all',
      paths: settings.tableColumns[flavour]?.join(', ') ?? usual,
    },
  });
  const paths = splitPaths(watch('paths'));
  const setPaths = (next: readonly string[]): void => setValue('paths', next.join(', '));
  const wrong = paths.find((path) => !tables.parseColumn(path));

  async function write({ format, scope }: Choices): Promise<void> {
    await workspace.updateSettings({
      tableFormat: format,
      tableColumns: { ...settings.tableColumns, [flavour]: paths },
    });
    const records: Scope = scope === 'selection' ? [...selection] : scope;
    await workspace.exportRecords({ format, columns: paths, scope: records });
  }

  return (
    <form className="stack" onSubmit={handleSubmit(finishing(write))}>
      <div className="inputs">
        <Labelled label={{ en: 'Format', cs: 'Formát' }}>
          <select autoFocus {...register('format')}>
            <option value="xlsx">Excel (.xlsx)</option>
            <option value="csv">CSV (.csv)</option>
          </select>
        </Labelled>
        <Labelled label={{ en: 'Records', cs: 'Záznamy' }}>
          <select {...register('scope')}>
            <option value="all">
              {t({ en: 'All', cs: 'Všechny' })} ({count(overview.total)})
            </option>
            {overview.listed < overview.total && (
              <option value="listed">
                {t({ en: 'Listed', cs: 'Zobrazené' })} ({count(overview.listed)})
              </option>
            )}
            {selection.size > 0 && (
              <option value="selection">
                {t({ en: 'Selected', cs: 'Vybrané' })} ({count(selection.size)})
              </option>
            )}
          </select>
        </Labelled>
        <Labelled label={{ en: 'Add a column', cs: 'Přidat sloupec' }}>
          <select value="" onChange={({ target }) => setPaths([...paths, target.value])}>
            <option value="" />
            {tables
              .targetsFor(flavour)
              .filter(({ path }) => !paths.includes(path) && tables.parseColumn(path))
              .map(({ path, label }) => (
                <option key={path} value={path}>
                  {t(label)} ({path})
                </option>
              ))}
          </select>
        </Labelled>
      </div>
      <Labelled
        label={{
          en: 'Columns in order, such as 001, 245$a, 008/35-37',
          cs: 'Sloupce v pořadí, např. 001, 245$a, 008/35-37',
        }}
      >
        <textarea
          className="column-paths"
          rows={2}
          spellCheck={false}
          aria-invalid={!!wrong}
          {...register('paths')}
        />
      </Labelled>
      <Fault>{wrong && t(NO_PATH, { wrong })}</Fault>
      <div className="table-box">
        <table className="column-list">
          <thead>
            <tr>
              <th scope="col" className="path">
                {t({ en: 'Column', cs: 'Sloupec' })}
              </th>
              <th scope="col">{t({ en: 'Holds', cs: 'Obsah' })}</th>
              <th scope="col">{t({ en: 'In this record', cs: 'V tomto záznamu' })}</th>
              <td className="action" />
            </tr>
          </thead>
          <tbody>
            {paths.map((path) => {
              const column = tables.parseColumn(path);
              const [name, cell] =
                column && inspection
                  ? [nameOf(column, inspection), tables.cellOf(inspection.result, column)]
                  : [];
              return (
                <tr key={path}>
                  <th scope="row">
                    <code>{path}</code>
                  </th>
                  <td className="hint" title={name}>
                    {name}
                  </td>
                  <td title={cell}>{cell}</td>
                  <td>
                    <IconButton
                      icon="close"
                      label={t({ en: 'Remove the column {path}', cs: 'Odstranit sloupec {path}' }, { path })}
                      onClick={() => setPaths(paths.filter((other) => other !== path))}
                    />
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <div className="table-footer">
        <button type="button" disabled={paths.join(', ') === usual} onClick={() => setValue('paths', usual)}>
          {t({ en: 'Usual columns', cs: 'Obvyklé sloupce' })}
        </button>
        <span className="spring" />
        <Buttons>
          <button className="primary" disabled={!!wrong || paths.length === 0}>
            {t({ en: 'Export', cs: 'Exportovat' })}
          </button>
        </Buttons>
      </div>
    </form>
  );
}

/** Asks for the columns of a table with a row for each record, and remembers them. */
export function TableExport(): ReactElement {
  const tables = useAnswer(
    useCallback(async () => ({ ...(await loadTableReading()), ...(await loadTableWriting()) }), []),
  );
  return <>{tables && <ExportForm tables={tables} />}</>;
}
