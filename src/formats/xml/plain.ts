import type { Subfield } from '../../record/index.ts';
import { RecordAssembly } from '../assemble.ts';

// Nearly every MARCXML file is spelt in the few ways below. Matching whole elements is five times as fast as
// a general parser, which gets any record that departs from them in the least.

const GAP = String.raw`[ \t\r\n]*`;
const PREFIX = String.raw`((?:[A-Za-z]\w{0,59}:)?)`;
const PLAIN = String.raw`([^"<>&\0-\x1f]+)`;
const TEXT = String.raw`([^<\r]*)`;

function sticky(source: string): RegExp {
  return new RegExp(source, 'y');
}

const RECORD = sticky(String.raw`<${PREFIX}record(?:[ \t\r\n]+[\w:]+="[^"<>&]*")*${GAP}>`);

/** The patterns for one namespace prefix. */
class Spelling {
  readonly prefix: string;
  readonly leader: RegExp;
  readonly control: RegExp;
  readonly data: RegExp;
  readonly dataTagLast: RegExp;
  readonly subfield: RegExp;
  readonly dataEnd: RegExp;
  readonly recordEnd: RegExp;

  constructor(prefix: string) {
    this.prefix = prefix;
    this.leader = sticky(`${GAP}<${prefix}leader>${TEXT}</${prefix}leader>`);
    this.control = sticky(`${GAP}<${prefix}controlfield tag="${PLAIN}">${TEXT}</${prefix}controlfield>`);
    this.data = sticky(`${GAP}<${prefix}datafield tag="${PLAIN}" ind1="${PLAIN}" ind2="${PLAIN}">`);
    this.dataTagLast = sticky(`${GAP}<${prefix}datafield ind1="${PLAIN}" ind2="${PLAIN}" tag="${PLAIN}">`);
    this.subfield = sticky(`${GAP}<${prefix}subfield code="${PLAIN}">${TEXT}</${prefix}subfield>`);
    this.dataEnd = sticky(`${GAP}</${prefix}datafield>`);
    this.recordEnd = sticky(`${GAP}</${prefix}record>`);
  }
}

const ENTITY = /&(?:amp|lt|gt|quot|apos);/g;
const CHARACTERS: Readonly<Record<string, string>> = {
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
    this.text = text;
    this.end = start;
    this.isPlain = true;
    const prefix = this.match(RECORD)?.[1];
    if (prefix === undefined) return undefined;
    if (prefix !== this.spelling.prefix) this.spelling = new Spelling(prefix);
    const leader = this.match(this.spelling.leader)?.[1];
    if (leader === undefined) return undefined;
    const record = new RecordAssembly();
    record.leader = this.unescape(leader);
    while (this.readField(record));
    return this.isPlain && this.skip(this.spelling.recordEnd) ? record : undefined;
  }

  private readField(record: RecordAssembly): boolean {
    const { spelling } = this;
    const subfields: Subfield[] = [];
    let match;
    if ((match = this.match(spelling.data))) record.addData(match[1] ?? '', match[2], match[3], subfields);
    else if ((match = this.match(spelling.dataTagLast)))
      record.addData(match[3] ?? '', match[1], match[2], subfields);
    else {
      match = this.match(spelling.control);
      if (match) record.addControl(match[1] ?? '', this.unescape(match[2] ?? ''));
      return match !== null;
    }
    while ((match = this.match(spelling.subfield))) {
      subfields.push({ code: match[1] ?? '', value: this.unescape(match[2] ?? '') });
    }
    return (this.isPlain &&= this.skip(spelling.dataEnd));
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.end;
    const match = pattern.exec(this.text);
    if (match) this.end = pattern.lastIndex;
    return match;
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
