import type { ReactElement } from 'react';
import { useWorkspace } from '../../workspace/store.ts';
import { helpAt } from './help.ts';

export function CursorHelp(): ReactElement {
  const current = useWorkspace((state) => state.current);
  const cursor = useWorkspace((state) => state.cursor);
  const help =
    current?.state &&
    current.inspection &&
    cursor &&
    helpAt(current.state.record, current.inspection, cursor);
  if (!help) return <div className="help" />;
  return (
    <div className="help" title={[help.description, help.example].filter(Boolean).join('\n')}>
      <div>
        <code>{help.place}</code> <strong>{help.name}</strong>
        {help.facts.map((fact) => ` · ${fact}`)}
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
