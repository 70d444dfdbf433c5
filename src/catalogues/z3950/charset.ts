import { type ByteEncoding, type Decode, ENCODINGS, encodingName, loadDecoder } from '../../formats/index.ts';
import { InputError } from '../../record/index.ts';
import { faults } from './faults.ts';

/** How terms are written for a catalogue and read from it. */
export interface Charset {
  readonly encode: (text: string) => Uint8Array;
  readonly decode: Decode;
}

/** The encoding of that name, if Lístek has it and ISO 2709 can be written in it. */
export function byteEncoding(name: string | undefined): ByteEncoding | undefined {
  const encoding = ENCODINGS.find((each) => each === name?.replace(/^cp(?=125)/, 'windows-'));
  return encoding === 'utf-16le' || encoding === 'utf-16be' ? undefined : encoding;
}

const LETTER = 0x61;

/** The encoder is the reader's decoder turned round, so that there is one table for both directions. */
export async function loadCharset(encoding: ByteEncoding): Promise<Charset> {
  const upperHalf = Uint8Array.from({ length: 128 }, (_, at) => 128 + at);
  const decode = await loadDecoder(encoding, upperHalf);
  if (encoding === 'utf-8') return { decode, encode: (text) => Buffer.from(text.normalize('NFC')) };

  const characters = new Map<string, number>();
  /** MARC-8 and ISO 5426 write a diacritic as a byte before its letter. */
  const diacritics = new Map<string, number>();
  for (const byte of [...upperHalf].reverse()) {
    const text = decode(Uint8Array.of(byte, LETTER));
    if (text.endsWith('a')) characters.set(text.slice(0, -1), byte);
    else diacritics.set(text.normalize('NFD').slice(1), byte);
  }
  characters.delete('\ufffd');
  const byteOf = (sign: string): number | undefined =>
    /^[\0-\x7f]$/.test(sign) ? sign.charCodeAt(0) : characters.get(sign);

  function bytesFor(character: string): number[] {
    const whole = byteOf(character);
    if (whole !== undefined) return [whole];
    const [letter = '', ...marks] = character.normalize('NFD');
    const bytes = [...marks.map((mark) => diacritics.get(mark)), byteOf(letter)];
    if (bytes.every((byte) => byte !== undefined)) return bytes;
    throw new InputError(faults.unwritable({ encoding: encodingName(encoding), character }));
  }
  const encode = (text: string): Uint8Array =>
    Uint8Array.from((text.normalize('NFC').match(/[^]\p{M}*/gu) ?? []).flatMap(bytesFor));
  return { decode, encode };
}
