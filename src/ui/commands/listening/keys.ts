import { getScreen } from '../../screen.ts';
import { getState } from '../../workspace.ts';
import { chordOf } from './chords.ts';
import type { Command } from '../command.ts';
import { isEnabled } from '../command.ts';

export { chordOf };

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
    if (isEnabled(command)) void command.run();
  };
  addEventListener('keydown', onKey);
  return () => removeEventListener('keydown', onKey);
}
