import { getScreen } from '../../screen.ts';
import { workspace } from '../../workspace.ts';
import { returnToRecord } from '../work.ts';

/**
 * When a change takes away the control that has the focus, such as the button of a finding that it fixed,
 * the focus goes back to the record. Returns the way to stop.
 */
export function keepFocus(): () => void {
  let focused: Element | null = null;
  let timer: number | undefined;
  const check = (): void => {
    timer = undefined;
    if (!focused || focused.isConnected || getScreen().dialog) return;
    focused = null;
    if (document.activeElement === document.body) returnToRecord();
  };
  const onFocus = (): void =>
    void (focused = document.activeElement?.matches('.key-catcher') ? focused : document.activeElement);
  addEventListener('focusin', onFocus);
  const unsubscribe = workspace.store.subscribe(() => void (timer ??= window.setTimeout(check, 50)));
  return () => {
    removeEventListener('focusin', onFocus);
    clearTimeout(timer);
    unsubscribe();
  };
}
