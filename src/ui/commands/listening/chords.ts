export const IS_MAC = typeof navigator !== 'undefined' && /^(Mac|iP)/.test(navigator.platform);

export type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey' | 'isComposing' | 'getModifierState'
>;

function typesCharacter(event: KeyPress, mac: boolean): boolean {
  const { key, ctrlKey, altKey } = event;
  if (event.isComposing || key === 'Dead' || (ctrlKey && altKey)) return true;
  // Option is a Mac's Alt and its AltGr in one, and Firefox reports both, so the key has to tell which is meant.
  return mac ? altKey && [...key].length === 1 : event.getModifierState('AltGraph');
}

function nameOf({ key, code, ctrlKey, metaKey, shiftKey }: KeyPress): string {
  if (key === ' ') return 'Space';
  // With Shift, the full stop is `>` or `:` by layout, and stays `.` under ⌘.
  if (code === 'Period' && shiftKey && (ctrlKey || metaKey) && /^[>:]$/.test(key)) return '.';
  // The layout names the letter, as Czech keyboards swap Y and Z; on a Cyrillic one its place has to.
  const latin = /^[^\0-\u024f]$/.test(key) ? code.replace('Key', '').replace('Period', '.') : key;
  return latin.length === 1 ? latin.toUpperCase() : latin;
}

/** The keys as commands name them. Undefined for those that type a character with AltGr, Option or a dead key. */
export function chordOf(event: KeyPress, mac = IS_MAC): string | undefined {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (!key || typesCharacter(event, mac)) return undefined;
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', nameOf(event)]
    .filter(Boolean)
    .join('+');
}

/** macOS keeps ⌘H to hide the window, and ⌘Space and ⌃Space for Spotlight and the keyboard layout. */
const MAC_SUBSTITUTES: Readonly<Record<string, string>> = { 'Ctrl+H': '⌃H', 'Ctrl+Space': '⌥ArrowDown' };

/** A chord as a Mac's menus write it. Delete is ⌦, since the key marked "delete" there is Backspace. */
export function macChord(chord: string): string {
  return (
    MAC_SUBSTITUTES[chord] ??
    chord
      .replace(/^(Ctrl\+)?(Alt\+)?(Shift\+)?/, (_, ctrl?: string, alt?: string, shift?: string) =>
        [alt && '⌥', shift && '⇧', ctrl && '⌘'].join(''),
      )
      .replace('Delete', '⌦')
  );
}
