import { flushSync } from 'react-dom';
import type { Label } from '../../record/index.ts';
import type { Pane } from '../../workspace/index.ts';
import { PANES } from '../../workspace/index.ts';
import type { Command } from '../commands/command.ts';
import { getScreen, setScreen, useScreen } from '../screen.ts';
import { getState, hasList, useWorkspace, workspace } from '../workspace.ts';

const TABLET = '(width <= 1024px)';

const present = (many: boolean): Pane[] => PANES.filter((pane) => many || pane !== 'records');

/** With everything folded, as when the list was the last pane and has gone, the editor shows. */
function unfolded(many: boolean, folded: readonly Pane[]): Pane[] {
  const open = present(many).filter((pane) => !folded.includes(pane));
  return open.length > 0 ? open : ['editor'];
}

/** The panes that there are, and those of them that are in view. */
export function usePanes(): { readonly panes: readonly Pane[]; readonly shown: readonly Pane[] } {
  const many = useWorkspace(hasList);
  const folded = useWorkspace((state) => state.settings.foldedPanes);
  const tab = useScreen((screen) => screen.tabbed && screen.pane);
  const panes = present(many);
  return { panes, shown: tab ? [panes.includes(tab) ? tab : 'editor'] : unfolded(many, folded) };
}

/** The panes that are a tab or are not folded. */
export function reachablePanes(): Pane[] {
  return unfolded(hasList(getState()), getScreen().tabbed ? [] : getState().settings.foldedPanes);
}

export function showPane(pane: Pane): void {
  const { foldedPanes } = getState().settings;
  if (getScreen().pane !== pane) setScreen({ pane });
  if (!getScreen().tabbed && foldedPanes.includes(pane))
    void workspace.updateSettings({ foldedPanes: foldedPanes.filter((other) => other !== pane) });
}

/** Shows the pane first, since a hidden control takes no focus. */
export function focusInPane(pane: Pane, selector: string): void {
  flushSync(() => showPane(pane));
  document.querySelector<HTMLElement>(`.workbench .${pane} ${selector}`)?.focus();
}

/** The last pane in view stays. */
export function togglePane(pane: Pane): void {
  const open = reachablePanes();
  if (getScreen().tabbed || !open.includes(pane)) return showPane(pane);
  const foldedPanes = [...getState().settings.foldedPanes, pane];
  if (open.length > 1) void workspace.updateSettings({ foldedPanes });
}

/** Follows the window's width, and shows the editor when the cursor is sent there. Returns the way to stop. */
export function arrangePanes(): () => void {
  const tablet = matchMedia(TABLET);
  const follow = (): void => setScreen({ tabbed: tablet.matches });
  follow();
  tablet.addEventListener('change', follow);
  const unsubscribe = workspace.store.subscribe(({ focusRequest }, old) => {
    if (focusRequest && focusRequest !== old.focusRequest) showPane('editor');
  });
  return () => {
    tablet.removeEventListener('change', follow);
    unsubscribe();
    setScreen({ pane: 'editor' });
  };
}

export const TOGGLE_LABELS: Readonly<Record<Pane, Label>> = {
  records: { en: 'Show or hide the list', cs: 'Zobrazit či skrýt seznam' },
  editor: { en: 'Show or hide the editor', cs: 'Zobrazit či skrýt editor' },
  preview: { en: 'Show or hide the preview', cs: 'Zobrazit či skrýt náhled' },
  problems: { en: 'Show or hide the problems', cs: 'Zobrazit či skrýt problémy' },
};

export const PANE_COMMANDS: readonly Command[] = [
  ...PANES.map((pane) => ({
    label: TOGGLE_LABELS[pane],
    enabled: () => present(hasList(getState())).includes(pane),
    run: () => togglePane(pane),
  })),
  {
    label: { en: 'Reset the panes', cs: 'Obnovit rozložení panelů' },
    run: () => workspace.updateSettings({ foldedPanes: [], paneSizes: {} }),
  },
];
