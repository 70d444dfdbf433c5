import { LEADER_LENGTH } from '../../record/index.ts';
import { byteText, encodeUtf8 } from '../bytes.ts';
import { sequenceLength } from '../charsets/utf8.ts';
import {
  DELIMITER,
  ENTRY_LENGTH,
  FIELD_END,
  MAX_FIELD_BYTES,
  MAX_RECORD_BYTES,
  RECORD_END,
  numberAt,
} from '../iso2709/layout.ts';
import { putAscii, putDigits } from '../iso2709/write.ts';
import { IS_LITERAL } from './markup.ts';
import { CHARACTERS, recordStartAt } from './plain.ts';

/** Markup of four bytes or more as 32-bit words, the last of which may overlap the one before it. */
interface Token {
  readonly words: Int32Array;
  readonly last: number;
  readonly length: number;
}

function token(text: string): Token {
  const view = new DataView(encodeUtf8(text).buffer);
  const words = Int32Array.from({ length: (text.length - 1) >> 2 }, (_, at) => view.getInt32(4 * at, true));
  return { words, last: view.getInt32(text.length - 4, true), length: text.length };
}

function tokensFor(prefix: string) {
  return {
    prefix,
    leader: token(`<${prefix}leader>`),
    leaderEnd: token(`</${prefix}leader>`),
    control: token(`<${prefix}controlfield tag="`),
    controlEnd: token(`</${prefix}controlfield>`),
    data: token(`<${prefix}datafield`),
    dataEnd: token(`</${prefix}datafield>`),
    subfield: token(`<${prefix}subfield code="`),
    subfieldEnd: token(`</${prefix}subfield>`),
    recordEnd: token(`</${prefix}record>`),
  };
}

const TAG = token(' tag="');
const IND1 = token(' ind1="');
const IND2 = token(' ind2="');
const LINE_FEED = 0x0a;
const QUOTE = 0x22;
const AMPERSAND = 0x26;
const LESS = 0x3c;
const GREATER = 0x3e;
const LONGEST_START_TAG = 500;
const ENTITIES = Object.entries(CHARACTERS).map(([name, sign]) => [token(name), sign.charCodeAt(0)] as const);

/** 1 for a printable ASCII character that needs no escape. */
const IS_SIGN = IS_LITERAL.map((isLiteral, byte) => (byte < 0x7f ? isLiteral : 0));

/** Whether all four bytes are ASCII, and none is a control character, `&` or `<`. */
function isAsciiText(word: number): boolean {
  // Subtracting from a smaller byte sets its top bit, and a byte is zero where it equals the sign.
  const signs = ((word ^ 0x26262626) - 0x01010101) | ((word ^ 0x3c3c3c3c) - 0x01010101);
  return ((word | (word - 0x20202020) | signs) & 0x80808080) === 0;
}

export interface Repacked {
  /** The record in ISO 2709, with the lengths and the entry map that this format puts in its leader. */
  readonly bytes: Uint8Array;
  /** As the XML has it. */
  readonly leader: string;
  /** How many lines end before its start tag, and how many before its end. */
  readonly linesBefore: number;
  readonly lines: number;
  readonly end: number;
}

/** Copies records of MARCXML in UTF-8 into ISO 2709, from bytes to bytes, if they are spelt in the usual way. */
export class Repacker {
  private tokens = tokensFor('');
  private readonly head = new Uint8Array(MAX_RECORD_BYTES);
  private readonly body = new Uint8Array(MAX_RECORD_BYTES);
  private readonly bodyView = new DataView(this.body.buffer);
  private xml: Uint8Array = new Uint8Array(0);
  private view: DataView = new DataView(this.xml.buffer);
  /** Room for the next records, as an array of its own for each would be slow to make. */
  private output = new Uint8Array(0);
  private at = 0;
  private lines = 0;
  private headEnd = 0;
  private bodyEnd = 0;

  start(xml: Uint8Array): void {
    this.xml = xml;
    this.view = new DataView(xml.buffer, xml.byteOffset, xml.length);
    this.at = 0;
  }

  /** Undefined at the end, and at anything but a record that would be read from ISO 2709 with the same fields. */
  next(): Repacked | undefined {
    this.lines = this.bodyEnd = 0;
    this.headEnd = LEADER_LENGTH;
    this.skipGap();
    const linesBefore = this.lines;
    if (!this.skipStartTag()) return undefined;
    const { tokens, head, body } = this;
    this.skipGap();
    if (!this.skip(tokens.leader) || !this.copySigns(head, 0, LEADER_LENGTH)) return undefined;
    if (!this.skip(tokens.leaderEnd)) return undefined;
    for (this.skipGap(); !this.skip(tokens.recordEnd); this.skipGap())
      if (!this.copyField()) return undefined;

    const base = this.headEnd + 1;
    const length = base + this.bodyEnd + 1;
    if (length > MAX_RECORD_BYTES) return undefined;
    const leader = byteText(head, 0, LEADER_LENGTH);
    putDigits(head, 0, 5, length);
    putAscii(head, 10, '22');
    putDigits(head, 12, 5, base);
    putAscii(head, 20, '4500');
    head[base - 1] = FIELD_END;
    body[this.bodyEnd] = RECORD_END;
    if (length > this.output.length) this.output = new Uint8Array(Math.max(length, 64 * 1024));
    const bytes = this.output.subarray(0, length);
    this.output = this.output.subarray(length);
    bytes.set(head.subarray(0, base));
    bytes.set(body.subarray(0, length - base), base);
    return { bytes, leader, linesBefore, lines: this.lines, end: this.at };
  }

  private skipStartTag(): boolean {
    const end = this.xml.indexOf(GREATER, this.at) + 1;
    if (end === 0 || end - this.at > LONGEST_START_TAG) return false;
    const text = byteText(this.xml, this.at, end);
    const prefix = recordStartAt(text, 0)?.[1];
    if (prefix === undefined) return false;
    if (prefix !== this.tokens.prefix) this.tokens = tokensFor(prefix);
    for (; this.at < end; this.at++) if (this.xml[this.at] === LINE_FEED) this.lines++;
    return true;
  }

  private copyField(): boolean {
    const { tokens, head, headEnd: entry, bodyEnd: start } = this;
    const isCopied = this.skip(tokens.data)
      ? this.copyData()
      : this.skip(tokens.control) && this.copyControl();
    this.body[this.bodyEnd++] = FIELD_END;
    putDigits(head, entry + 3, 4, this.bodyEnd - start);
    putDigits(head, entry + 7, 5, start);
    this.headEnd += ENTRY_LENGTH;
    return isCopied && this.bodyEnd - start <= MAX_FIELD_BYTES;
  }

  private copyControl(): boolean {
    const { head, headEnd: entry } = this;
    if (!this.copyAttribute(head, entry, 3) || this.xml[this.at++] !== GREATER) return false;
    // Of the tags with letters, Aleph's `LDR` is the leader.
    const isControl = numberAt(head, entry, 3) < 10 || /^(?!LDR)[A-Z]/.test(byteText(head, entry, entry + 3));
    return isControl && this.copyText() && this.skip(this.tokens.controlEnd);
  }

  private copyData(): boolean {
    const { tokens, head, body, xml, headEnd: entry, bodyEnd: start } = this;
    const isTagFirst = this.skip(TAG);
    if (isTagFirst && !this.copyAttribute(head, entry, 3)) return false;
    if (!this.skip(IND1) || !this.copyAttribute(body, start, 1)) return false;
    if (!this.skip(IND2) || !this.copyAttribute(body, start + 1, 1)) return false;
    if (!isTagFirst && !(this.skip(TAG) && this.copyAttribute(head, entry, 3))) return false;
    if (xml[this.at++] !== GREATER) return false;
    this.bodyEnd += 2;
    for (this.skipGap(); this.skip(tokens.subfield); this.skipGap()) {
      body[this.bodyEnd++] = DELIMITER;
      if (!this.copyAttribute(body, this.bodyEnd++, 1) || xml[this.at++] !== GREATER) return false;
      if (!this.copyText() || !this.skip(tokens.subfieldEnd)) return false;
    }
    return this.bodyEnd > start + 2 && this.skip(tokens.dataEnd);
  }

  private copyAttribute(into: Uint8Array, to: number, length: number): boolean {
    return this.copySigns(into, to, length) && this.xml[this.at++] === QUOTE;
  }

  private copySigns(into: Uint8Array, to: number, length: number): boolean {
    for (const end = to + length; to < end; to++) {
      const byte = this.xml[this.at++] ?? 0;
      if (IS_SIGN[byte] !== 1) return false;
      into[to] = byte;
    }
    return true;
  }

  /** Copies as far as the next tag. False at a control character, a rare entity, or what is not sound UTF-8. */
  private copyText(): boolean {
    const { xml, view, body, bodyView } = this;
    const lastWord = xml.length - 4;
    let { at, bodyEnd: to } = this;
    for (let byte; (byte = xml[at] ?? 0) !== LESS;) {
      if (byte >= 0x80) {
        const end = at + sequenceLength(xml, at);
        // These include U+FFFD, which gets a warning.
        if (end === at || (byte === 0xef && xml[at + 1] === 0xbf)) return false;
        while (at < end) body[to++] = xml[at++] ?? 0;
      } else if (byte === AMPERSAND) {
        this.at = at;
        const sign = this.skipEntity();
        if (sign === undefined) return false;
        body[to++] = sign;
        at = this.at;
      } else if (byte >= 0x20) {
        body[to++] = byte;
        for (at++; at < lastWord && to < MAX_RECORD_BYTES - 4; at += 4, to += 4) {
          const word = view.getInt32(at, true);
          if (!isAsciiText(word)) break;
          bodyView.setInt32(to, word, true);
        }
      } else return false;
    }
    this.at = at;
    this.bodyEnd = to;
    return true;
  }

  private skipEntity(): number | undefined {
    return ENTITIES.find(([entity]) => this.skip(entity))?.[1];
  }

  private skip({ words, last, length }: Token): boolean {
    const { view, at } = this;
    if (at + length > this.xml.length || view.getInt32(at + length - 4, true) !== last) return false;
    for (let word = 0; word < words.length; word++)
      if (view.getInt32(at + 4 * word, true) !== words[word]) return false;
    this.at = at + length;
    return true;
  }

  private skipGap(): void {
    const { xml } = this;
    let { at } = this;
    for (; at < xml.length; at++) {
      const byte = xml[at];
      if (byte === LINE_FEED) this.lines++;
      else if (byte !== 0x20 && byte !== 0x09 && byte !== 0x0d) break;
    }
    this.at = at;
  }
}
