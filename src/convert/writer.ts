import type { DataField, Subfield } from '../record/index.ts';
import { formatLocation } from '../record/index.ts';
import { append } from './append.ts';
import type { FieldRule, SubfieldRule } from './compile.ts';
import { FORMATS } from './value-formats.ts';
import { indicator } from './indicator.ts';
import type { Job, NewField, NewSubfield } from './job.ts';
import { WHOLE, newField } from './job.ts';
import { messages } from './messages.ts';
import { isBareMark, leadingSign, punctuate, unwrap, wrap } from './punctuation.ts';
import { FEW_SUBFIELDS, SubfieldIndex, placeFor } from './subfield-index.ts';

function indexes(): Map<NewField, SubfieldIndex> {
  return new Map();
}

/** Indexes of the subfields in the order they are read, or undefined if that is the order they stand in. */
function readingOrder(subfields: readonly Subfield[], sequence: string): number[] | undefined {
  const rank = (index: number): number => sequence.indexOf(subfields[index]?.code ?? '?');
  let order: number[] | undefined;
  for (let index = 1; index < subfields.length; index++) {
    const own = rank(index);
    let to = index;
    for (let before = index - 1; own >= 0 && before >= 0; before--) {
      const other = order?.[before] ?? before;
      // An authority number or a link may stand anywhere, and does not part neighbours.
      if (rank(other) > own) to = before;
      else if (rank(other) >= 0 || (subfields[other]?.code ?? '') > '9') break;
    }
    if (to === index) continue;
    order ??= subfields.map((_, at) => at);
    order.splice(to, 0, ...order.splice(index, 1));
  }
  return order;
}

/** Builds one MARC 21 field from source subfields, with its punctuation. */
export class Writer {
  readonly field: NewField;
  private readonly job: Job;
  private readonly rule: FieldRule;
  private readonly source: DataField;
  private placed: boolean;
  /** The source code and the group of the last descriptive element, and the subfield that it went into. */
  private previous = '';
  private group: string | undefined = undefined;
  private last: NewSubfield | undefined = undefined;
  private others: Writer[] | undefined = undefined;

  constructor(job: Job, rule: FieldRule, source: DataField) {
    const existing = rule.merge ? job.find(rule.to) : undefined;
    this.field = existing ?? newField(rule.to, indicator(rule.ind1, source), indicator(rule.ind2, source));
    this.placed = existing !== undefined;
    this.job = job;
    this.rule = rule;
    this.source = source;
  }

  /** Converts all subfields of the source, or of a field embedded in it by that field's own rule. */
  write(source: DataField = this.source, rule: FieldRule = this.rule): this {
    const { subfields } = source;
    const order = rule.sequence === undefined ? undefined : readingOrder(subfields, rule.sequence);
    const national = rule === this.rule || source.tag.startsWith('7') ? undefined : this.rule.anywhere;
    for (let step = 0; step < subfields.length; step++) {
      const index = order?.[step] ?? step;
      const subfield = subfields[index] as Subfield;
      this.convert(index, subfield, national?.get(subfield.code) ?? rule.subfields.get(subfield.code));
    }
    return this;
  }

  convert(index: number, { code, value }: Subfield, rule = this.rule.subfields.get(code)): void {
    const { job } = this;
    const text = job.text(value, index);
    if (text === '') job.omit(index, 'empty');
    else if (!rule) job.report(index, text);
    else if (rule.omit) job.omit(index, rule.omit);
    else if (rule.mark !== '' && isBareMark(text)) job.omit(index, 'punctuation');
    else
      (rule.field ? this.other(rule.field) : this).put(index, code, this.translate(index, text, rule), rule);
  }

  /** Opens a subfield in its place in the field's order. */
  open(code: string, value: string, at = this.placeFor(code)): NewSubfield {
    const subfield = { code, value };
    const { subfields } = this.field;
    this.index()?.add(subfield);
    if (at === subfields.length) subfields.push(subfield);
    else subfields.splice(at, 0, subfield);
    return subfield;
  }

  /** The last subfield written with this code. */
  find(code: string): NewSubfield | undefined {
    const subfields = this.index()?.withCode(code) ?? this.field.subfields;
    for (let at = subfields.length - 1; at >= 0; at--) if (subfields[at]?.code === code) return subfields[at];
    return undefined;
  }

  /** Puts the field into the result, unless nothing was written. */
  finish(): NewField | undefined {
    const { job, field } = this;
    if (this.others) for (const other of this.others) other.finish();
    if (field.subfields.length === 0) return undefined;
    const { recode } = this.rule;
    if (recode) {
      for (const subfield of field.subfields) subfield.code = recode[subfield.code] ?? subfield.code;
      job.recall(indexes).delete(field);
    }
    for (const [code, value] of this.rule.adds) {
      if (this.find(code)) continue;
      job.link(WHOLE, this.open(code, typeof value === 'string' ? value : value[job.language]));
    }
    if (!this.placed) job.add(field);
    this.placed = true;
    return field;
  }

  private other(rule: FieldRule): Writer {
    this.others ??= [];
    let writer = this.others.find((other) => other.rule.to === rule.to);
    if (!writer) this.others.push((writer = new Writer(this.job, rule, this.source)));
    return writer;
  }

  private translate(index: number, text: string, { codes, closed, format }: SubfieldRule): string {
    const translated = codes?.get(text);
    // Some systems put the MARC 21 code in UNIMARC too.
    if (closed && translated === undefined && ![...(codes?.values() ?? [])].includes(text)) {
      const location = this.job.locate(index);
      const message = messages.unknownValue({ place: formatLocation(location), value: text });
      this.job.note('convert-unknown-code', 'warning', location, message);
    }
    return translated ?? (format ? FORMATS[format](text) : text);
  }

  private placeFor(code: string): number {
    return placeFor(code, this.field.subfields, this.rule.ranks);
  }

  /** Undefined while the field is short. It is made anew when a handler has added or removed a subfield. */
  private index(): SubfieldIndex | undefined {
    const { field } = this;
    if (field.subfields.length <= FEW_SUBFIELDS) return undefined;
    const known = this.job.recall(indexes);
    if (known.get(field)?.size !== field.subfields.length)
      known.set(field, new SubfieldIndex(field.subfields));
    return known.get(field);
  }

  /** The subfield that a value is appended to, if it does not open its own. */
  private host({ to, join, control }: SubfieldRule): NewSubfield | undefined {
    const { last } = this;
    if (last && !control && last.code === this.rule.closing) return last;
    if (join === undefined) return undefined;
    if (join === 'adjacent') return last?.code === to ? last : undefined;
    const earlier = this.find(to);
    return earlier && join === 'last' ? (last ?? earlier) : earlier;
  }

  private put(index: number, code: string, value: string, rule: SubfieldRule): void {
    const { job } = this;
    const twin = rule.single || this.rule.merge ? this.twin(rule, value) : undefined;
    if (twin)
      return twin.value === value ? job.converted(index, twin) : job.report(index, value, 'placeTaken');

    let text = value;
    let mark = rule.markAfter?.[this.previous] ?? rule.mark;
    const sign = mark === '' ? '' : leadingSign(text, mark);
    if (sign !== '') text = text.slice(1).trimStart();
    if (sign === '=') mark = ' =';

    if (rule.group !== undefined) {
      text = `${unwrap(text, '(', ')')})`;
      if (this.last && this.group === rule.group) this.last.value = this.last.value.slice(0, -1);
      else [text, mark] = [`(${text}`, ''];
    } else if (rule.wrap !== undefined) text = wrap(text, rule.wrap);
    else if (rule.qualifies && text.startsWith('(')) mark = '';

    let target = this.host(rule);
    if (target) append(job, target, mark, text);
    else {
      const to = rule.further !== undefined && this.find(rule.to) ? rule.further : rule.to;
      const at = this.placeFor(to);
      const before =
        at > 0 && mark !== '' && !this.rule.unpunctuated ? this.field.subfields[at - 1] : undefined;
      if (before && this.last && before.code >= 'a') before.value = punctuate(before.value, mark);
      target = this.open(to, text, at);
    }
    if (!rule.control) {
      this.previous = code;
      this.group = rule.group;
      this.last = target;
    }
    job.converted(index, target);
  }

  /** A subfield that already holds this value, or the only place for it. */
  private twin({ to, single }: SubfieldRule, value: string): NewSubfield | undefined {
    const index = this.index();
    if (index) return single ? index.withCode(to)[0] : index.holding(to, value);
    return this.field.subfields.find((other) => other.code === to && (single || other.value === value));
  }
}
