import { LEADER_TAG } from '../../record/index.ts';
import { PANE_COMMANDS, focusInPane, reachablePanes } from '../panes/arrangement.ts';
import { getScreen, setScreen } from '../screen.ts';
import { getState, workspace } from '../workspace.ts';
import type { Command } from './command.ts';
import { FIELD_COMMANDS, LAYOUT_COMMANDS, SUBFIELD_COMMANDS } from './fields.ts';
import { fileCommands } from './files.ts';
import { CHANGE_TICKS, TAKE_OFFER } from './offers.ts';
import { PROBLEM_COMMANDS } from './problems.ts';
import {
  FINDING_COMMANDS,
  LIST_COMMANDS,
  MOVING_COMMANDS,
  RECORD_COMMANDS,
  TABLE_COMMANDS,
} from './records.ts';

export function returnToRecord(): void {
  workspace.goTo(getState().cursor ?? { tag: LEADER_TAG });
}

function focusNextRegion(): void {
  const panes = reachablePanes();
  const at = panes.findIndex((pane) => document.activeElement?.closest(`.workbench .${pane}`));
  const next = panes[(at + 1) % panes.length] ?? 'editor';
  if (next === 'editor') returnToRecord();
  else focusInPane(next, '[data-entrance]');
}

const VIEW_COMMANDS: readonly Command[] = [
  {
    label: { en: 'Switch between form and text', cs: 'Přepnout formulář a text' },
    keys: ['F2'],
    run() {
      setScreen({ view: getScreen().view === 'form' ? 'text' : 'form' });
      returnToRecord();
    },
  },
  {
    label: { en: 'Next part of the screen', cs: 'Další část obrazovky' },
    keys: ['F6'],
    run: focusNextRegion,
  },
  {
    label: { en: 'List the values at the cursor', cs: 'Nabídnout hodnoty na místě kurzoru' },
    keys: ['Ctrl+Space'],
    scope: 'own',
    run: () =>
      document.activeElement?.dispatchEvent(
        new KeyboardEvent('keydown', { key: ' ', ctrlKey: true, bubbles: true }),
      ),
  },
  {
    label: { en: 'Print the catalogue card', cs: 'Vytisknout katalogizační lístek' },
    run() {
      setScreen({ preview: 'card' });
      setTimeout(print, 100);
    },
  },
];

/** The commands that need an open record. */
export const WORK_COMMANDS: readonly Command[] = [
  ...FIELD_COMMANDS,
  ...SUBFIELD_COMMANDS,
  TAKE_OFFER,
  CHANGE_TICKS,
  ...LAYOUT_COMMANDS,
  ...Object.values(PROBLEM_COMMANDS),
  ...VIEW_COMMANDS,
  ...PANE_COMMANDS,
  ...MOVING_COMMANDS,
  ...[fileCommands()].flatMap(({ rename, close }) => [rename, close]),
  ...[RECORD_COMMANDS, LIST_COMMANDS, FINDING_COMMANDS, TABLE_COMMANDS].flatMap((group): Command[] =>
    Object.values(group),
  ),
];
