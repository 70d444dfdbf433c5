import type { DataField, Subfield } from '../../record/index.ts';
import { formatLocation } from '../../record/index.ts';
import { append } from './append.ts';
import type { FieldRule, SubfieldRule } from '../crosswalk/rules.ts';
import { VALUE_FORMATS } from '../values/value-formats.ts';
import { indicator } from './indicator.ts';
import type { ConversionState, NewField, NewSubfield } from '../state/conversion-state.ts';
import { WHOLE, newField } from '../state/conversion-state.ts';
import { messages } from '../messages.ts';
import { isBareMark, leadingSign, punctuate, unwrap, wrap } from '../values/punctuation.ts';
import { FEW_SUBFIELDS, SubfieldIndex, placeFor } from './subfield-index.ts';

/** Words, with or without a three-digit code before them. A MARC 21 code and an address are not words. */
const WORDS = /^(?![a-z]{3}$|https?:)(?:(\d{3})[\s,:-]*)?([\p{L}(].*)$/su;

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
      // Numeric subfields, such as an authority number, may stand anywhere, so a subfield can move past them.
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
export class FieldWriter {
  readonly field: NewField;
  private readonly state: ConversionState;
  private readonly rule: FieldRule;
  private readonly source: DataField;
  private placed: boolean;
  /** The source code and the group of the last descriptive element, and the subfield that it went into. */
  private previous = '';
  private group: string | undefined = undefined;
  private last: NewSubfield | undefined = undefined;
  private others: FieldWriter[] | undefined = undefined;

  constructor(state: ConversionState, rule: FieldRule, source: DataField) {
    const existing = rule.merge ? state.find(rule.to) : undefined;
    this.field = existing ?? newField(rule.to, indicator(rule.ind1, source), indicator(rule.ind2, source));
    this.placed = existing !== undefined;
    this.state = state;
    this.rule = rule;
    this.source = source;
  }

  /** Converts all subfields of the source, or of a field embedded in it by that field's own rule. */
  write(source: DataField = this.source, rule: FieldRule = this.rule): this {
    const { subfields } = source;
    const order = rule.sequence === undefined ? undefined : readingOrder(subfields, rule.sequence);
    const national = rule === this.rule || source.tag.startsWith('7') ? undefined : this.rule.anywhere;
    for (let at = 0; at < subfields.length; at++) {
      const index = order?.[at] ?? at;
      const subfield = subfields[index] as Subfield;
      this.convert(index, subfield, national?.get(subfield.code) ?? rule.subfields.get(subfield.code));
    }
    return this;
  }

  convert(index: number, { code, value }: Subfield, rule = this.rule.subfields.get(code)): void {
    const { state } = this;
    const text = state.text(value, index);
    if (text === '') state.omit(index, 'empty');
    else if (!rule) state.report(index, text);
    else if (rule.omit) state.omit(index, rule.omit);
    else if (rule.mark !== '' && isBareMark(text)) state.omit(index, 'punctuation');
    else if (rule.words !== undefined && WORDS.test(text)) this.putWords(index, code, text, rule, rule.words);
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
    const { state, field } = this;
    if (this.others) for (const other of this.others) other.finish();
    if (field.subfields.length === 0) return undefined;
    const { recode } = this.rule;
    if (recode) {
      for (const subfield of field.subfields) subfield.code = recode[subfield.code] ?? subfield.code;
      state.cached(indexes).delete(field);
    }
    for (const [code, value] of this.rule.adds) {
      if (this.find(code)) continue;
      state.link(WHOLE, this.open(code, typeof value === 'string' ? value : value[state.language]));
    }
    if (!this.placed) state.add(field);
    this.placed = true;
    return field;
  }

  private other(rule: FieldRule): FieldWriter {
    this.others ??= [];
    let writer = this.others.find((other) => other.rule.to === rule.to);
    if (!writer) this.others.push((writer = new FieldWriter(this.state, rule, this.source)));
    return writer;
  }

  private putWords(index: number, code: string, text: string, rule: SubfieldRule, to: string): void {
    const [, coded, words = text] = WORDS.exec(text) ?? [];
    this.put(index, code, words, { ...rule, to, mark: ',', control: false });
    if (coded !== undefined) this.put(index, code, this.translate(index, coded, rule), rule);
  }

  private translate(index: number, text: string, { codes, closed, format }: SubfieldRule): string {
    const translated = codes?.get(text);
    // Some systems put the MARC 21 code in UNIMARC too.
    if (closed && translated === undefined && ![...(codes?.values() ?? [])].includes(text)) {
      const location = this.state.locate(index);
      const message = messages.unknownValue({ place: formatLocation(location), value: text });
      this.state.note('convert-unknown-code', 'warning', location, message);
    }
    return translated ?? (format ? VALUE_FORMATS[format](text) : text);
  }

  private placeFor(code: string): number {
    return placeFor(code, this.field.subfields, this.rule.ranks);
  }

  /**
   * An index of the field's subfields, or undefined while the field is short enough to search. The index is
   * rebuilt if a handler has added or removed a subfield directly.
   */
  private index(): SubfieldIndex | undefined {
    const { field } = this;
    if (field.subfields.length <= FEW_SUBFIELDS) return undefined;
    const known = this.state.cached(indexes);
    if (known.get(field)?.size !== field.subfields.length)
      known.set(field, new SubfieldIndex(field.subfields));
    return known.get(field);
  }

  /** The subfield that a value is appended to, if it does not open its own. */
  private joinTarget({ to, join, control }: SubfieldRule): NewSubfield | undefined {
    const { last } = this;
    if (last && !control && last.code === this.rule.closing) return last;
    if (join === undefined) return undefined;
    if (join === 'adjacent') return last?.code === to ? last : undefined;
    const earlier = this.find(to);
    return earlier && join === 'last' ? (last ?? earlier) : earlier;
  }

  private put(index: number, code: string, value: string, rule: SubfieldRule): void {
    const { state } = this;
    const duplicate = rule.single || this.rule.merge ? this.duplicateOf(rule, value) : undefined;
    if (duplicate)
      return duplicate.value === value
        ? state.converted(index, duplicate)
        : state.report(index, value, 'placeTaken');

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

    let target = this.joinTarget(rule);
    if (target) append(state, target, mark, text);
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
    state.converted(index, target);
  }

  /**
   * The subfield that already holds this value or, for a code that must not repeat, any subfield with that
   * code.
   */
  private duplicateOf({ to, single }: SubfieldRule, value: string): NewSubfield | undefined {
    const index = this.index();
    if (index) return single ? index.withCode(to)[0] : index.holding(to, value);
    return this.field.subfields.find((other) => other.code === to && (single || other.value === value));
  }
}
