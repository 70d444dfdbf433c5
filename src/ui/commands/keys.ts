import { getScreen } from '../screen.ts';
import { getState } from '../workspace.ts';
import type { Command } from './command.ts';

/** The keys as commands name them. Undefined for those that type a character with AltGr or a dead key. */
export function chordOf(event: KeyboardEvent): string | undefined {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (!key || event.isComposing || (ctrlKey && altKey) || event.getModifierState('AltGraph'))
    return undefined;
  // The layout names the letter, as Czech keyboards swap Y and Z; on a Cyrillic one its place has to.
  const latin = /^[^\0-\u024f]$/.test(key) ? code.replace('Key', '') : key;
  const name = latin === ' ' ? 'Space' : latin.length === 1 ? latin.toUpperCase() : latin;
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', name]
    .filter(Boolean)
    .join('+');
}

function isInScope({ scope }: Command, target: EventTarget | null): boolean {
  if (!scope || !(target instanceof Element)) return !scope;
  if (scope === 'form') return target.closest('.row') !== null;
  // An empty input has no undo of its own to keep the keys for.
  return (
    scope === 'record' && !(target.matches('[data-own-undo]') && 'value' in target && target.value !== '')
  );
}

/** Returns the way to stop listening. */
export function listenForKeys(commands: readonly Command[]): () => void {
  const onKey = (event: KeyboardEvent): void => {
    const chord = chordOf(event);
    if (!chord || event.defaultPrevented || getScreen().dialog || getState().displaced) return;
    const command = commands.find((one) => one.keys?.includes(chord) && isInScope(one, event.target));
    if (!command) return;
    event.preventDefault();
    if (command.enabled?.() !== false) void command.run();
  };
  addEventListener('keydown', onKey);
  return () => removeEventListener('keydown', onKey);
}
