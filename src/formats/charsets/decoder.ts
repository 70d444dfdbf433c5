import { decodeUtf8 } from '../bytes.ts';
import type { Encoding } from '../entry.ts';
import { Composer, loadMarc8 } from './marc8.ts';
import { UNDECODABLE, codeTable, loadTableFile } from './tables.ts';

/** Turns bytes into text, with U+FFFD for each that the encoding does not define. */
export type Decode = (bytes: Uint8Array) => string;

/** UTF-16 is turned into UTF-8 before anything else looks at it. */
export type ByteEncoding = Exclude<Encoding, 'utf-16le' | 'utf-16be'>;

/** Whether each byte is one character, whatever stands around it. */
export function isCodePage(encoding: ByteEncoding): boolean {
  return encoding !== 'utf-8' && encoding !== 'marc-8' && encoding !== 'iso-5426';
}

const utf16 = new TextDecoder('utf-16le', { ignoreBOM: true });

function codePage(characters: readonly string[]): Decode {
  const units = Uint16Array.from(characters, (character) => character.charCodeAt(0));
  // A new array for each record would take longer than decoding it.
  const room = new Uint16Array(8192);
  return (bytes) => {
    const text = bytes.length <= room.length ? room.subarray(0, bytes.length) : new Uint16Array(bytes.length);
    for (let at = 0; at < bytes.length; at++) text[at] = units[bytes[at] ?? 0] ?? 0;
    return utf16.decode(text);
  };
}

function withLeadingDiacritics(characters: readonly string[]): Decode {
  return (bytes) => {
    const composer = new Composer();
    for (const byte of bytes) composer.add(characters[byte] ?? UNDECODABLE);
    return composer.finish();
  };
}

const unitsByDecoder = new WeakMap<Decode, Uint16Array>();

/** The character that each byte is in a code page. */
export function unitsOf(decode: Decode): Uint16Array {
  let units = unitsByDecoder.get(decode);
  if (!units) {
    const characters = decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
    unitsByDecoder.set(decode, (units = Uint16Array.from(characters, (one) => one.charCodeAt(0))));
  }
  return units;
}

const loaded = new Map<ByteEncoding, Decode>([['utf-8', decodeUtf8]]);

/** A decoder with the tables that `sample`, or any part of it, needs. */
export async function loadDecoder(encoding: ByteEncoding, sample: Uint8Array): Promise<Decode> {
  if (encoding === 'marc-8') return loadMarc8(sample);
  let decode = loaded.get(encoding);
  if (!decode) {
    const table = codeTable((await loadTableFile(encoding)).codes);
    const characters = Array.from({ length: 256 }, (_, byte) =>
      byte < 0x80 ? String.fromCharCode(byte) : (table.get(byte) ?? UNDECODABLE),
    );
    decode = isCodePage(encoding) ? codePage(characters) : withLeadingDiacritics(characters);
    loaded.set(encoding, decode);
  }
  return decode;
}
