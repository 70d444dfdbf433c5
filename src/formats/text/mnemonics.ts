import table from '../../../fieldspecs/reading/mnemonics.json';
import { escapeCharacter, fromHex } from './escapes.ts';

// The character mnemonics of the Library of Congress's MARCMaker, which MarcEdit uses.

function byName(names: Record<string, string>): Map<string, string> {
  return new Map(Object.entries(names).flatMap(([keys, text]) => keys.split(' ').map((key) => [key, text])));
}

const CHARACTERS = byName(table.characters);
const MARKS = byName(table.marks);
const CYRILLIC = byName(table.cyrillic);
const NAMES: Readonly<Record<string, string>> = {
  '&': '{amp}',
  $: '{dollar}',
  '{': '{lcub}',
  '}': '{rcub}',
  '\\': '{bsol}',
};

function character(name: string): string | undefined {
  if (/^U\+[\dA-F]{4}$/.test(name)) return fromHex(name.slice(2));
  // Two digits alone are left as they are: `x^{10}` is likelier than a control character.
  if (/^(0[\dA-F]|[1-7][A-F])$/.test(name)) return fromHex(name);
  const letter = CYRILLIC.get(name.toLowerCase());
  const accent = /^[A-Za-z]/.test(name) ? MARKS.get(name.slice(1)) : undefined;
  return (
    CHARACTERS.get(name) ??
    (/^[A-Z]/.test(name) ? letter?.toUpperCase() : letter) ??
    (accent && name.length > 3 ? (name.charAt(0) + accent).normalize() : undefined)
  );
}

/** As in MARC-8, a diacritic's mnemonic stands before its letter. Braces that spell no mnemonic stay. */
export function readMnemonics(text: string): string {
  if (!text.includes('{')) return text;
  let marks = '';
  const read = text.replace(/\{([\w+]{2,9})\}|[^{]+|\{/g, (whole, name: string | undefined) => {
    const mark = name === undefined ? undefined : MARKS.get(name);
    if (mark !== undefined) {
      marks += mark;
      return '';
    }
    const plain = name === undefined ? whole : (character(name) ?? whole);
    if (marks === '') return plain;
    const [letter = ''] = plain;
    const marked = (letter + marks).normalize() + plain.slice(letter.length);
    marks = '';
    return marked;
  });
  return read + marks;
}

/** The file is UTF-8, so only what the syntax itself uses needs a mnemonic. */
export function writeMnemonics(text: string): string {
  return text.replace(
    /[$\\{}\0-\x1f\ufeff\ud800-\udfff]|&(?=#[xX])/gu,
    (sign) => NAMES[sign] ?? escapeCharacter(sign),
  );
}
