import { flexRender, getCoreRowModel, useReactTable } from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import type { MouseEvent, ReactElement } from 'react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { SUMMARY_COLUMNS } from '../../record/index.ts';
import { Icon } from '../controls/Icon.tsx';
import { count, t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';
import { sortBy, tableColumns } from './columns.tsx';
import { onTableKey, selectUpTo } from './table-keys.ts';
import { useRows } from './useRows.ts';

/** Browsers cannot scroll through more, so a longer list comes in parts. */
const PART_ROWS = 300_000;
const HEAD_HEIGHT = 26;

export function RecordTable({ wide }: { readonly wide: boolean }): ReactElement {
  const listed = useWorkspace((state) => state.overview.listed);
  const total = useWorkspace((state) => state.overview.total);
  const sort = useWorkspace((state) => state.query.sort);
  const file = useWorkspace((state) => state.query.file);
  const selection = useWorkspace((state) => state.selection);
  const currentId = useWorkspace((state) => state.current?.id);
  const own = useWorkspace((state) => state.settings.columns);
  const scroller = useRef<HTMLDivElement>(null);
  const [part, setPart] = useState(0);
  const parts = Math.ceil(listed / PART_ROWS);
  const first = Math.max(Math.min(part, parts - 1), 0) * PART_ROWS;
  const height = wide ? 26 : 42;

  const virtualizer = useVirtualizer({
    count: Math.min(listed - first, PART_ROWS),
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 8,
    scrollPaddingEnd: HEAD_HEIGHT,
  });
  const items = virtualizer.getVirtualItems();
  const wanted = useMemo(() => [...SUMMARY_COLUMNS, ...own], [own]);
  const { start, rows } = useRows(
    first + (items[0]?.index ?? 0),
    first + (items.at(-1)?.index ?? -1) + 1,
    wanted,
  );
  const columns = useMemo(() => tableColumns(wide, own), [wide, own]);
  const table = useReactTable({
    data: rows,
    columns,
    getCoreRowModel: getCoreRowModel(),
    getRowId: ({ id }) => `${id}`,
    autoResetAll: false,
  });

  useEffect(() => virtualizer.measure(), [virtualizer, height]);
  useEffect(() => virtualizer.scrollToOffset(0), [virtualizer, sort]);
  useEffect(() => {
    void workspace
      .ask()
      .rowOf(currentId ?? -1)
      .then((row) => {
        if (row < 0) return;
        setPart(Math.floor(row / PART_ROWS));
        virtualizer.scrollToIndex(row % PART_ROWS);
      });
  }, [virtualizer, currentId, wide, file]);

  const onRowClick = (event: MouseEvent, id: number, row: number): void => {
    const toggles = event.ctrlKey || event.metaKey || event.target instanceof HTMLInputElement;
    void (event.shiftKey
      ? selectUpTo(row)
      : toggles
        ? workspace.selectRows(!selection.has(id), row, row + 1)
        : workspace.showRecord(id));
  };
  const [sorted, descending] = [sort?.column ?? 'number', sort?.descending];

  return (
    <>
      <div ref={scroller} className="scroll">
        <table
          role="grid"
          tabIndex={0}
          data-entrance
          aria-label={t({ en: 'Open records', cs: 'Otevřené záznamy' })}
          aria-rowcount={listed + 1}
          aria-multiselectable
          aria-activedescendant={rows.some(({ id }) => id === currentId) ? `record-${currentId}` : undefined}
          style={{ ['--digits' as string]: String(total).length, ['--row' as string]: `${height}px` }}
          onKeyDown={onTableKey}
        >
          <thead>
            <tr aria-rowindex={1}>
              <td className="select">
                <input
                  type="checkbox"
                  aria-label={t({ en: 'Select all listed', cs: 'Vybrat vše zobrazené' })}
                  checked={listed > 0 && selection.size >= listed}
                  onChange={({ target }) => void workspace.selectRows(target.checked)}
                />
              </td>
              {table.getFlatHeaders().map(({ id, column, getContext }) => (
                <th
                  key={id}
                  scope="col"
                  data-column={id}
                  aria-sort={id === sorted ? (descending ? 'descending' : 'ascending') : undefined}
                >
                  <button className="text" onClick={() => void sortBy(id)}>
                    {flexRender(column.columnDef.header, getContext())}
                    {id === sort?.column && <Icon name={descending ? 'down' : 'up'} />}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody style={{ height: virtualizer.getTotalSize() }}>
            {table.getRowModel().rows.map(({ index, original: { id, number }, getAllCells }) => (
              <tr
                key={id}
                id={`record-${id}`}
                aria-rowindex={start + index + 2}
                aria-selected={selection.has(id)}
                aria-current={id === currentId}
                style={{ top: (start + index - first) * height }}
                onClick={(event) => onRowClick(event, id, start + index)}
              >
                <td className="select">
                  <input
                    type="checkbox"
                    tabIndex={-1}
                    readOnly
                    aria-label={t({ en: 'Select record {number}', cs: 'Vybrat záznam {number}' }, { number })}
                    checked={selection.has(id)}
                  />
                </td>
                {getAllCells().map(({ id: cell, column, getContext }) => (
                  <td key={cell} data-column={column.id}>
                    {flexRender(column.columnDef.cell, getContext())}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {listed === 0 && (
          <p className="empty">{t({ en: 'No record matches.', cs: 'Žádný záznam neodpovídá.' })}</p>
        )}
      </div>
      {parts > 1 && (
        <select
          aria-label={t({ en: 'Part of the list', cs: 'Část seznamu' })}
          value={first / PART_ROWS}
          onChange={({ target }) => setPart(Number(target.value))}
        >
          {Array.from({ length: parts }, (_, at) => (
            <option key={at} value={at}>
              {count(at * PART_ROWS + 1)}–{count(Math.min((at + 1) * PART_ROWS, listed))}
            </option>
          ))}
        </select>
      )}
    </>
  );
}
