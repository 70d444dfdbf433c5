import { isTextControl, isWaiting } from '../../editor/places.ts';
import { getScreen } from '../../screen.ts';
import { getState, workspace } from '../../workspace.ts';
import { chordOf } from './chords.ts';

// While another record is on its way to the screen, the keys typed are meant for it. An unseen text area takes
// them, dead keys and all, and they are played back once the focus is in that record.

type Held = string | KeyboardEventInit | DataTransfer;

/** A form that takes longer than this to draw has failed to. */
const LONGEST_WAIT_MILLISECONDS = 10_000;

function focused(): Element | null {
  const active = document.activeElement;
  return active?.shadowRoot?.activeElement ?? active;
}

function pressTab(backwards: boolean): void {
  const stops = [
    ...document.querySelectorAll<HTMLElement>('.form .stop:not([tabindex="-1"]), .add-field input'),
  ];
  const at = stops.findIndex((stop) => stop === document.activeElement);
  if (at >= 0) stops[at + (backwards ? -1 : 1)]?.focus();
}

/** A synthetic key does nothing by itself, so typing, pasting, Tab and Backspace are done here. */
function play(key: Held): void {
  const target = focused() ?? document.body;
  const takesText = isTextControl(target) || (target instanceof HTMLElement && target.isContentEditable);
  if (typeof key === 'string') return void (takesText && document.execCommand('insertText', false, key));
  if (key instanceof DataTransfer) {
    const init = { clipboardData: key, bubbles: true, cancelable: true, composed: true };
    return void (target.dispatchEvent(new ClipboardEvent('paste', init)) && play(key.getData('text/plain')));
  }
  const event = new KeyboardEvent('keydown', { ...key, bubbles: true, cancelable: true, composed: true });
  if (!target.dispatchEvent(event)) return;
  if (key.key === 'Tab') pressTab(key.shiftKey === true);
  else if (key.key === 'Backspace' && takesText) document.execCommand('delete');
}

export function holdKeys(): void {
  const held: Held[] = [];
  const catcher = Object.assign(document.createElement('textarea'), {
    className: 'unseen key-catcher',
    tabIndex: -1,
  });
  let [before, deadline]: [Element | null, number] = [null, 0];
  const takeText = (): void => {
    held.push(...catcher.value);
    catcher.value = '';
  };

  const playBack = async (): Promise<void> => {
    // A key that is played back may send for yet another record.
    while (!catcher.isConnected) {
      const key = held.shift();
      if (key === undefined) return;
      play(key);
      // React draws what the key changed before the next one is played.
      await Promise.resolve();
    }
  };
  const release = (): void => {
    if (!catcher.isConnected || getState().arriving) return;
    const hasFocus = document.activeElement === catcher;
    if (hasFocus && isWaiting(getState().focusRequest) && Date.now() < deadline)
      return void setTimeout(release, 10);
    takeText();
    catcher.remove();
    const fallback =
      before?.isConnected && before !== document.body ? before : document.querySelector('.form');
    if (hasFocus && fallback instanceof HTMLElement) fallback.focus({ preventScroll: true });
    void playBack();
  };

  catcher.onblur = (): void => queueMicrotask(release);
  catcher.onpaste = (event): void => {
    // Files are opened whatever is on the screen.
    if (event.clipboardData?.files.length !== 0) return;
    event.preventDefault();
    event.stopPropagation();
    takeText();
    const copy = new DataTransfer();
    for (const type of event.clipboardData.types) copy.setData(type, event.clipboardData.getData(type));
    held.push(copy);
  };
  catcher.onkeydown = (event): void => {
    const { key, code, ctrlKey, metaKey, altKey, shiftKey, repeat, isComposing } = event;
    const isText = [...key].length === 1 && (!(ctrlKey || metaKey || altKey) || chordOf(event) === undefined);
    const isPaste = key === 'Insert' ? shiftKey : code === 'KeyV' && (ctrlKey || metaKey) && !altKey;
    event.stopPropagation();
    if (isText || isPaste || isComposing || /^(Dead|Shift|Control|Alt|AltGraph|Meta|F5|F11|F12)$/.test(key))
      return;
    event.preventDefault();
    takeText();
    // A key held down must not run on after it is let go.
    if (!repeat) held.push({ key, code, ctrlKey, metaKey, altKey, shiftKey });
  };
  workspace.store.subscribe(({ arriving }, old) => {
    if (arriving === old.arriving) return;
    deadline = Date.now() + LONGEST_WAIT_MILLISECONDS;
    if (!arriving) return void setTimeout(release);
    if (catcher.isConnected || getScreen().dialog) return;
    before = focused();
    document.body.append(catcher);
    catcher.focus({ preventScroll: true });
  });
}
