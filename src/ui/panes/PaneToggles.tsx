import type { ReactElement } from 'react';
import type { Pane } from '../../workspace/index.ts';
import { t } from '../translate.ts';
import { TOGGLE_LABELS, togglePane, usePanes } from './arrangement.ts';

/** Each pane's place in a picture of the window. */
const SHAPES: Readonly<Record<Pane, string>> = {
  records: 'M1.5 3h4v10h-4z',
  editor: 'M5.5 3h4v10h-4z',
  preview: 'M9.5 3h5v5h-5z',
  problems: 'M9.5 8h5v5h-5z',
};

export function PaneToggles(): ReactElement {
  const { panes, shown } = usePanes();
  return (
    <span className="pane-toggles">
      {panes.map((pane) => (
        <button
          key={pane}
          className="quiet square"
          aria-label={t(TOGGLE_LABELS[pane])}
          title={t(TOGGLE_LABELS[pane])}
          aria-pressed={shown.includes(pane)}
          onClick={() => togglePane(pane)}
        >
          <svg className="icon" viewBox="0 0 16 16" aria-hidden>
            <path d="M1.5 3h13v10h-13z" />
            <path d={SHAPES[pane]} />
          </svg>
        </button>
      ))}
    </span>
  );
}
