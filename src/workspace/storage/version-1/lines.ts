import type { Classify, Line, Opening } from './openings.ts';
import type { Splitter } from './splitter.ts';
import { RECORD_CHARACTERS, Unsure } from './splitter.ts';

function cleaned(line: string): string {
  let text = line.replace(/^[\ufeff\u200b\u200e\f]+/, '');
  if (text.startsWith('\x1b[')) text = text.replace(/\x1b\[[\d;]*m/g, '');
  return /^\s*=?[A-Z\d]{3,9}\xa0/.test(text) && !/[ \t]/.test(text) ? text.replaceAll('\xa0', ' ') : text;
}

/** Cuts a text into the lines that are not blank. ISO 2709's terminators end a line, but do not count as one. */
export function lineCutter(): (piece: string, isLast: boolean) => Line[] {
  let [rest, endings, number, gap] = ['', '', 1, 0];
  return (piece, isLast) => {
    const lines: Line[] = [];
    const parts = (rest + piece + (isLast ? '\n' : '')).split(/([\n\r\x1d\x1e])/);
    rest = parts.pop() ?? '';
    if (rest.length > RECORD_CHARACTERS) throw new Unsure();
    for (let at = 0; at < parts.length; at += 2) {
      const [text = '', ending = ''] = [parts[at], parts[at + 1]];
      const before = text === '' ? endings : '';
      endings = before.slice(-1) + ending;
      if (ending === '\n' && before.endsWith('\r')) {
        // CR CR LF is one ending.
        if (before === '\r\r') [gap, number] = [gap - 1, number - 1];
        continue;
      }
      if (/[^\s\0\x1a\u200b]/.test(text)) {
        lines.push({ text: cleaned(text), number, gap });
        gap = 0;
      } else if (!before.endsWith('\x1e')) gap++;
      if (ending === '\x1d') gap = Infinity;
      else if (ending !== '\x1e') number++;
    }
    return lines;
  };
}

const ONCE_IN_RECORD = ['FMT', '001', '003', '005', '008', '040', '100', '200', '245'];

/** The lines of one record, and what tells where the next one starts. */
class Gathering {
  readonly lines: (Line & Opening)[] = [];
  private size = 0;
  private hasLeader = false;
  private tagged = 0;
  private previousTag = '';
  private usualGap = Infinity;
  private readonly seenAt = new Map<string, number>();
  /** The last line at which the tags started again from a lower one. */
  private restart?: { at: number; parted: boolean };

  /** How many of the lines stay in this record, if the given one shows that another has begun. */
  boundary({ tag, key, gap, guess }: Line & Opening): number | undefined {
    const { previousTag, tagged, hasLeader } = this;
    const [first] = this.lines;
    const all = this.lines.length;
    if (!first || tag === undefined) return undefined;
    if (gap === Infinity || key !== first.key) return all;
    const parted = gap > (tagged > 1 ? this.usualGap : 0);
    if (tag === 'LDR') {
      const isAbove = /^(FMT|00.)$/.test(first.tag ?? '') && previousTag < '010' && (!parted || tagged === 1);
      return !hasLeader && tagged > 0 && isAbove ? undefined : all;
    }
    if (key !== undefined || guess) return undefined;
    const rank = tag === 'FMT' ? '000' : tag;
    if (rank < previousTag || (parted && rank === previousTag)) {
      this.restart = { at: all, parted };
      const opens = tag === 'FMT' || tag === '001';
      if ((tag === first.tag && (opens || parted)) || (parted && opens && previousTag >= '100')) return all;
    }
    if (!this.restart || this.restart.at <= (this.seenAt.get(tag) ?? Infinity)) return undefined;
    return this.restart.parted || !hasLeader ? this.restart.at : undefined;
  }

  add(line: Line & Opening): void {
    const { tag } = line;
    if (tag !== undefined && !line.guess) {
      if (this.tagged++ > 0) this.usualGap = Math.min(this.usualGap, line.gap);
      if (ONCE_IN_RECORD.includes(tag)) this.seenAt.set(tag, this.lines.length);
      if (tag <= '999') this.previousTag = tag;
      this.hasLeader ||= tag === 'LDR';
    }
    this.size += line.text.length + 1;
    if (this.lines.push(line) > 200_000 || this.size > RECORD_CHARACTERS) throw new Unsure();
  }
}

export function splitLines(classify: Classify): Splitter<string> {
  const cut = lineCutter();
  let gathering = new Gathering();
  let looseLines = 0;
  return (piece, isLast) => {
    const starts: number[] = [];
    const close = (boundary: number | undefined): void => {
      if (boundary === undefined) return;
      const { lines } = gathering;
      gathering = new Gathering();
      for (const line of lines.splice(boundary)) gathering.add(line);
      if (lines[0] && lines.some(({ proof }) => proof)) starts.push(lines[0].number);
    };
    for (const plain of cut(piece, isLast)) {
      const line = { ...plain, ...classify(plain) };
      if (line.tag !== undefined) looseLines = 0;
      else if (line.gap > 0 || looseLines > 0) looseLines++;
      if (line.tag === undefined && (gathering.lines.length === 0 || looseLines > 100)) continue;
      close(gathering.boundary(line));
      gathering.add(line);
    }
    if (isLast) close(gathering.lines.length);
    return starts;
  };
}
