import { workspace } from '../../workspace.ts';

/**
 * Ends the edit in progress once the focus has left the form. It waits for the click or the key to end, since
 * assistance changes the list of problems, which may be what is being clicked.
 */
export function finishEditsOnLeaving(): void {
  const check = (): void => {
    if (!document.activeElement?.closest('.form, .text-view, .modal, .popover, .key-catcher'))
      workspace.finishEdit();
  };
  addEventListener('click', check);
  addEventListener('keyup', check);
}
