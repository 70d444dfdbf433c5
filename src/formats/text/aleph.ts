import type { DataField, Field, Subfield } from '../../record/index.ts';
import {
  LEADER_LENGTH,
  LEADER_TAG,
  controlField,
  dataField,
  isControlTag,
  isSystemTag,
  sameField,
  isCodedTag,
} from '../../record/index.ts';
import { RecordBuilder } from './lines/record-builder.ts';
import { withoutPadding } from './lines/split.ts';
import { messages } from './messages.ts';
import type { Syntax, TaggedLine } from './lines/parser.ts';
import { unwrap, wrappedFields } from './lines/wrapping.ts';

// Aleph sequential: `000000001 24510 L $$aTichá řeka`. A field over 2,000 bytes goes on in further lines,
// which open with `$$9^` where a new subfield starts, and with `$$9^^` where the last one goes on. A `^` at
// the end of the line above stands for the space at which it was cut.

const IN_COLUMNS = /^\s*(\d{9})\s([A-Za-z\d]{3})(..)\s[A-Z](?:\s|$)/;
export const ALEPH_LINE = /^\s*(\d{9})\s+([A-Za-z\d]{3})(\s?\S|\S\S|)\s+[A-Z](?:\s|$)/;
/** Invenio's text MARC has no script column, and writes `_` for a blank indicator: `000000101 1001_ $$a…`. */
export const INVENIO_LINE =
  /^\s*(\d{9})\s+([A-Za-z\d]{3})((?<=00\d|LDR)__(?=\s|$)|[\w#]{2}(?=\s+\$\$))\s*?(?:\s(?!\s*\$\$)|(?=\$\$)|$)/;
const MAX_FIELD_BYTES = 2000;
/** What the format has no way to write. */
export const ALEPH_UNWRITABLE = /\$\$|[\n\r\x1d-\x1f\ud800-\udfff]/u;

interface AlephLine extends TaggedLine {
  readonly indicators?: string;
  /** Where the content starts. */
  readonly start?: number;
}

/** Reads the lines of one record in turn, rejoining split fields. */
function fieldReader(builder: RecordBuilder): (tag: string, indicators: string, content: string) => void {
  let open: Subfield[] = [];
  return (tag, indicators, content) => {
    const startsWithCode = /^(\$\$|\x1f)[^$]/.test(content);
    if (tag === LEADER_TAG) builder.leader = content;
    else if (!startsWithCode && (isControlTag(tag) || (isSystemTag(tag) && indicators.trim() === ''))) {
      builder.fields.push(controlField(tag, content));
    } else {
      const [lead = '', ...parts] = content.split(/(?:\$\$|\x1f)(?=[^$])/);
      const subfields = parts.map((part) => ({ code: part.charAt(0), value: part.slice(1) }));
      if (lead.trim() !== '') {
        builder.reportField('code-supplied', 'notice', tag, messages.codeSupplied({ tag }));
        subfields.unshift({ code: 'a', value: lead });
      }
      const [ind1 = ' ', ind2 = ' '] = indicators.replace(/\s/g, ' ');
      const [mark, next] = subfields;
      if (mark?.code === '9' && /^\^\^?$/.test(mark.value) && next) {
        subfields.shift();
        const above = builder.fields.at(-1);
        if (above?.kind === 'data' && above.tag === tag) {
          const last = open.at(-1);
          if (mark.value === '^^' && last?.code === next.code) {
            open.pop();
            subfields[0] = { code: last.code, value: last.value + next.value };
          }
          for (const subfield of subfields) open.push(subfield);
          return;
        }
        builder.reportField('orphan-continuation', 'notice', tag, messages.orphanContinuation({ tag }));
      }
      open = subfields;
      builder.fields.push(dataField(tag, ind1, ind2, subfields));
    }
  };
}

function readContents(
  lines: readonly { tag: string; indicators: string; content: string }[],
  builder: RecordBuilder,
): void {
  const read = fieldReader(builder);
  lines.forEach(({ tag, indicators, content }, at) => {
    const below = lines[at + 1];
    const goesOn = below?.tag === tag && below.content.startsWith('$$9^^$$');
    read(tag, indicators, goesOn && content.endsWith('^') ? `${content.slice(0, -1)} ` : content);
  });
}

export const alephSyntax: Syntax<AlephLine> = {
  example: '000000001 24510 L $$aTichá řeka',
  blanks: '^-',
  classify(line) {
    const { text, number, gap } = line;
    const start = text.slice(0, 80);
    const [opening, key, tag, indicators] = IN_COLUMNS.exec(start) ?? ALEPH_LINE.exec(start) ?? [];
    return opening ? { text, number, gap, tag, key, indicators, start: opening.length, proof: true } : line;
  },
  read(lines, builder) {
    const contents = wrappedFields(withoutPadding(lines), builder).map(({ line, more }) => ({
      tag: line.tag,
      indicators: line.indicators ?? '',
      content: unwrap(line.text.slice(line.start), more),
    }));
    readContents(contents, builder);
  },
};

export const invenioSyntax: Syntax<AlephLine> = {
  ...alephSyntax,
  example: '000000101 24510 $$aTichá řeka',
  blanks: '_\\',
  classify(line) {
    const [opening, key, tag, signs] = INVENIO_LINE.exec(line.text.slice(0, 80)) ?? [];
    if (!opening) return alephSyntax.classify(line);
    const indicators = signs?.replaceAll('_', ' ');
    return {
      ...line,
      tag: tag === '000' ? LEADER_TAG : tag,
      key,
      indicators,
      start: opening.length,
      proof: true,
    };
  },
};

const encoder = new TextEncoder();
const room = new Uint8Array(MAX_FIELD_BYTES);

/** How many characters of `text` fit in so many bytes. */
function fitting(text: string, bytes: number): number {
  return encoder.encodeInto(text.slice(0, MAX_FIELD_BYTES + 1), room.subarray(0, Math.max(0, bytes))).read;
}

function splitContent({ subfields }: DataField): string[] {
  const contents: string[] = [];
  let content = '';
  const fits = (text: string): boolean => fitting(text, MAX_FIELD_BYTES) === text.length;
  for (const { code, value } of subfields) {
    let rest = value;
    if (content !== '' && !fits(`${content}$$${code}${rest}`)) {
      contents.push(content);
      content = '$$9^';
    }
    while (!fits(`${content}$$${code}${rest}`)) {
      const part = rest.slice(0, fitting(rest, MAX_FIELD_BYTES - 16)).replace(/\^{1,100}$/, '');
      const space = part.lastIndexOf(' ');
      contents.push(`${content}$$${code}${space > 0 ? `${part.slice(0, space)}^` : part}`);
      rest = rest.slice(space > 0 ? space + 1 : part.length);
      content = '$$9^^';
    }
    content += `$$${code}${rest}`;
  }
  return [...contents, content];
}

function opening(number: number, tag: string, indicators: string): string {
  return `${String(number).padStart(9, '0')} ${tag}${indicators} L `;
}

export function alephLeader(leader: string, number: number): string {
  const line = opening(number, LEADER_TAG, '  ') + leader.replaceAll(' ', '^');
  // If the leader's line ended in a blank too, the reader would take every trailing blank in the record for
  // padding.
  return leader.length === LEADER_LENGTH ? line : line.trimEnd();
}

/** The field's lines, or undefined if they would be read back as something else. */
export function alephField(field: Field, number: number): string | undefined {
  const { tag } = field;
  const indicators = field.kind === 'data' ? field.ind1 + field.ind2 : '  ';
  if (!/^(?!LDR)[A-Za-z\d]{3}$/.test(tag) || !/^[ -~]{2}$/.test(indicators)) return undefined;
  let contents = [field.kind === 'control' ? field.value : ''];
  if (field.kind === 'data') {
    if (field.subfields.some(({ code }) => !/^[!-~]$/.test(code))) return undefined;
    contents = [field.subfields.map(({ code, value }) => `$$${code}${value}`).join('')];
    if (contents.join('').length * 3 > MAX_FIELD_BYTES) contents = splitContent(field);
  }
  const check = new RecordBuilder();
  readContents(
    contents.map((content) => ({ tag, indicators, content })),
    check,
  );
  if (!check.fields.every((read) => sameField(read, field))) return undefined;
  const isCoded = field.kind === 'control' && isCodedTag(tag);
  const start = opening(number, tag, indicators);
  return contents.map((content) => start + (isCoded ? content.replaceAll(' ', '^') : content)).join('\n');
}
