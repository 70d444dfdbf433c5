import { describe, expect, it } from 'vitest';
import type { KeyPress } from './chords.ts';
import { chordOf, macChord } from './chords.ts';

const press = (key: string, code: string, held: string): KeyPress => {
  const has = (name: string) => held.split(' ').includes(name);
  return {
    key,
    code,
    ctrlKey: has('Control'),
    metaKey: has('Meta'),
    altKey: has('Alt'),
    shiftKey: has('Shift'),
    isComposing: false,
    getModifierState: has,
  };
};

describe('chordOf', () => {
  it.each([
    ['Option in Firefox', 'PageDown', 'PageDown', 'Alt AltGraph', 'Alt+PageDown'],
    ['Option in Firefox', 'Delete', 'Delete', 'Alt AltGraph', 'Alt+Delete'],
    ['Option in Safari', 'ArrowDown', 'ArrowDown', 'Alt', 'Alt+ArrowDown'],
    ['a character typed with Option', '@', 'Digit2', 'Alt', undefined],
    ['a no-break space', '\u00a0', 'Space', 'Alt AltGraph', undefined],
    ['an accent', 'Dead', 'KeyE', 'Alt', undefined],
    ['a small letter under ⇧⌘', 'z', 'KeyY', 'Meta Shift', 'Ctrl+Shift+Z'],
    ['the full stop under ⇧⌘', '.', 'Period', 'Meta Shift', 'Ctrl+Shift+.'],
    ['Control', 'h', 'KeyH', 'Control', 'Ctrl+H'],
  ])('on a Mac reads %s: %s', (_, key, code, held, chord) => {
    expect(chordOf(press(key, code, held), true)).toBe(chord);
  });

  it.each([
    ['AltGr on Windows', 'đ', 'KeyS', 'Control Alt', undefined],
    ['AltGr on Linux', 'Delete', 'Delete', 'AltGraph', undefined],
    ['a Czech full stop', ':', 'Period', 'Control Shift', 'Ctrl+Shift+.'],
    ['an English full stop', '>', 'Period', 'Control Shift', 'Ctrl+Shift+.'],
    ['a Cyrillic letter', 'ы', 'KeyS', 'Control', 'Ctrl+S'],
  ])('elsewhere reads %s', (_, key, code, held, chord) => {
    expect(chordOf(press(key, code, held), false)).toBe(chord);
  });
});

it('writes chords with the signs of a Mac, avoiding those that the system keeps', () => {
  const chords = ['Ctrl+Shift+S', 'Alt+Delete', 'F8', 'Ctrl+H', 'Ctrl+Space'];
  expect(chords.map(macChord)).toEqual(['⇧⌘S', '⌥⌦', 'F8', '⌃H', '⌥ArrowDown']);
});
