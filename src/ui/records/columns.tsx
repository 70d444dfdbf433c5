import type { ColumnDef } from '@tanstack/react-table';
import type { ReactNode } from 'react';
import type { Label } from '../../record/index.ts';
import type { RecordStatus, Row } from '../../workspace/index.ts';
import { SUMMARY_COLUMNS } from '../../record/index.ts';
import type { IconName } from '../controls/Icon.tsx';
import { Icon } from '../controls/Icon.tsx';
import { SeverityCounts } from '../controls/Severity.tsx';
import { visible } from '../controls/visible.ts';
import { t } from '../translate.ts';
import { getState, workspace } from '../workspace.ts';

export const COLUMN_NAMES = {
  number: { en: 'No.', cs: 'Č.' },
  title: { en: 'Title', cs: 'Název' },
  author: { en: 'Author', cs: 'Autor' },
  year: { en: 'Year', cs: 'Rok' },
  identifier: { en: 'Identifier', cs: 'Identifikátor' },
  problems: { en: 'Problems', cs: 'Problémy' },
  status: { en: 'State', cs: 'Stav' },
} satisfies Record<string, Label>;

/** A second time turns the order round. Problems and edits come with the most first. */
export function sortBy(column: string): Promise<void> {
  const { sort = { column: 'number', descending: false } } = getState().query;
  const descending = sort.column === column ? !sort.descending : column === 'problems' || column === 'status';
  return workspace.setQuery({
    sort: column === 'number' && !descending ? undefined : { column, descending },
  });
}

function titleOf({ cells, unreadable }: Row): ReactNode {
  if (cells.title) return visible(cells.title);
  return (
    <i>
      {t(
        unreadable
          ? { en: 'Unreadable record', cs: 'Nečitelný záznam' }
          : { en: 'No title', cs: 'Bez názvu' },
      )}
    </i>
  );
}

const STATUS_MARKS: Readonly<Record<RecordStatus, readonly [IconName, Label]>> = {
  new: ['plus', { en: 'New', cs: 'Nový' }],
  changed: ['edited', { en: 'Edited', cs: 'Změněný' }],
  exported: ['check', { en: 'Exported', cs: 'Exportovaný' }],
};

function statusMark({ status, edited }: Row, inWords: boolean): ReactNode {
  if (!status) return null;
  const [icon, label] = STATUS_MARKS[status];
  return (
    <span className="state" title={t(label)}>
      <Icon name={icon} label={inWords ? undefined : t(label)} />
      {inWords && t(label)}
      {status === 'new' && edited && <Icon name="edited" label={t(STATUS_MARKS.changed[1])} />}
    </span>
  );
}

function problemsOf({ counts }: Row): ReactNode {
  return counts && <SeverityCounts counts={counts} />;
}

function column(id: string, cell: (row: Row) => ReactNode): ColumnDef<Row> {
  const names: Partial<Record<string, Label>> = COLUMN_NAMES;
  return { id, header: t(names[id] ?? { en: id, cs: id }), cell: ({ row }) => cell(row.original) };
}

/** Beside the editor, a record takes two lines of one column; across the screen, each value has its own. */
export function tableColumns(wide: boolean, own: readonly string[]): ColumnDef<Row>[] {
  const number = column('number', (row) => row.number);
  if (wide) {
    const texts = [...SUMMARY_COLUMNS.slice(1), ...own].map((id) =>
      column(id, ({ cells }) => visible(cells[id] ?? '')),
    );
    return [
      number,
      column('title', titleOf),
      ...texts,
      column('problems', problemsOf),
      column('status', (row) => statusMark(row, true)),
    ];
  }
  const summary = column('title', (row) => (
    <>
      <div className="first-line">{titleOf(row)}</div>
      <div className="second-line">
        <span>{[row.cells.year, row.cells.author || row.cells.identifier].filter(Boolean).join(' · ')}</span>
        {statusMark(row, false)}
        {problemsOf(row)}
      </div>
    </>
  ));
  return [number, summary];
}
