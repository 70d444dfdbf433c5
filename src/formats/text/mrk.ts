import type { Field, Subfield } from '../../record/index.ts';
import {
  LEADER_TAG,
  controlField,
  dataField,
  defineMessages,
  isControlTag,
  isSystemTag,
  sameField,
} from '../../record/index.ts';
import { UNDECODABLE } from '../charsets/tables.ts';
import { RecordBuilder } from './lines/record-builder.ts';
import { escapeCharacter } from './escapes.ts';
import { withoutPadding } from './lines/split.ts';
import { messages } from './messages.ts';
import { loadScripts, readMnemonics, switchesScript, writeMnemonics } from './mnemonics.ts';
import type { Syntax, TaggedLine } from './lines/parser.ts';
import { disguisePrices, protectPrices } from './prices.ts';
import { unwrap, wrappedFields } from './lines/wrapping.ts';

// MarcEdit's text form: `=245  10$aTichá řeka`, with `\` for a blank outside subfields.

export const MRK_LINE = /^\s*=([A-Za-z\d]{3})(?=[\s\u200e\u200f]|$)/;
const WITHOUT_EQUALS = /^\s*(\d{3})(?= {2}[\\\d]{2}\$)/;
/** The escape to East Asian characters has a dollar sign, which some programs leave bare. */
const BARE_EAST_ASIAN = /(?<=\{(?:esc|1B)\})\$(?=[(,)-]?1)/g;

const MARK = String.raw`[\u200e\u200f\u202a-\u202e\u2066-\u2069]`;
const MARKS = new RegExp(MARK, 'g');
const HAS_MARK = new RegExp(MARK);
/** The indicators and the first delimiter with its code, with any direction marks among them. */
const OPENING = new RegExp(String.raw`^(?:\s|${MARK}){0,8}(?:[\\\d #|a-z]${MARK}{0,3}){0,2}\$${MARK}{0,3}\w`);

const own = defineMessages({
  directionMarks: {
    en: 'Field {tag} had marks of writing direction around its indicators and delimiters; they were removed.',
    cs: 'Pole {tag} mělo kolem indikátorů a oddělovačů podpolí značky směru písma; byly odstraněny.',
  },
});

/**
 * MarcEdit adds direction marks to keep a line in a right-to-left script in order on the screen. A mark among
 * the indicators cannot be data, and shows that the same mark at the other delimiters is layout too. Without
 * that proof a mark belongs to its value.
 */
function withoutDirectionMarks(tag: string, rest: string, builder: RecordBuilder): string {
  const opening = HAS_MARK.test(rest) && !isControlTag(tag) ? OPENING.exec(rest)?.[0] : undefined;
  const marks = opening?.match(MARKS)?.join('');
  if (!opening || !marks) return rest;
  builder.reportField('direction-marks', 'notice', tag, own.directionMarks({ tag }));
  const atDelimiter = new RegExp(`[${marks}]?\\$[${marks}]?(?=\\w)`, 'g');
  return opening.replace(MARKS, '') + rest.slice(opening.length).replace(atDelimiter, '$');
}

function readValue(text: string): string {
  return readMnemonics(text.replaceAll('\\', ' '));
}

function readSubfields(text: string): Subfield[] {
  return text
    .split(/[$\x1f](?=[^\s$])/)
    .slice(1)
    .map((part) => ({ code: part.charAt(0), value: readMnemonics(part.slice(1)) }));
}

/** `written` is what follows the tag. */
function readField(tag: string, written: string, builder: RecordBuilder): void {
  const rest = withoutDirectionMarks(tag, written, builder);
  const content = rest.replace(/^\s\s?/, '');
  if (tag === LEADER_TAG) {
    builder.leader = readValue(content);
    return;
  }
  const head = /^\s{0,8}(?:[^\s$\x1f]\s{0,8}){0,2}(?=[$\x1f][^\s$])/.exec(rest)?.[0];
  const isControl = isControlTag(tag) ? !/^[\\\d]{2}\$\w/.test(content) : head === undefined;
  if (isControl && (isControlTag(tag) || (isSystemTag(tag) && !/^[\\\d]{2}$/.test(content)))) {
    builder.fields.push(controlField(tag, readValue(content)));
    return;
  }
  let signs = head ?? /^[\\\d #|]{2}|/.exec(content)?.[0] ?? '';
  let text = head === undefined ? content.slice(signs.length) : rest.slice(head.length);
  if (head === undefined && text.trim() !== '') {
    builder.reportField('code-supplied', 'notice', tag, messages.codeSupplied({ tag }));
    text = `$a${text}`;
  }
  const hasScripts = switchesScript(text);
  if (hasScripts) text = text.replace(BARE_EAST_ASIAN, '{dollar}');
  // MARC-8 carries a character that it lacks as a reference.
  if (/^.{9} .{10}4500$/.test(builder.leader))
    text = text.replace(/&#x([\dA-F]{4});/gi, (_, hex: string) => `{U+${hex.toUpperCase()}}`);
  const subfields = readSubfields(protectPrices(tag, text, builder));
  if (hasScripts && subfields.some(({ value }) => value.includes(UNDECODABLE)))
    builder.reportField('undecodable-bytes', 'warning', tag, messages.unknownCode({ tag }));
  // Spaces are read as blank indicators only if exactly two characters follow the two spaces after the tag.
  if (head !== undefined) signs = /^\s\s..$/.test(head) ? head.slice(2) : head.replace(/\s/g, '');
  const [ind1 = ' ', ind2] = signs.replaceAll('\\', ' ');
  const field = dataField(tag, ind1, ind2 ?? ' ', subfields);
  if (ind2 === undefined && ind1 !== ' ') builder.addWithLoneIndicator(field);
  else builder.fields.push(field);
}

export const mrkSyntax: Syntax<TaggedLine> = {
  example: '=245  10$aTichá řeka',
  blanks: '\\',
  load: loadScripts,
  classify(line) {
    const tag = (MRK_LINE.exec(line.text) ?? WITHOUT_EQUALS.exec(line.text))?.[1];
    if (tag === undefined) return line;
    return {
      text: line.text,
      number: line.number,
      gap: line.gap,
      tag: tag === '000' ? LEADER_TAG : tag,
      proof: true,
    };
  },
  read(lines, builder) {
    for (const { line, more } of wrappedFields(withoutPadding(lines), builder)) {
      readField(line.tag, unwrap(line.text.replace(/^\s*=?.{3}/, ''), more), builder);
    }
  },
};

function writeValue(value: string): string {
  return writeMnemonics(value)
    .replace(/[^\S ]/g, escapeCharacter)
    .replaceAll(' ', '\\');
}

export function mrkLeader(leader: string): string {
  return `=${LEADER_TAG}  ${writeValue(leader)}`.trimEnd();
}

/** The field's line, or undefined if it would be read back as something else. */
export function mrkField(field: Field): string | undefined {
  const { tag } = field;
  if (!/^(?!000|LDR)[A-Za-z\d]{3}$/.test(tag)) return undefined;
  let content = '';
  if (field.kind === 'control') {
    content = writeValue(field.value);
    // After a tag with letters, a value of just two digits or blanks would be read back as indicators, so it
    // is escaped.
    if (isSystemTag(tag) && /^[\\\d]{2}$/.test(content)) content = field.value.replace(/./g, escapeCharacter);
  } else {
    let isOrdinary = /^(?!00)\d{3}$/.test(tag) && /^[ \d]$/.test(field.ind1) && /^[ \d]$/.test(field.ind2);
    for (const { code, value } of field.subfields) {
      isOrdinary &&= /^\w$/.test(code);
      content += `$${code}${writeMnemonics(value)}`;
    }
    content = (field.ind1 + field.ind2).replaceAll(' ', '\\') + disguisePrices(tag, content);
    if (isOrdinary) return `=${tag}  ${content}`;
  }
  const check = new RecordBuilder();
  readField(tag, `  ${content}`, check);
  const isSame =
    check.fields.every((read) => sameField(read, field)) && !/[\0-\x1f\ud800-\udfff]/u.test(content);
  return isSame ? `=${tag}  ${content}` : undefined;
}
