import type { SaxesTagPlain } from 'saxes';
import { SaxesParser } from 'saxes';
import type { Subfield } from '../../record/index.ts';
import { InputError, LEADER_TAG, defineMessages } from '../../record/index.ts';
import { RecordAssembly } from '../parsing/assemble.ts';
import { LIMITS } from '../limits.ts';
import { excerpt, notice, warning } from '../report.ts';
import { settleLeader } from './leaders.ts';

const messages = defineMessages({
  tooDeep: {
    en: 'The XML is nested more than {limit} elements deep on line {line}, which is past the limit.',
    cs: 'XML je na řádku {line} vnořeno hlouběji, než dovoluje limit {limit} úrovní.',
  },
  looseText: {
    en: 'Field {tag} had text outside any subfield; it was put in $a.',
    cs: 'Pole {tag} obsahovalo text mimo podpole; text byl vložen do $a.',
  },
  leaderAsField: {
    en: 'The leader came as a control field with the tag “{tag}”.',
    cs: 'Návěští bylo zapsáno jako kontrolní pole s tagem „{tag}“.',
  },
  textSkipped: {
    en: 'Text outside any field was skipped on line {line}: “{text}”.',
    cs: 'Na řádku {line} byl přeskočen text mimo pole: „{text}“.',
  },
});

type Part = 'leader' | 'control' | 'data' | 'subfield' | 'embedding' | 'other';

/** By local name, in any namespace. `fixfield` and `varfield` are Aleph's `oai_marc`; `embeddeddata` is MarcXchange's. */
const PARTS = new Map<string, Part>([
  ['leader', 'leader'],
  ['controlfield', 'control'],
  ['fixfield', 'control'],
  ['datafield', 'data'],
  ['varfield', 'data'],
  ['subfield', 'subfield'],
  ['embeddeddata', 'embedding'],
]);

/** The subfield that opens each field embedded in a UNIMARC linking field. */
const EMBEDDED = '1';
const LEADER_AS_TAG = /^(?:leader|ldr|000)$/i;
/** Anything shorter is a piece of a leader. */
const SHORTEST_LEADER = 10;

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
  private leaders: string[] = [];
  /** The depth of the open element that holds embedded fields. */
  private embedding: number | undefined;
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
    // Some systems nest the embedded field in an otherwise empty $1.
    const isInLink = this.part === 'subfield' && this.name === EMBEDDED && this.text.trim() === '';
    if (isInLink && (part === 'control' || part === 'data')) {
      this.part = 'other';
      this.embedding ??= this.depth - 1;
    }
    this.endValue();
    if (part === 'embedding') {
      if (this.subfields) this.embedding ??= this.depth;
      return;
    }
    if (part === 'subfield') {
      if (!this.subfields) this.record.addData('???', ' ', ' ', (this.subfields = []));
      this.name = attributes.code ?? attributes.label ?? '';
    } else {
      if (this.embedding === undefined) this.subfields = undefined;
      this.name = attributes.tag ?? attributes.id ?? '';
    }
    if (part === 'data') {
      const { ind1 = attributes.i1, ind2 = attributes.i2 } = attributes;
      if (this.embedding === undefined) this.record.addData(this.name, ind1, ind2, (this.subfields = []));
      else this.embed(this.name + (ind1 || ' ') + (ind2 || ' '));
    } else this.part = part;
  }

  private close({ name }: SaxesTagPlain): void {
    this.depth--;
    const part = partOf(name);
    if (part !== 'other') this.endValue();
    if (this.embedding !== undefined && this.depth < this.embedding) this.embedding = undefined;
    if (part === 'data' && this.embedding === undefined) this.subfields = undefined;
  }

  private embed(value: string): void {
    this.subfields?.push({ code: EMBEDDED, value });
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
    else if (part !== 'other' && this.embedding !== undefined)
      this.embed((part === 'leader' ? LEADER_TAG : name) + text);
    else if (part === 'control') this.addControl(name, text);
    else if (part === 'leader') this.addLeader(text);
    this.part = 'other';
    this.text = '';
  }

  private addControl(tag: string, value: string): void {
    const { record } = this;
    // Aleph's `LDR` is no repair, and the assembly knows it.
    if (
      tag === LEADER_TAG ||
      !LEADER_AS_TAG.test(tag) ||
      record.leader?.trim() ||
      value.length < SHORTEST_LEADER
    ) {
      record.addControl(tag, value);
      return;
    }
    this.leaders.push((record.leader = value));
    record.findings.push(notice('leader-mended', messages.leaderAsField({ tag }), { tag: LEADER_TAG }));
  }

  private addLeader(text: string): void {
    // A second leader after fields means that the tags between two records were lost.
    const isNext = this.leaders.length > 0 && this.record.fields.length > 0 && text.length >= SHORTEST_LEADER;
    if (isNext) this.endRecord();
    this.leaders.push((this.record.leader = text));
  }

  private endRecord(): void {
    settleLeader(this.record, this.leaders);
    this.leaders = [];
    this.embedding = undefined;
    this.subfields = undefined;
    if (this.record.isEmpty) return;
    this.records.push(this.record);
    this.record = new RecordAssembly();
  }
}
