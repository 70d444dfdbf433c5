import layouts from '../../../../fieldspecs/reading/layouts.json';
import type { Message } from '../../../record/index.ts';
import { InputError, LEADER_TAG } from '../../../record/index.ts';
import { utf8Length } from '../../bytes.ts';
import type { ParsedRecord, TextParser } from '../../entry.ts';
import { LIMITS, TOO_LARGE, TOO_MANY_FIELDS } from '../../limits.ts';
import { excerpt, unreadableText } from '../../report.ts';
import type { Skipped } from './record-builder.ts';
import { RecordBuilder, skip, skippedFinding } from './record-builder.ts';
import type { Line } from './split.ts';
import { LineSplitter } from './split.ts';
import { messages } from '../messages.ts';

export interface TaggedLine extends Line {
  /** Set where the line opens a field; `LDR` for the leader under any label. */
  readonly tag?: string;
  /** The line can only come from a record, unlike prose that starts with a number. */
  readonly proof?: boolean;
  /** The tag is too uncertain to tell where a record starts. */
  readonly guess?: boolean;
  /** The record's number, in a format that repeats it on each line. */
  readonly key?: string;
}

/** What differs between the line-oriented formats. */
export interface Syntax<Item extends TaggedLine> {
  /** A field as the format writes it, for messages. */
  readonly example: string;
  /** The signs that it writes for a blank. */
  readonly blanks: string;
  /** Loads what reading this text will need. */
  load?(text: string): Promise<void>;
  /** Called for each line in turn. */
  classify(line: Line): Item;
  read(lines: readonly Item[], builder: RecordBuilder): void;
}

/**
 * Longer than any mnemonic that `load` looks for, so that one split between two pieces of text is still
 * found.
 */
const OVERLAP = 16;
const MAX_LINES = 10 * LIMITS.recordFields;
/** If this many untagged lines follow a blank line, they are not part of the record above, and are not kept. */
const MAX_LOOSE_LINES = 100;
const LABELLED =
  /^\s*(\d{3} (\S\S )?- ?\p{Lu}|(hlavní |main )?(název|autor|nakladatel|vydavatel|vydáno|rozsah|signatura|title|author|publisher|published|titre|auteur|isbn)[^:\t]{0,25}(:|\t|$))/iu;

/** Collects the lines of one record, and decides where the next record starts. */
class RecordLines<Item extends TaggedLine> {
  readonly lines: Item[] = [];
  size = 0;
  hasLeader = false;

  private tagged = 0;
  private previousTag = '';
  private usualGap = Infinity;
  private readonly seenAt = new Map<string, number>();
  /** The last line whose tag was lower than the one before it, and whether extra blank lines stood above it. */
  private restart?: { at: number; parted: boolean };

  get overLimit(): boolean {
    return this.size > LIMITS.recordBytes || this.lines.length > MAX_LINES;
  }

  /** How many of the lines stay in this record, if `line` shows that another one has begun. */
  boundary(line: Item): number | undefined {
    const { tag, key, gap } = line;
    const [first] = this.lines;
    const all = this.lines.length;
    if (!first || tag === undefined) return undefined;
    if (gap === Infinity || key !== first.key) return all;
    const parted = gap > (this.tagged > 1 ? this.usualGap : 0);
    if (tag === LEADER_TAG) {
      // Aleph puts FMT above the leader, and some systems their record number.
      const isAbove =
        /^(FMT|00.)$/.test(first.tag ?? '') && this.previousTag < '010' && (!parted || this.tagged === 1);
      return !this.hasLeader && this.tagged > 0 && isAbove ? undefined : all;
    }
    if (key !== undefined || line.guess) return undefined;
    const rank = tag === 'FMT' ? '000' : tag;
    const restarts = rank < this.previousTag || (parted && rank === this.previousTag);
    if (restarts) this.restart = { at: all, parted };
    const opens = layouts.openingTags.includes(tag);
    if (restarts && tag === first.tag && (opens || parted)) return all;
    if (restarts && parted && opens && this.previousTag >= '100') return all;
    // Fields may be out of order, so only a second 245 or the like proves that a restart was a new record.
    const seenAt = this.seenAt.get(tag);
    if (seenAt === undefined || !this.restart || this.restart.at <= seenAt) return undefined;
    return this.restart.parted || !this.hasLeader ? this.restart.at : undefined;
  }

  add(line: Item): void {
    const { tag } = line;
    if (tag !== undefined && !line.guess) {
      if (this.tagged++ > 0) this.usualGap = Math.min(this.usualGap, line.gap);
      if (layouts.onceInRecord.includes(tag)) this.seenAt.set(tag, this.lines.length);
      if (tag <= '999') this.previousTag = tag;
      this.hasLeader ||= tag === LEADER_TAG;
    }

    if (this.overLimit) return;
    this.lines.push(line);
    this.size += utf8Length(line.text) + 1;
  }
}

/** Finds the records in a stream of lines, and leaves the reading of each to the syntax. */
export class LineParser<Item extends TaggedLine> implements TextParser {
  private readonly syntax: Syntax<Item>;
  private readonly splitter = new LineSplitter((line) => this.take(line));
  private current = new RecordLines<Item>();
  private ready: ParsedRecord[] = [];
  private skipped?: Skipped;
  private tail = '';
  private looseLines = 0;
  private found = false;
  private firstLine?: Line;
  private readonly labelled: Line[] = [];

  constructor(syntax: Syntax<Item>) {
    this.syntax = syntax;
  }

  async prepare(text: string): Promise<void> {
    if (!this.syntax.load) return;
    const joined = this.tail + text;
    this.tail = joined.slice(-OVERLAP);
    await this.syntax.load(joined);
  }

  push(text: string): ParsedRecord[] {
    this.splitter.push(text);
    return this.ready.splice(0);
  }

  end(): ParsedRecord[] {
    this.splitter.end();
    this.close(this.current.lines.length);
    if (!this.found) throw new InputError(this.whyNoRecord());
    return this.ready.splice(0);
  }

  private take(line: Line): void {
    this.firstLine ??= line;
    if (!this.found && this.labelled.length < 2 && LABELLED.test(line.text.slice(0, 80)))
      this.labelled.push(line);
    const item = this.syntax.classify(line);
    if (item.tag !== undefined) this.looseLines = 0;
    else if (item.gap > 0 || this.looseLines > 0) this.looseLines++;
    if (item.tag === undefined && (this.current.lines.length === 0 || this.looseLines > MAX_LOOSE_LINES)) {
      this.skipped = skip(this.skipped, line);
      return;
    }
    const boundary = this.current.boundary(item);
    if (boundary !== undefined) this.close(boundary);
    this.current.add(item);
  }

  private close(boundary: number): void {
    const { lines, overLimit, size } = this.current;
    this.current = new RecordLines();
    for (const line of lines.splice(boundary)) this.current.add(line);
    const [first] = lines;
    if (!first) return;
    if (!lines.some((line) => line.proof)) {
      for (const line of lines) this.skipped = skip(this.skipped, line);
      return;
    }
    const builder = new RecordBuilder();
    if (this.skipped) builder.findings.push(skippedFinding(this.skipped, 'notice'));
    this.skipped = undefined;
    this.found = true;
    const line = first.number;
    if (!overLimit) this.syntax.read(lines, builder);
    if (!overLimit && builder.fields.length <= LIMITS.recordFields) {
      this.ready.push({ ...builder.finish(this.syntax.blanks), line });
      return;
    }
    const text = lines.map((each) => `${each.text}\n`).join('');
    this.ready.push(unreadableText(size > LIMITS.recordBytes ? TOO_LARGE : TOO_MANY_FIELDS, line, text));
  }

  private whyNoRecord(): Message {
    const { example } = this.syntax;
    const quote = ({ number, text }: Line) => ({ line: number, text: excerpt(text), example });
    const [label, another] = this.labelled;
    if (label && another) return messages.labelledView(quote(label));
    return this.firstLine ? messages.noRecord(quote(this.firstLine)) : messages.empty({ example });
  }
}
