import type { ReactElement } from 'react';
import type { Label } from '../../record/index.ts';
import type { Query } from '../../workspace/index.ts';
import type { Command } from '../commands/command.ts';
import { EXPORT_LISTED } from '../commands/general.ts';
import { FINDING_COMMANDS, LIST_COMMANDS, TABLE_COMMANDS } from '../commands/records.ts';
import { ActionMenu } from '../controls/ActionMenu.tsx';
import { Boundary } from '../controls/Boundary.tsx';
import { Icon, IconButton } from '../controls/Icon.tsx';
import { useSteps } from '../controls/drawing/useSteps.ts';
import { ruleName } from '../problems/rule-names.ts';
import { useScreen } from '../screen.ts';
import { count, t } from '../translate.ts';
import { getState, useWorkspace, workspace } from '../workspace.ts';
import { Conditions } from './Conditions.tsx';
import { Files } from './Files.tsx';
import { RecordTable } from './RecordTable.tsx';
import { COLUMN_NAMES, sortBy } from './columns.tsx';

const TITLE = { en: 'Records', cs: 'Záznamy' };

const STATUS_FILTERS: Readonly<Record<NonNullable<Query['status']> | '', Label>> = {
  '': { en: 'All', cs: 'Vše' },
  unexported: { en: 'Not exported', cs: 'K exportu' },
  new: { en: 'New', cs: 'Nové' },
  changed: { en: 'Changed', cs: 'Změněné' },
  exported: { en: 'Exported', cs: 'Exportované' },
};

const EXPORT_SELECTION: Command = {
  label: { en: 'Export the selection (.mrc)', cs: 'Exportovat výběr (.mrc)' },
  enabled: () => getState().selection.size > 0,
  run: () => workspace.exportRecords({ format: 'mrc', scope: [...getState().selection] }),
};

function sortCommands(): Command[] {
  const own = getState().settings.columns.map((path) => [path, { en: path, cs: path }] as const);
  return [...Object.entries(COLUMN_NAMES), ...own].map(([column, label]) => ({
    label,
    run: () => sortBy(column),
  }));
}

export function Records(): ReactElement {
  const total = useWorkspace((state) => state.overview.total);
  const listed = useWorkspace((state) => state.overview.listed);
  const query = useWorkspace((state) => state.query);
  const selected = useWorkspace((state) => state.selection.size);
  const wide = useScreen((screen) => screen.wideTable);
  const step = useSteps(1);
  const search = t({ en: 'Search', cs: 'Hledat' });
  return (
    <section className="records" aria-label={t(TITLE)}>
      <Files />
      <div className="bar">
        <h2>
          {t(TITLE)}{' '}
          <span className="hint">
            {listed === total ? count(total) : `${count(listed)} / ${count(total)}`}
          </span>
        </h2>
        <ActionMenu
          label={t({ en: 'Sort by', cs: 'Řadit podle' })}
          className="quiet square"
          groups={() => [sortCommands()]}
        >
          <Icon name="sort" />
        </ActionMenu>
        <IconButton
          icon={wide ? 'narrow' : 'widen'}
          label={t(TABLE_COMMANDS.widen.label)}
          onClick={TABLE_COMMANDS.widen.run}
        />
        <ActionMenu
          label={t({ en: 'Actions for the list', cs: 'Akce pro seznam' })}
          className="quiet square"
          groups={() => [
            [...Object.values(LIST_COMMANDS), EXPORT_SELECTION],
            Object.values(FINDING_COMMANDS),
            Object.values(TABLE_COMMANDS),
          ]}
        >
          <Icon name="more" />
        </ActionMenu>
        <input
          type="search"
          data-own-undo
          aria-label={search}
          placeholder={`${search} (F3)`}
          value={query.search}
          onChange={({ target }) => void workspace.setQuery({ search: target.value })}
          onKeyDown={({ key }) =>
            ['Enter', 'ArrowDown'].includes(key) &&
            document.querySelector<HTMLElement>('.records table')?.focus()
          }
        />
        <select
          aria-label={t({ en: 'List by state', cs: 'Zobrazit podle stavu' })}
          value={query.status ?? ''}
          onChange={({ target }) =>
            void workspace.setQuery({ status: (target.value || undefined) as Query['status'] })
          }
        >
          {Object.entries(STATUS_FILTERS).map(([status, label]) => (
            <option key={status} value={status}>
              {t(label)}
            </option>
          ))}
        </select>
      </div>
      <Conditions />
      {listed > 0 && listed < total && (
        <p className="filter">
          <button className="link" onClick={EXPORT_LISTED.run}>
            {t(
              { en: 'Export the listed ({count})', cs: 'Exportovat zobrazené ({count})' },
              { count: count(listed) },
            )}
          </button>
        </p>
      )}
      {query.rule && (
        <p className="filter">
          <span>
            {t({ en: 'Only with: {name}', cs: 'Jen s problémem: {name}' }, { name: ruleName(query.rule) })}
          </span>
          <IconButton
            icon="close"
            label={t({ en: 'List all again', cs: 'Zobrazit opět vše' })}
            onClick={() => void workspace.setQuery({ rule: undefined })}
          />
        </p>
      )}
      <Boundary subject={query}>{step > 0 && <RecordTable wide={wide} />}</Boundary>
      {selected > 0 && (
        <p className="filter">
          <span>
            {t(
              {
                en: 'Selected: {#count}',
                cs: '{count|Vybrán|Vybrány|Vybráno} {#count} {count|záznam|záznamy|záznamů}',
              },
              { count: selected },
            )}
          </span>
          <IconButton
            icon="close"
            label={t(TABLE_COMMANDS.selectNone.label)}
            onClick={TABLE_COMMANDS.selectNone.run}
          />
        </p>
      )}
    </section>
  );
}
