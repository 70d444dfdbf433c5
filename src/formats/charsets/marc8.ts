import type { CodeTable } from './tables.ts';
import { UNDECODABLE, codeTable, loadTableFile } from './tables.ts';

export const ESCAPE = 0x1b;

// A graphic set is identified by the final character of its escape sequence.
const ASCII = 'B';
const ANSEL = 'E';
const EACC = '1';
const SEQUENCE = /^(?:([gbps])|(?:\$?([(,)-])|\$)!?([1-4BENQSgbp]))/;

/**
 * Input may mix MARC-8 bytes with Unicode characters. This is added to the code point of such a character to
 * tell it from a byte.
 */
export const DECODED = 0x100;

type Codes = Uint8Array | Uint32Array;

interface Designation {
  readonly length: number;
  /** 0 for the bytes 21-7E, 1 for A1-FE. */
  readonly half: 0 | 1;
  readonly set: string;
}

function designationAt(bytes: Codes, at: number): Designation | undefined {
  const match = SEQUENCE.exec(String.fromCharCode(...bytes.subarray(at + 1, at + 5)));
  if (!match) return undefined;
  const [sequence, shift, target, final] = match;
  const set = shift === 's' ? ASCII : (shift ?? final ?? ASCII);
  return { length: 1 + sequence.length, half: target === ')' || target === '-' ? 1 : 0, set };
}

function designations(bytes: Uint8Array): Designation[] {
  const found: Designation[] = [];
  for (let at = bytes.indexOf(ESCAPE); at >= 0; at = bytes.indexOf(ESCAPE, at + 1)) {
    const designation = designationAt(bytes, at);
    if (designation) found.push(designation);
  }
  return found;
}

/** Whether the bytes switch scripts as MARC-8 does. One stray escape before a letter is no evidence. */
export function hasEscapeSequences(bytes: Uint8Array): boolean {
  const found = designations(bytes);
  return found.length > 1 || found.some(({ length }) => length > 2);
}

/** A language has few letters with diacritics, and looking one up is far quicker than normalizing it. */
const pairs = new Map<string, string>();
const MOST_PAIRS = 4096;

function composeCluster(cluster: string): string {
  let letter = pairs.get(cluster);
  if (letter === undefined) {
    letter = cluster.normalize('NFC');
    if (cluster.length === 2 && pairs.size < MOST_PAIRS) pairs.set(cluster, letter);
  }
  return letter;
}

/**
 * Only letters with their marks are composed: NFC would also replace CJK and Greek compatibility forms. It takes
 * quadratic time to sort marks, so it gets no more than the 30 of Unicode's stream-safe format.
 */
export function composed(text: string): string {
  return text.replace(/[^\x00-\x1f]\p{M}{1,30}/gu, composeCluster);
}

/** Holds diacritics, which MARC-8 and ISO 5426 put before their letter, until Unicode wants them after it. */
export class Composer {
  private text = '';
  private marks = '';
  /** Whether the text may hold a mark that is not yet composed with its letter. */
  private hasLooseMark = false;

  add(character: string): void {
    // MARC-8's superscript alef is the one mark that follows its letter already.
    if (character >= '\u0300' && character !== '\u0670' && /\p{M}/u.test(character)) this.marks += character;
    else this.addInPlace(character);
  }

  /** Adds a character that is not to be moved, even if it is a mark. A diacritic never crosses a delimiter. */
  addInPlace(character: string): void {
    const { marks } = this;
    const isLetter = character >= ' ' && character < '\u0300';
    if (isLetter && marks.length <= 1)
      this.text += marks === '' ? character : composeCluster(character + marks);
    else {
      this.text += character < ' ' ? marks + character : character + marks;
      this.hasLooseMark ||= marks !== '' || character >= '\u0300';
    }
    this.marks = '';
  }

  finish(): string {
    return this.hasLooseMark || this.marks !== '' ? composed(this.text + this.marks) : this.text;
  }
}

/** A character that MARC-8 lacks, as MARC 21 writes it (`&#x20AC;`) or as Sierra does (`{u20AC}`). */
export const REFERENCE = /&#x([\dA-Fa-f]{4,6});|\{u([\dA-Fa-f]{4,6})\}/;

function referenceAt(bytes: Codes, at: number): { character: string; length: number } | undefined {
  const match = REFERENCE.exec(String.fromCharCode(...bytes.subarray(at, at + 10)));
  const point = parseInt(match?.[1] ?? match?.[2] ?? '', 16);
  const isText = point >= 0x20 && point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
  return match?.index === 0 && isText
    ? { character: String.fromCodePoint(point), length: match[0].length }
    : undefined;
}

const sets = new Map<string, CodeTable>();

/** Needs `loadMarc8` to have loaded the tables. */
export function decodeMarc8(bytes: Codes): string {
  const composer = new Composer();
  let active = [ASCII, ANSEL];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte >= 0x20 && byte < 0x7f && byte !== 0x26 && byte !== 0x7b && active[0] === ASCII) {
      composer.addInPlace(String.fromCharCode(byte));
      continue;
    }
    const designation = byte === ESCAPE ? designationAt(bytes, at) : undefined;
    const set = active[byte >> 7] ?? ASCII;
    // Sierra does not switch back to ASCII for its references.
    const mayRefer = byte === 0x26 ? set === ASCII : byte === 0x7b && set !== EACC;
    const reference = mayRefer ? referenceAt(bytes, at) : undefined;
    if (byte >= DECODED) {
      composer.addInPlace(String.fromCodePoint(byte - DECODED));
    } else if (reference) {
      composer.addInPlace(reference.character);
      at += reference.length - 1;
    } else if (designation) {
      active[designation.half] = designation.set;
      at += designation.length - 1;
    } else if (byte <= 0x20 || (byte === 0x7f && set !== EACC)) {
      // Every subfield, and every line of a text, starts in the default sets.
      if (byte >= 0x1d ? byte < 0x20 : byte === 0x0a || byte === 0x0d) active = [ASCII, ANSEL];
      composer.add(String.fromCharCode(byte));
    } else if (byte >= 0x80 && byte <= 0xa0) {
      composer.add(sets.get(ANSEL)?.get(byte) ?? UNDECODABLE);
    } else if (set === EACC) {
      const [second = 0, third = 0] = bytes.subarray(at + 1, at + 3);
      const character = sets.get(EACC)?.get(((byte << 16) | (second << 8) | third) & 0x7f7f7f);
      composer.add(character ?? UNDECODABLE);
      // An undefined code must not swallow a delimiter or an escape.
      if (character || (second >= 0x20 && third >= 0x20)) at += 2;
    } else {
      const code = byte & 0x7f;
      const ascii = String.fromCharCode(code);
      // Systems often leave out the escape back to ASCII before punctuation that the active set lacks.
      const isAscii = set === ASCII || (byte < 0x80 && !/[A-Za-z]/.test(ascii));
      composer.add(sets.get(set)?.get(code) ?? (isAscii ? ascii : UNDECODABLE));
    }
  }
  return composer.finish();
}

/** A decoder with the tables that these bytes need: the large East Asian one only if they call for it. */
export async function loadMarc8(sample: Uint8Array): Promise<(bytes: Uint8Array) => string> {
  if (!sets.has(ANSEL)) {
    for (const { final, codes } of (await loadTableFile('marc-8')).sets ?? [])
      sets.set(final, codeTable(codes));
  }
  if (!sets.has(EACC) && designations(sample).some(({ set }) => set === EACC)) {
    sets.set(EACC, codeTable((await loadTableFile('marc-8-eacc')).codes));
  }
  return decodeMarc8;
}
