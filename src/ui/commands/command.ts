import type { Label } from '../../record/index.ts';
import { t } from '../translate.ts';
import { IS_MAC, macChord } from './listening/chords.ts';

/** Something the user can do, from a menu, from the command list or by a key. */
export interface Command {
  readonly label: Label;
  /** Other words, in either language, that find it in the command list. */
  readonly aliases?: readonly string[];
  /** `F7`, `Ctrl+D`, `Alt+Delete`. The first is the one shown. Never Ctrl+Alt, which is AltGr on Windows. */
  readonly keys?: readonly string[];
  /**
   * Where its keys count; everywhere unless given. `form` is the form alone, `record` all but the inputs
   * that are no part of a record, and `own` keys are shown here but heard by the form's controls.
   */
  readonly scope?: 'form' | 'record' | 'own';
  enabled?(): boolean;
  run(): unknown;
}

export function isEnabled(command: Command): boolean {
  return command.enabled?.() !== false;
}

const SIGNS: Readonly<Record<string, string>> = { ArrowUp: '↑', ArrowDown: '↓' };

export function keyName(keys: string): string {
  return (IS_MAC ? macChord(keys) : keys).replace(
    /Arrow\w+|Space/,
    (key) => SIGNS[key] ?? t({ en: 'Space', cs: 'mezerník' }),
  );
}

/** A command's name with its key, for a tooltip. */
export function described({ label, keys }: Command): string {
  return keys?.[0] ? `${t(label)} (${keyName(keys[0])})` : t(label);
}
