import type { KeyboardEvent } from 'react';
import { ADD_FIELD, removeFields, removeSubfield } from '../../commands/fields.ts';
import { chordOf } from '../../commands/listening/keys.ts';
import { getScreen, setScreen } from '../../screen.ts';
import { firstValueStop, focusStop, isTextControl, locationOf, stopsIn } from '../places.ts';
import { tabPastPrefilled } from './tab-order.ts';

function caretIsAtEdge(stop: HTMLElement, forward: boolean): boolean {
  if (!isTextControl(stop)) return true;
  const { selectionStart, selectionEnd, value } = stop;
  if (stop.matches('.whole') && selectionStart === 0 && selectionEnd === value.length) return true;
  return forward ? selectionStart === value.length : selectionEnd === 0;
}

function neighbour(row: Element, forward: boolean): Element | null {
  return forward ? row.nextElementSibling : row.previousElementSibling;
}

function moveSideways(stop: HTMLElement, row: Element, forward: boolean): boolean {
  if (!caretIsAtEdge(stop, forward)) return false;
  const stops = stopsIn(row);
  const next =
    stops[stops.indexOf(stop) + (forward ? 1 : -1)] ?? stopsIn(neighbour(row, forward)).at(forward ? 0 : -1);
  focusStop(next, forward ? 'start' : 'end');
  return true;
}

function moveUpOrDown(stop: HTMLElement, row: Element, forward: boolean, marking: boolean): boolean {
  const wrapped =
    stop instanceof HTMLTextAreaElement &&
    stop.offsetHeight > 1.5 * parseFloat(getComputedStyle(stop).lineHeight);
  if (wrapped && !caretIsAtEdge(stop, forward)) return false;
  const positions = marking ? [] : stopsIn(stop.closest('.expanded'));
  const next = neighbour(row, forward);
  const { indicator, field } = locationOf(stop) ?? {};
  const column = indicator ? `[data-indicator="${indicator}"] .stop` : stop.matches('.tag') && '.tag.stop';
  const from = getScreen().markedFrom ?? field;
  focusStop(
    positions[positions.indexOf(stop) + (forward ? 1 : -1)] ??
      ((column && next?.querySelector<HTMLElement>(column)) || firstValueStop(next)),
  );
  if (marking) setScreen({ markedFrom: from });
  return true;
}

/** Returns false for a key that is left to the control. */
function act(chord: string | undefined, stop: HTMLElement, row: Element, repeat: boolean): boolean {
  const marked = getScreen().markedFrom !== undefined;
  switch (chord) {
    case 'ArrowLeft':
    case 'ArrowRight':
      return moveSideways(stop, row, chord === 'ArrowRight');
    case 'ArrowUp':
    case 'ArrowDown':
    case 'Shift+ArrowUp':
    case 'Shift+ArrowDown':
      return moveUpOrDown(stop, row, chord.endsWith('Down'), chord.startsWith('Shift'));
    case 'Tab':
    case 'Shift+Tab':
      return tabPastPrefilled(stop, chord === 'Tab');
    case 'Enter':
    case 'Shift+Enter':
      ADD_FIELD.run();
      return true;
    case 'Escape':
      setScreen({ markedFrom: undefined });
      return marked;
    case 'Ctrl+Space':
      if (stop instanceof HTMLSelectElement) stop.showPicker();
      return true;
    case 'Delete':
      if (marked) removeFields();
      return marked;
    case 'Backspace': {
      // A Mac's "delete" key is Backspace.
      if (marked) return act('Delete', stop, row, repeat);
      // A key held down empties the subfield and stops there.
      const empty =
        !repeat && stop.matches('.subfield > .sizer .stop') && isTextControl(stop) && stop.value === '';
      if (empty) removeSubfield();
      return empty;
    }
    default:
      return false;
  }
}

/** The keys that move through the form by its structure. */
export function onFormKey(event: KeyboardEvent<HTMLElement>): void {
  const form = event.currentTarget;
  // A suggestion that Tab has just accepted may have moved the focus.
  const target = event.key === 'Tab' ? document.activeElement : event.target;
  if (!(target instanceof HTMLElement) || event.defaultPrevented) return;
  const [chord, row] = [chordOf(event.nativeEvent), target.closest('.row')];
  if (target === form && (chord === 'ArrowDown' || chord === 'Enter'))
    focusStop(firstValueStop(form.firstElementChild));
  else if (!row || !target.matches('.stop') || !act(chord, target, row, event.repeat)) return;
  event.preventDefault();
}
