import type { ReactElement } from 'react';
import { memo } from 'react';
import type { FileSummary } from '../../workspace/index.ts';
import { fileLabel } from '../../workspace/index.ts';
import { fileCommands } from '../commands/files.ts';
import { ActionMenu } from '../controls/ActionMenu.tsx';
import { Icon } from '../controls/Icon.tsx';
import { SeverityCounts } from '../controls/Severity.tsx';
import { count, t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';

/** Spared the redrawing that the counts get several times a second while a file is checked. */
const FileMenu = memo(function FileMenu({
  id,
  name,
}: {
  readonly id: number;
  readonly name: string;
}): ReactElement {
  return (
    <ActionMenu
      label={t({ en: 'Actions for {name}', cs: 'Akce pro soubor {name}' }, { name })}
      className="quiet square"
      groups={() => [Object.values(fileCommands(id))]}
    >
      <Icon name="more" />
    </ActionMenu>
  );
});

function FileState({ unexported, exported }: FileSummary): ReactElement | null {
  if (unexported + exported === 0) return null;
  const label = t(
    unexported > 0
      ? {
          en: 'Changes not exported: {#count}',
          cs: '{#count} {count|neexportovaná změna|neexportované změny|neexportovaných změn}',
        }
      : { en: 'All changes exported', cs: 'Všechny změny exportovány' },
    { count: unexported },
  );
  return (
    <span className="state" title={label}>
      <Icon name={unexported > 0 ? 'edited' : 'check'} label={label} />
    </span>
  );
}

/** The open files. The chosen one is what the list, the problems, batch changes and the export mean. */
export function Files(): ReactElement {
  const files = useWorkspace((state) => state.files);
  const summaries = useWorkspace((state) => state.overview.files);
  const chosen = useWorkspace((state) => state.query.file);
  return (
    <ul className="files" aria-label={t({ en: 'Files', cs: 'Soubory' })}>
      {files.length > 1 && (
        <li>
          <button
            className="text"
            aria-pressed={chosen === undefined}
            onClick={() => void workspace.chooseFile(undefined)}
          >
            <span className="file-name">{t({ en: 'All files', cs: 'Všechny soubory' })}</span>{' '}
            <span className="hint">{count(summaries.reduce((sum, { records }) => sum + records, 0))}</span>
          </button>
        </li>
      )}
      {files.map((file) => {
        const [name, summary] = [t(fileLabel(file, files)), summaries.find(({ id }) => id === file.id)];
        return (
          <li key={file.id}>
            <button
              className="text"
              title={name}
              aria-pressed={chosen === file.id || files.length === 1}
              onClick={() => void workspace.chooseFile(file.id)}
            >
              <span className="file-name">{name}</span>{' '}
              {summary && (
                <>
                  <span className="hint">{count(summary.records)}</span>{' '}
                  <span className="file-facts">
                    <FileState {...summary} />
                    <SeverityCounts counts={{ ...summary.problems, notice: 0 }} />
                  </span>
                </>
              )}
            </button>
            <FileMenu id={file.id} name={name} />
            {summary?.fault && <p className="fault">{t(summary.fault)}</p>}
          </li>
        );
      })}
    </ul>
  );
}
