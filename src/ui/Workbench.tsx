import type { ReactElement } from 'react';
import { useEffect } from 'react';
import { keepFocus } from './commands/focus-keeper.ts';
import { listenForKeys } from './commands/keys.ts';
import { WORK_COMMANDS } from './commands/work.ts';
import { useSteps } from './controls/useSteps.ts';
import { Editor } from './editor/Editor.tsx';
import { Preview } from './preview/Preview.tsx';
import { Problems } from './problems/Problems.tsx';
import { Records } from './records/Records.tsx';
import { useScreen } from './screen.ts';
import { hasList, useWorkspace } from './workspace.ts';

export function Workbench(): ReactElement {
  const many = useWorkspace(hasList);
  const wide = useScreen((screen) => screen.wideTable);
  useEffect(() => listenForKeys(WORK_COMMANDS), []);
  useEffect(keepFocus, []);
  const step = useSteps(4);
  return (
    <div className="workbench" data-table={many ? (wide ? 'wide' : 'narrow') : 'none'}>
      {many && step > 3 && <Records />}
      <Editor />
      <div className="side">
        {step > 1 && <Preview />}
        {step > 2 && <Problems />}
      </div>
    </div>
  );
}
