import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { FORMAT_NAMES } from '../names.ts';
import { t } from '../translate.ts';
import { fileLabel, fileOf } from '../../workspace/index.ts';
import { useWorkspace } from '../workspace.ts';
import { helpAt } from './help.ts';

/** Until there is a cursor: the record's file, and what it was read as. */
function Origin(): ReactElement {
  const text = useWorkspace(({ current, overview, files }) => {
    const summary = current && overview.files.find(({ id }) => id === fileOf(current.id));
    const file = files.find(({ id }) => id === summary?.id);
    const format =
      summary?.format &&
      t({ en: 'Read as: {name}', cs: 'Načteno jako: {name}' }, { name: FORMAT_NAMES[summary.format] });
    return [file && t(fileLabel(file, files)), format].filter(Boolean).join(' · ');
  });
  return (
    <div className="help">
      <div>{text}</div>
    </div>
  );
}

export function CursorHelp(): ReactElement {
  const help = useWorkspace(
    useShallow(({ current, cursor }) => {
      const { state, inspection } = current ?? {};
      const found = state && inspection && cursor && helpAt(state.record, inspection, cursor);
      return found && { ...found, facts: found.facts.map((fact) => ` · ${fact}`).join('') };
    }),
  );
  if (!help) return <Origin />;
  return (
    <div className="help" title={[help.description, help.example].filter(Boolean).join('\n')}>
      <div>
        <code>{help.place}</code> <strong>{help.name}</strong>
        {help.facts}
        {help.example && (
          <>
            {' · '}
            <code className="example">{help.example}</code>
          </>
        )}
      </div>
      <div>{help.description}</div>
    </div>
  );
}
