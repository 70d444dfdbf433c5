import { WHOLE_RECORD } from '../../../record/index.ts';
import type { RecordBuilder, Skipped } from './record-builder.ts';
import { shorten, skip, skippedFinding } from './record-builder.ts';
import { messages } from '../messages.ts';
import type { TaggedLine } from './parser.ts';

/** A line with a tag, and the text of the lines that continue it. */
export interface WrappedField<Item extends TaggedLine> {
  readonly line: Item & { readonly tag: string };
  readonly more: string[];
}

/** No page or printer breaks a line shorter than this. */
export const WRAP_WIDTH = 50;

export const OPENS_SUBFIELD = /^\s*(\$\$?|[|‡ǂ_▼\x1f])[a-z\d]/i;
const HAS_SUBFIELD = /[$‡ǂ\x1f][a-z\d]|\|[a-z\d] /;
// Rulers, record counters, and what yaz-client prints around a record.
const CHATTER =
  /^\s*([-=*_`~#]{3,}\s*$|Z>|\[.*\]Record type|nextResultSetPosition|Elapsed:|(Record|Záznam)( dokumentu| č\.| no\.)? #?\d+( (z|of) \d+)?:?\s*$)/;
// A table's row under a label in words, such as a link to the holdings.
const LABELLED_ROW = /^\s*\p{L}[^\t]+\t+\S/u;
// An Aleph line that lost its start must not pass for the rest of the field above.
const BROKEN_FIELD = /^.{0,16} L \$\$/;

export function indentation(text: string): number {
  return text.length - text.trimStart().length;
}

/** Puts a wrapped line back. A line is broken at a space, after a hyphen, or anywhere in a web address. */
export function unwrap(text: string, more: readonly string[]): string {
  const parts: string[] = [];
  let above = text;
  let inAddress = false;
  for (const line of more) {
    const end = above.slice(-300);
    inAddress = /:\/\/\S*$/.test(end) || (inAddress && !/\s/.test(end));
    const glued = (inAddress || /[^\s-]-$/.test(end)) && !OPENS_SUBFIELD.test(line);
    parts.push(above.trimEnd(), glued ? '' : ' ');
    above = line.trimStart();
  }
  return parts.join('') + above;
}

/**
 * Gives each untagged line to the field above it or reports it as left out. `awaitsValue` tells a line that
 * holds a tag and nothing else.
 */
export function wrappedFields<Item extends TaggedLine>(
  lines: readonly Item[],
  builder: RecordBuilder,
  awaitsValue: (line: Item) => boolean = () => false,
): WrappedField<Item>[] {
  const fields: WrappedField<Item>[] = [];
  const joined: number[] = [];
  const lastTagged = lines.findLastIndex((line) => line.tag !== undefined);
  let skipped: Skipped | undefined;
  lines.forEach((line, at) => {
    const { tag, text, gap } = line;
    if (tag !== undefined) {
      if (skipped) builder.findings.push(skippedFinding(skipped, fields.length > 0 ? 'warning' : 'notice'));
      skipped = undefined;
      fields.push({ line: line as Item & { tag: string }, more: [] });
      return;
    }
    const field = skipped ? undefined : fields.at(-1);
    const start = text.slice(0, 200);
    if (field && ![CHATTER, LABELLED_ROW, BROKEN_FIELD].some((pattern) => pattern.test(start))) {
      const above = field.more.at(-1) ?? field.line.text;
      const isFixed = /^(00.|LDR|FMT|SYS)$/.test(field.line.tag);
      const isValue =
        awaitsValue(field.line) && (field.more.length === 0 || (!isFixed && above.trim().length < 3));
      const certain = isValue || OPENS_SUBFIELD.test(start) || (gap === 0 && above.endsWith(' '));
      // A line below the last field may be a page footer just as well as the rest of that field.
      const likely =
        at < lastTagged ||
        above.length >= WRAP_WIDTH ||
        indentation(text) > indentation(field.line.text) ||
        /^\s*\p{Ll}/u.test(start) ||
        /[,:;/=]$/.test(above.slice(-1)) ||
        HAS_SUBFIELD.test(start);
      if (isFixed ? isValue : certain || (gap === 0 && likely)) {
        field.more.push(text);
        if (!certain) joined.push(line.number);
        return;
      }
    }
    skipped = skip(skipped, line);
  });
  if (skipped)
    builder.findings.push(skippedFinding(skipped, HAS_SUBFIELD.test(skipped.text) ? 'warning' : 'notice'));
  if (joined.length > 0) {
    builder.report(
      'lines-joined',
      'notice',
      WHOLE_RECORD,
      messages.linesJoined({ lines: shorten(joined.join(', ')) }),
    );
  }
  return fields;
}
