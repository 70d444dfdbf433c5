import { LEADER_LENGTH } from '../../record/index.ts';
import { byteText } from '../bytes.ts';
import { ENTRY_LENGTH } from '../iso2709/layout.ts';

// CDS/ISIS writes ISO 2709 with `#` for both terminators and `^` for the delimiter, in lines of 80 bytes that
// the lengths do not count. The encoding is not known yet, so a string here has one character for each byte.

/** A leader, which is mostly zeros, and the first entry of a directory. */
const START = String.raw`\d{5}[ a-z0]{2}[ -~]{3}[ \d]{2}\d{5}[ -~]{3}45[ -~]{2}[\dA-Za-z]{3}\d{4}0{5}`;
const HASH_ENDED = new RegExp(String.raw`^[\s\0]*${START}(?:[\dA-Za-z]{3}\d{9})*#`);
const NEXT_RECORD = new RegExp(String.raw`(?<=[#\x1d\r\n])${START}`, 'g');
const FILLER = /[\s\0\x1a]*/y;
const BREAKS = /[\r\n]/g;
/** Room for the longest record that five digits can declare, with its line breaks and the next leader. */
const WINDOW = 128 * 1024;
const SLICE = 8192;

/** Whether the start of an input is CDS/ISIS's kind of ISO 2709. */
export function isIsis(head: string): boolean {
  if (head.includes('\x1f')) return false;
  const joined = head.replace(BREAKS, '');
  return (
    HASH_ENDED.test(joined) ||
    (/\d{9}\x1e/.test(joined) && /\x1e(?!.{0,2}\^\^)[\d #]{0,2}\^[A-Za-z]/.test(joined))
  );
}

export interface IsisField {
  readonly tag: string;
  readonly text: string;
}

export interface IsisFrame {
  readonly offset: number;
  /** As it stands in the input. */
  readonly source: string;
  readonly leader: string;
  /** Empty if nothing could be recovered. */
  readonly fields: readonly IsisField[];
  readonly damage?: 'lengths' | 'cut';
}

interface Directory {
  readonly entries: readonly { tag: string; start: number; end: number }[];
  readonly base: number;
  readonly terminator: string;
}

function directoryOf(text: string): Directory | undefined {
  const [, digits, terminator] = /^\d{5}[^]{19}((?:[\dA-Za-z]{3}\d{9})+)([#\x1e])/.exec(text) ?? [];
  if (!digits || !terminator) return undefined;
  const base = LEADER_LENGTH + digits.length + 1;
  const entries = Array.from({ length: digits.length / ENTRY_LENGTH }, (_, at) => {
    const entry = digits.slice(at * ENTRY_LENGTH, (at + 1) * ENTRY_LENGTH);
    const start = base + Number(entry.slice(7));
    return { tag: entry.slice(0, 3), start, end: start + Number(entry.slice(3, 7)) - 1 };
  });
  return { entries, base, terminator };
}

/** The fields where the directory puts them, so that a `#` in the data stays; undefined if one is not there. */
function fieldsAt(
  text: string | readonly string[],
  { entries, terminator }: Directory,
): IsisField[] | undefined {
  if (entries.some(({ end }) => text[end] !== terminator)) return undefined;
  return entries.map(({ tag, start, end }) => {
    const part = text.slice(start, end);
    return { tag, text: typeof part === 'string' ? part : part.join('') };
  });
}

/** The ways in which a record may lie in its lines: a line break in the data is counted, and so is kept. */
const UNWRAPPINGS: readonly ((source: string) => string)[] = [
  (source) => source.replace(BREAKS, ''),
  (source) => source.replace(/([^]{80})\r?\n/gy, '$1'),
  (source) => source,
];

function recover(source: string): Pick<IsisFrame, 'fields' | 'damage'> {
  const text = source.replace(BREAKS, '').replace(/[\0\x1a]+$/, '');
  const directory = directoryOf(text);
  if (!directory) return { fields: [] };
  const { entries, base, terminator } = directory;
  const last = Math.max(...entries.map(({ end }) => end));
  // Whatever follows the record terminator is not part of the record, and must not be dropped unseen.
  const isWhole = (length: number): boolean => length <= last + 2;
  for (const unwrap of UNWRAPPINGS) {
    const fields = isWhole(text.trimEnd().length) && fieldsAt(unwrap(source), directory);
    if (fields) return { fields };
  }
  // A file that was recoded to UTF-8 as text has lengths that count characters.
  const characters = text.match(/[^][\x80-\xbf]{0,3}/g) ?? [];
  const recoded = isWhole(characters.length) && fieldsAt(characters, directory);
  if (recoded) return { fields: recoded, damage: 'lengths' };
  const parts = text
    .slice(base)
    .replace(/(?:##|\x1e\x1d) *$/, '')
    .split(terminator);
  if (/(?:##|\x1d) *$/.test(text) && parts.length === entries.length) {
    return { fields: entries.map(({ tag }, at) => ({ tag, text: parts[at] ?? '' })), damage: 'lengths' };
  }
  const present = entries.filter(({ start }) => start < text.length);
  const isCut =
    text.length <= last && present.every(({ end }) => end >= text.length || text[end] === terminator);
  if (!isCut) return { fields: [] };
  return {
    fields: present.map(({ tag, start, end }) => ({ tag, text: text.slice(start, end) })),
    damage: 'cut',
  };
}

/** The record at the start of `text`, if it ends where its leader says once the line breaks are left out. */
function declaredSource(text: string): string | undefined {
  let wanted = Number(text.slice(0, 9).replace(BREAKS, '').slice(0, 5));
  let end = 0;
  for (; wanted > 0 && end < text.length; end++) if (text[end] !== '\n' && text[end] !== '\r') wanted--;
  const source = text.slice(0, end);
  return wanted === 0 && /(?:#\s*#|\x1d)$/.test(source.slice(-5)) ? source : undefined;
}

function frameAt(text: string, offset: number): IsisFrame {
  const frame = (source: string): IsisFrame => {
    const leader = source
      .slice(0, 2 * LEADER_LENGTH)
      .replace(BREAKS, '')
      .slice(0, LEADER_LENGTH);
    return { offset, source, leader, ...recover(source) };
  };
  const declared = declaredSource(text);
  const whole = declared === undefined ? undefined : frame(declared);
  if (whole && whole.fields.length > 0 && !whole.damage) return whole;
  // A line of a long directory can look like a leader, so the search starts after the directory.
  NEXT_RECORD.lastIndex = Math.max(1, /^\d{5}[^]{19}[\d\r\n]*#/.exec(text)?.[0].length ?? 1);
  return frame(text.slice(0, NEXT_RECORD.exec(text)?.index));
}

/** Cuts a stream into records, the same ones however it is chunked. */
export class IsisSplitter {
  private text = '';
  private offset = 0;

  split(chunk: Uint8Array, isLast: boolean): IsisFrame[] {
    for (let at = 0; at < chunk.length; at += SLICE) this.text += byteText(chunk.subarray(at, at + SLICE));
    const { text } = this;
    const frames: IsisFrame[] = [];
    let start = 0;
    while (text.length - start >= (isLast ? 1 : WINDOW)) {
      FILLER.lastIndex = start;
      FILLER.test(text);
      if (FILLER.lastIndex > start) start = FILLER.lastIndex;
      else if (this.offset + start === 0 && text.startsWith('\xef\xbb\xbf')) start = 3;
      else {
        const frame = frameAt(text.slice(start, start + WINDOW), this.offset + start);
        frames.push(frame);
        start += frame.source.length;
      }
    }
    this.text = text.slice(start);
    this.offset += start;
    return frames;
  }
}
