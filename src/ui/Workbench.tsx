import type { MouseEvent, ReactElement } from 'react';
import { useEffect, useId, useLayoutEffect } from 'react';
import { keepFocus } from './commands/listening/focus-keeper.ts';
import { listenForKeys } from './commands/listening/keys.ts';
import { WORK_COMMANDS } from './commands/work.ts';
import { useSteps } from './controls/drawing/useSteps.ts';
import { Editor } from './editor/Editor.tsx';
import { Divider } from './panes/Divider.tsx';
import { PaneTabs, TAB_LABELS } from './panes/PaneTabs.tsx';
import { arrangePanes, showPane, usePanes } from './panes/arrangement.ts';
import { Preview } from './preview/Preview.tsx';
import { Problems } from './problems/Problems.tsx';
import { Records } from './records/Records.tsx';
import { useScreen } from './screen.ts';
import { t } from './translate.ts';

/** Where the list is a tab, a tap on a record opens it. */
function openTapped({ target }: MouseEvent): void {
  if (target instanceof Element && target.closest('.records td:not(.select)')) showPane('editor');
}

/** A pane out of view is hidden by CSS and stays drawn, so that it keeps its state and its announcements. */
export function Workbench(): ReactElement {
  const { panes, shown } = usePanes();
  const many = panes.includes('records');
  const tabbed = useScreen((screen) => screen.tabbed);
  const id = useId();
  const wide = useScreen((screen) => screen.wideTable);
  useLayoutEffect(arrangePanes, []);
  useEffect(() => listenForKeys(WORK_COMMANDS), []);
  useEffect(keepFocus, []);
  const step = useSteps(4);
  const [preview, problems] = [shown.includes('preview'), shown.includes('problems')];
  return (
    <>
      {tabbed && <PaneTabs panel={id} />}
      <div
        id={id}
        className="workbench"
        data-table={many ? (wide ? 'wide' : 'narrow') : 'none'}
        data-shown={shown.join(' ')}
        {...(tabbed && {
          role: 'tabpanel',
          'aria-label': t(TAB_LABELS[shown[0] ?? 'editor']),
          onClick: openTapped,
        })}
      >
        {many && (step > 3 ? <Records /> : <div className="records" />)}
        {shown.includes('records') && shown.length > 1 && <Divider part={wide ? 'table' : 'list'} />}
        <div className="record-panes">
          <Editor />
          {shown.includes('editor') && (preview || problems) && <Divider part="side" />}
          <div className="side">
            {step > 1 && <Preview />}
            {step > 2 && preview && problems && <Divider part="problems" />}
            {step > 2 && <Problems />}
          </div>
        </div>
      </div>
    </>
  );
}
