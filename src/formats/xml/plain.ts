import type { Subfield } from '../../record/index.ts';
import { RecordAssembly } from '../parsing/assemble.ts';

// A fast path for MARCXML. Nearly every file is written in one of the few ways below, so one pattern can
// check a whole field, whose parts then lie at known offsets. This is many times as fast as the general
// parser, which reads any record that does not match exactly.

const GAP = String.raw`[ \t\r\n]*`;
const SIGN = String.raw`[^"<>&\0-\x1f]`;
const TAG = `tag="${SIGN}{3}"`;
const INDICATORS = `ind1="${SIGN}" ind2="${SIGN}"`;
const TEXT = String.raw`[^<\r]*`;

function sticky(source: string): RegExp {
  return new RegExp(source, 'y');
}

const RECORD = sticky(String.raw`<((?:[A-Za-z]\w{0,59}:)?)record(?:[ \t\r\n]+[\w:]+="[^"<>&]*")*${GAP}>`);

/** A record's start tag in the usual spelling, with its namespace prefix as the first group. */
export function recordStartAt(text: string, start: number): RegExpExecArray | null {
  RECORD.lastIndex = start;
  return RECORD.exec(text);
}

/** The patterns for one namespace prefix. */
class Spelling {
  readonly prefix: string;
  readonly leader: RegExp;
  readonly control: RegExp;
  readonly data: RegExp;
  readonly recordEnd: RegExp;

  constructor(prefix: string) {
    const element = (name: string, attributes: string, content: string): string =>
      `${GAP}<${prefix}${name}${attributes}>${content}</${prefix}${name}>`;
    const subfield = element('subfield', ` code="${SIGN}"`, TEXT);
    this.prefix = prefix;
    this.leader = sticky(element('leader', '', TEXT));
    this.control = sticky(element('controlfield', ` ${TAG}`, TEXT));
    this.data = sticky(
      element('datafield', ` (?:${TAG} ${INDICATORS}|${INDICATORS} ${TAG})`, `(?:${subfield})*${GAP}`),
    );
    this.recordEnd = sticky(`${GAP}</${prefix}record>`);
  }
}

const ENTITY = /&(?:amp|lt|gt|quot|apos);/g;
export const CHARACTERS: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': "'",
};

/** Reads records that are spelt in the usual way, to the same result as the general parser. */
export class PlainRecords {
  /** The end of the record last read. */
  end = 0;
  private spelling = new Spelling('');
  private text = '';
  private isPlain = true;

  /** The record that starts at `start`; undefined if it is unusual or not all there. */
  read(text: string, start: number): RecordAssembly | undefined {
    const prefix = recordStartAt(text, start)?.[1];
    if (prefix === undefined) return undefined;
    if (prefix !== this.spelling.prefix) this.spelling = new Spelling(prefix);
    this.text = text;
    this.end = start = RECORD.lastIndex;
    this.isPlain = true;
    if (!this.skip(this.spelling.leader)) return undefined;
    const record = new RecordAssembly();
    record.leader = this.valueAt(text.indexOf('>', start) + 1);
    while (this.readField(record));
    return this.isPlain && this.skip(this.spelling.recordEnd) ? record : undefined;
  }

  private readField(record: RecordAssembly): boolean {
    const { text, spelling, end: start } = this;
    const isData = this.skip(spelling.data);
    if (!isData && !this.skip(spelling.control)) return false;
    const first = text.indexOf('"', start) + 1;
    if (!isData) {
      record.addControl(this.tagAt(first), this.valueAt(first + '001">'.length));
      return true;
    }
    const isTagFirst = text.charAt(first - '1="'.length) !== '1';
    const tag = this.tagAt(isTagFirst ? first : first + '1" ind2="0" tag="'.length);
    const ind1 = isTagFirst ? first + '245" ind1="'.length : first;
    record.addData(tag, text.charAt(ind1), text.charAt(ind1 + '1" ind2="'.length), this.subfieldsAt(first));
    return true;
  }

  private subfieldsAt(at: number): Subfield[] {
    const { text } = this;
    const { length: prefix } = this.spelling.prefix;
    const subfields: Subfield[] = [];
    while ((at = text.indexOf('<', at)) < this.end - prefix - '</datafield>'.length) {
      const code = at + prefix + '<subfield code="'.length;
      const start = code + 'a">'.length;
      at = text.indexOf('<', start);
      subfields.push({ code: text.charAt(code), value: this.unescape(text.slice(start, at++)) });
    }
    return subfields;
  }

  private tagAt(at: number): string {
    return this.text.slice(at, at + 3);
  }

  private valueAt(at: number): string {
    return this.unescape(this.text.slice(at, this.text.indexOf('<', at)));
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.end;
    if (!pattern.test(this.text)) return false;
    this.end = pattern.lastIndex;
    return true;
  }

  private unescape(text: string): string {
    if (!text.includes('&')) return text;
    if (text.replace(ENTITY, '').includes('&')) this.isPlain = false;
    return text.replace(ENTITY, (entity) => CHARACTERS[entity] ?? entity);
  }
}
