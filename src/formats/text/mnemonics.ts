import table from '../../../fieldspecs/reading/mnemonics.json';
import { encodeUtf8 } from '../bytes.ts';
import { DECODED, composed, decodeMarc8, loadMarc8 } from '../charsets/marc8.ts';
import { escapeCharacter, fromHex } from './escapes.ts';

// The character mnemonics of the Library of Congress's MARCMaker, which MarcEdit uses.

function byName(names: Record<string, string>): Map<string, string> {
  return new Map(Object.entries(names).flatMap(([keys, text]) => keys.split(' ').map((key) => [key, text])));
}

const CHARACTERS = byName(table.characters);
const MARKS = byName(table.marks);
const CYRILLIC = byName(table.cyrillic);
/** The MARC-8 byte of each mnemonic. The table lists a character's names, with its byte in hexadecimal last. */
const BYTES = new Map(
  [...Object.keys(table.characters), ...Object.keys(table.marks)]
    .filter((names) => / [\dA-F]{2}$/.test(names))
    .flatMap((names) => names.split(' ').map((name) => [name, parseInt(names.slice(-2), 16)])),
);
const SCRIPT_SWITCH = /\{(?:esc|1B)\}/;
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

/** Whether the text has an escape, with which MARC-8 turns to another script. */
export function switchesScript(text: string): boolean {
  return SCRIPT_SWITCH.test(text);
}

/** Loads the tables that `readMnemonics` needs for this text. */
export async function loadScripts(text: string): Promise<void> {
  if (!switchesScript(text)) return;
  await loadMarc8(encodeUtf8(/\{(?:esc|1B)\}(?:\$|\{dollar\})/.test(text) ? '\x1b$1' : ''));
}

/**
 * Reads text with escapes to other scripts. After an escape, letters and mnemonics stand for MARC-8 bytes, so
 * they are turned back into bytes and decoded.
 */
function readScripts(text: string): string {
  const codes: number[] = [];
  for (const [whole, name = ''] of text.matchAll(/\{([\w+]{2,9})\}|[^]/gu)) {
    const byte = BYTES.get(name) ?? (/^[\dA-F]{2}$/.test(name) ? parseInt(name, 16) : undefined);
    if (byte !== undefined) codes.push(byte);
    else {
      for (const sign of character(name) ?? whole) {
        const point = sign.codePointAt(0) ?? 0;
        codes.push(point < 0x80 ? point : DECODED + point);
      }
    }
  }
  return decodeMarc8(Uint32Array.from(codes));
}

/** As in MARC-8, a diacritic's mnemonic stands before its letter. Braces that spell no mnemonic stay. */
export function readMnemonics(text: string): string {
  if (!text.includes('{')) return text;
  if (switchesScript(text)) return readScripts(text);
  let marks = '';
  const parts = text.split(/\{([\w+]{2,9})\}/).map((part, at) => {
    const isName = at % 2 === 1;
    const mark = isName ? MARKS.get(part) : undefined;
    marks += mark ?? '';
    const plain = isName ? (character(part) ?? `{${part}}`) : part;
    if (mark !== undefined || plain === '') return '';
    if (marks === '') return plain;
    const [letter = ''] = plain;
    const marked = composed(letter + marks) + plain.slice(letter.length);
    marks = '';
    return marked;
  });
  return parts.join('') + marks;
}

/** The file is UTF-8, so only what the syntax itself uses needs a mnemonic. */
export function writeMnemonics(text: string): string {
  return text.replace(
    /[$\\{}\0-\x1f\ufeff\ud800-\udfff]|&(?=#[xX])/gu,
    (sign) => NAMES[sign] ?? escapeCharacter(sign),
  );
}
