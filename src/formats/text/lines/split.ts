import { LEADER_TAG } from '../../../record/index.ts';
import { LIMITS } from '../../limits.ts';

/** A line that holds some text. */
export interface Line {
  readonly text: string;
  /** From 1. */
  readonly number: number;
  /** The blank lines above it; infinite after a record terminator. */
  readonly gap: number;
}

const BLANK = /^[\s\0\x1a\u200b]*$/;
const INVISIBLE_START = /^[\ufeff\u200b\u200e\f]+/;

const COLOUR = /\x1b\[[\d;]*m/g;
const HARD_SPACE_AFTER_TAG = /^\s*=?[A-Z\d]{3,9}\xa0/;

/** Undoes what a terminal or a mail program did to a whole line; the same characters in a value stay. */
function cleaned(line: string): string {
  let text = line.replace(INVISIBLE_START, '');
  if (text.startsWith('\x1b[')) text = text.replace(COLOUR, '');
  return HARD_SPACE_AFTER_TAG.test(text) && !/[ \t]/.test(text) ? text.replaceAll('\xa0', ' ') : text;
}

/** Cuts text that comes in pieces into lines. ISO 2709's field and record terminators end a line too. */
export class LineSplitter {
  private readonly take: (line: Line) => void;
  private rest = '';
  private number = 1;
  private gap = 0;
  /** The line endings since the last text, the latest two at most. */
  private endings = '';

  constructor(take: (line: Line) => void) {
    this.take = take;
  }

  push(text: string): void {
    const endings = /[\n\r\x1d\x1e]/g;
    let from = 0;
    while (endings.test(text)) {
      this.keep(text.slice(from, endings.lastIndex - 1));
      from = endings.lastIndex;
      this.endLine(text.charAt(from - 1));
    }
    this.keep(text.slice(from));
  }

  end(): void {
    this.endLine('\n');
  }

  /** Cuts off a very long line, keeping just enough for its record to be reported as over the size limit. */
  private keep(text: string): void {
    if (this.rest.length <= LIMITS.recordBytes)
      this.rest += text.slice(0, LIMITS.recordBytes + 1 - this.rest.length);
  }

  private endLine(ending: string): void {
    const { rest } = this;
    const before = rest === '' ? this.endings : '';
    this.rest = '';
    this.endings = before.slice(-1) + ending;
    if (ending === '\n' && before.endsWith('\r')) {
      // CR CR LF is one ending that was converted for Windows twice.
      if (before === '\r\r') {
        this.gap--;
        this.number--;
      }
      return;
    }
    if (!BLANK.test(rest)) {
      this.take({ text: cleaned(rest), number: this.number, gap: this.gap });
      this.gap = 0;
    } else if (!before.endsWith('\x1e')) this.gap++;
    if (ending === '\x1d') this.gap = Infinity;
    else if (ending !== '\x1e') this.number++;
  }
}

/**
 * Removes trailing blanks that an editor or a web page added. They count as added if every line has them, or
 * if most lines do and so does the leader, after which no writer puts blanks.
 */
export function withoutPadding<Item extends Line & { tag?: string }>(
  lines: readonly Item[],
): readonly Item[] {
  const padding = ({ text }: Line): number => text.length - text.trimEnd().length;
  const padded = lines.filter((line) => padding(line) > 0);
  const share = padded.some(({ tag }) => tag === LEADER_TAG) ? 3 / 4 : 1;
  if (padded.length < share * lines.length) return lines;
  const least = padded.reduce((width, line) => Math.min(width, padding(line)), Infinity);
  const even = padded.filter((line) => padding(line) === least).length * 2 >= padded.length;
  return lines.map((line) => ({
    ...line,
    text: even && padding(line) > 0 ? line.text.slice(0, -least) : line.text.trimEnd(),
  }));
}
