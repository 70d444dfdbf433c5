import type { SaxesTagPlain } from 'saxes';
import { SaxesParser } from 'saxes';
import type { Subfield } from '../../record/index.ts';
import { InputError, defineMessages } from '../../record/index.ts';
import { RecordAssembly } from '../parsing/assemble.ts';
import { LIMITS } from '../limits.ts';
import { excerpt, warning } from '../report.ts';

const messages = defineMessages({
  tooDeep: {
    en: 'The XML is nested more than {limit} elements deep on line {line}, which is past the limit.',
    cs: 'XML je na řádku {line} vnořeno hlouběji, než dovoluje limit {limit} úrovní.',
  },
  looseText: {
    en: 'Field {tag} had text outside any subfield; it was put in $a.',
    cs: 'Pole {tag} obsahovalo text mimo podpole; text byl vložen do $a.',
  },
  textSkipped: {
    en: 'Text outside any field was skipped on line {line}: “{text}”.',
    cs: 'Na řádku {line} byl přeskočen text mimo pole: „{text}“.',
  },
});

type Part = 'leader' | 'control' | 'data' | 'subfield' | 'other';

/** By local name, in any namespace. `fixfield` and `varfield` are Aleph's `oai_marc`. */
const PARTS = new Map<string, Part>([
  ['leader', 'leader'],
  ['controlfield', 'control'],
  ['fixfield', 'control'],
  ['datafield', 'data'],
  ['varfield', 'data'],
  ['subfield', 'subfield'],
]);

function partOf(name: string): Part {
  return PARTS.get(name) ?? PARTS.get(name.slice(name.indexOf(':') + 1).toLowerCase()) ?? 'other';
}

/** Notes where the XML is not well formed and carries on, without the cost of an Error for each place. */
class TolerantParser extends SaxesParser<{ fragment: true; xmlns: false }> {
  faultLine: number | undefined;

  override fail(reason: string): this {
    // A control character is kept in its value, where the checks of the record show it.
    if (reason !== 'disallowed character.') this.faultLine ??= this.line;
    return this;
  }
}

export interface Elements {
  readonly records: readonly RecordAssembly[];
  /** The first line on which the segment is not well formed. */
  readonly faultLine: number | undefined;
  /** How many elements the segment left open. */
  readonly depth: number;
  /** The text outside the records, where SRU may carry them escaped. */
  readonly outside: string;
}

/** Reads the MARC elements in a segment of XML, wherever they stand and however their tags are closed. */
export class ElementReader {
  private readonly parser = new TolerantParser({ fragment: true, xmlns: false });
  private records: RecordAssembly[] = [];
  private record = new RecordAssembly();
  private hasLeader = false;
  private firstLine = 1;
  private depth = 0;
  private outside = '';
  /** The open element that holds a value, with its tag or code and its text so far. */
  private part: Part = 'other';
  private name = '';
  private text = '';
  private subfields: Subfield[] | undefined;

  constructor() {
    this.parser.on('opentag', (element) => this.open(element));
    this.parser.on('closetag', (element) => this.close(element));
    this.parser.on('text', (text) => this.addText(text));
    this.parser.on('cdata', (text) => this.addText(text));
  }

  read(segment: string, line: number, depth: number): Elements {
    const { parser } = this;
    this.firstLine = line;
    this.depth = depth;
    parser.faultLine = undefined;
    parser.write(segment).close();
    this.endValue();
    this.endRecord();
    const { records, outside } = this;
    this.records = [];
    this.outside = '';
    const faultLine = parser.faultLine === undefined ? undefined : line + parser.faultLine - 1;
    return { records, faultLine, depth: this.depth, outside };
  }

  private get line(): number {
    return this.firstLine + this.parser.line - 1;
  }

  private open({ name, attributes }: SaxesTagPlain): void {
    if (++this.depth > LIMITS.xmlDepth) {
      throw new InputError(messages.tooDeep({ limit: LIMITS.xmlDepth, line: this.line }));
    }
    const part = partOf(name);
    if (part === 'other') return;
    this.endValue();
    if (part === 'subfield') {
      if (!this.subfields) this.record.addData('???', ' ', ' ', (this.subfields = []));
      this.name = attributes.code ?? attributes.label ?? '';
    } else {
      this.subfields = undefined;
      this.name = attributes.tag ?? attributes.id ?? '';
    }
    if (part === 'data') {
      const { ind1 = attributes.i1, ind2 = attributes.i2 } = attributes;
      this.record.addData(this.name, ind1, ind2, (this.subfields = []));
    } else this.part = part;
  }

  private close({ name }: SaxesTagPlain): void {
    this.depth--;
    const part = partOf(name);
    if (part !== 'other') this.endValue();
    if (part === 'data') this.subfields = undefined;
  }

  private addText(text: string): void {
    if (this.part !== 'other') this.text += text;
    else if (!/\S/.test(text)) return;
    else if (this.subfields) {
      const field = this.record.fields.length - 1;
      const tag = this.record.fields[field]?.tag ?? '';
      this.subfields.push({ code: 'a', value: text.trim() });
      this.record.findings.push(
        warning('text-outside-subfield', messages.looseText({ tag }), { tag, field }),
      );
    } else if (this.record.isEmpty) this.outside += text;
    else {
      const message = messages.textSkipped({ line: this.line, text: excerpt(text) });
      this.record.findings.push(warning('text-skipped', message));
    }
  }

  private endValue(): void {
    const { part, name, text } = this;
    if (part === 'subfield') this.subfields?.push({ code: name, value: text });
    else if (part === 'control') this.record.addControl(name, text);
    else if (part === 'leader') {
      // A second leader means that the tags between two records were lost.
      if (this.hasLeader) this.endRecord();
      this.record.leader = text;
      this.hasLeader = true;
    }
    this.part = 'other';
    this.text = '';
  }

  private endRecord(): void {
    this.hasLeader = false;
    this.subfields = undefined;
    if (this.record.isEmpty) return;
    this.records.push(this.record);
    this.record = new RecordAssembly();
  }
}
