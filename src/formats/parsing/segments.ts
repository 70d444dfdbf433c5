import { InputError, defineMessages } from '../../record/index.ts';
import type { RecordAssembly } from './assemble.ts';
import { utf8Length } from '../bytes.ts';
import type { ParsedRecord, TextParser } from '../entry.ts';
import { LIMITS, TOO_LARGE } from '../limits.ts';
import { unreadableText, warning } from '../report.ts';

const messages = defineMessages({
  fileCutOff: {
    en: 'The input breaks off after this record, on line {line}: the list of records is never closed. Further records may be missing.',
    cs: 'Vstup je za tímto záznamem na řádku {line} useknutý: seznam záznamů není uzavřen. Další záznamy mohou chybět.',
  },
});

/** How a format is cut into segments. Each is parsed separately, so that damage in one cannot affect the next. */
export interface Segmenting {
  /** Matches where a record may start; it has the `g` flag. */
  readonly recordStart: RegExp;
  /** Whether the segments so far have opened a list of records and not closed it. */
  readonly isOpen: boolean;
  /** A short cut for a record in the usual spelling, which finds its end and its content in one pass. */
  readPlain?(text: string, start: number): { end: number; record: RecordAssembly } | undefined;
  /** The end of the segment that starts at `start`, or undefined if the text does not show it yet. */
  findEnd(text: string, start: number, isLast: boolean): number | undefined;
  parse(segment: string, line: number, isLast: boolean): ParsedRecord[];
  /** Called at the end of an input that gave no entry. */
  refuse(): never;
}

/** Longer than any match of `recordStart`, so that a match split between two pieces of text is still found. */
const OVERLAP = 256;

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

function isOversize(segment: string): boolean {
  return 3 * segment.length > LIMITS.recordBytes && utf8Length(segment) > LIMITS.recordBytes;
}

/** A limit that ended the reading, with the records of the same piece of text that came before it. */
export class ReadingStopped extends InputError {
  readonly before: readonly ParsedRecord[];

  constructor({ reason }: InputError, before: readonly ParsedRecord[]) {
    super(reason);
    this.before = before;
  }
}

/** Parses text that arrives in pieces, holding no more than one record's worth. */
export class SegmentParser implements TextParser {
  private readonly format: Segmenting;
  private text = '';
  private line = 1;
  /**
   * The buffer is searched again only once it has this length, twice that of the last attempt. Searching
   * after every tiny piece would take quadratic time.
   */
  private wanted = 0;
  private isSkipping = false;
  private hasEntries = false;
  /** The latest record of an open list. It waits, because it gets a warning if the input ends here. */
  private held: ParsedRecord[] = [];

  constructor(format: Segmenting) {
    this.format = format;
  }

  push(text: string): ParsedRecord[] {
    this.text += text;
    if (this.text.length < this.wanted) return [];
    const records = this.drain(false);
    this.held = this.format.isOpen ? records.splice(-1) : [];
    return records;
  }

  get restingLine(): number | undefined {
    return this.hasEntries && this.text === '' && !this.isSkipping ? this.line : undefined;
  }

  skip(lines: number): ParsedRecord[] {
    this.line += lines;
    return this.held.splice(0);
  }

  end(): ParsedRecord[] {
    const records = this.drain(true);
    if (!this.hasEntries) this.format.refuse();
    const last = records.at(-1);
    if (!this.format.isOpen || !last?.record || last.findings.some(({ rule }) => rule === 'record-cut-off'))
      return records;
    const finding = warning('file-cut-off', messages.fileCutOff({ line: this.line }));
    return records.with(-1, { ...last, findings: [...last.findings, finding] });
  }

  private drain(isLast: boolean): ParsedRecord[] {
    const records = this.held.splice(0);
    try {
      return this.drainInto(records, isLast);
    } catch (error) {
      throw error instanceof InputError && records.length > 0 ? new ReadingStopped(error, records) : error;
    }
  }

  private drainInto(records: ParsedRecord[], isLast: boolean): ParsedRecord[] {
    const { text, format } = this;
    let start = 0;
    while (start < text.length) {
      let end: number | undefined;
      if (this.isSkipping) {
        format.recordStart.lastIndex = start;
        end = format.recordStart.exec(text)?.index;
        this.isSkipping = end === undefined;
        end ??= text.length - OVERLAP;
        if (this.isSkipping && end <= start) break;
      } else {
        const plain = format.readPlain?.(text, start);
        end = plain?.end ?? format.findEnd(text, start, isLast);
        if (end === undefined && !isLast && text.length - start <= LIMITS.recordBytes + OVERLAP) break;
        end ??= text.length;
        const segment = text.slice(start, end);
        if (isOversize(segment)) {
          end = Math.min(end, start + LIMITS.recordBytes);
          records.push(unreadableText(TOO_LARGE, this.line, text.slice(start, end)));
          this.isSkipping = true;
        } else if (plain) {
          records.push(plain.record.finish(this.line, segment));
        } else {
          for (const record of format.parse(segment, this.line, isLast && end === text.length))
            records.push(record);
        }
      }
      this.line += countLines(text.slice(start, end));
      start = end;
    }
    this.text = text.slice(start);
    this.wanted = Math.min(2 * this.text.length, LIMITS.recordBytes + 2 * OVERLAP);
    this.hasEntries ||= records.length > 0;
    return records;
  }
}
