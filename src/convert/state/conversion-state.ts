import places from '../../../fieldspecs/conversion.json';
import type {
  DataField,
  Field,
  Finding,
  Language,
  Location,
  MarcRecord,
  Message,
  Severity,
} from '../../record/index.ts';
import { formatLocation, subfieldValue } from '../../record/index.ts';
import type { FieldRule, Rules } from '../crosswalk/rules.ts';
import type { Reason } from '../crosswalk/rows.ts';
import { FixedFields } from './fixed-fields.ts';
import { REASONS, messages } from '../messages.ts';
import { encodedOnce, hasMarkers, hasStrayMarker, withoutMarkers } from '../values/nonsort.ts';
import { ResultFields } from './result-fields.ts';
import type { Detail, Target } from './trace.ts';
import { Trace, WHOLE, locationIn } from './trace.ts';

export interface NewSubfield {
  code: string;
  value: string;
}

export interface NewField {
  readonly kind: 'data';
  tag: string;
  ind1: string;
  ind2: string;
  readonly subfields: NewSubfield[];
}

export function newField(tag: string, ind1 = ' ', ind2 = ' '): NewField {
  return { kind: 'data', tag, ind1, ind2, subfields: [] };
}

export { WHOLE };

/** Converts a field in a way that its row cannot express, and records what became of each subfield. */
export type Handler = (state: ConversionState, source: DataField, rule: FieldRule) => void;

const NO_FIXES: Finding['fixes'] = [];

/**
 * The state of one record's conversion: the MARC 21 result so far, the UNIMARC field being read (the source),
 * and what became of each subfield (its fate).
 */
export class ConversionState {
  readonly record: MarcRecord;
  readonly rules: Rules;
  /** Passed in rather than imported, because handlers call the code that calls them. */
  readonly handlers: ReadonlyMap<string, Handler>;
  readonly trace: Trace | undefined;
  readonly findings: Finding[] = [];
  readonly fixed: FixedFields;
  result = new ResultFields();
  /** Index of the source field that is the main entry or heading; -1 if there is none. */
  mainAt = -1;
  /** Index of the source field being read; -1 for the leader. */
  at = -1;
  /** While an embedded field is read: the index of its first subfield in the outer one. */
  offset = 0;
  private readonly onceTags: string[] = [];
  private cache: Map<unknown, unknown> | undefined = undefined;

  constructor(record: MarcRecord, rules: Rules, handlers: ReadonlyMap<string, Handler>, traced: boolean) {
    this.record = record;
    this.rules = rules;
    this.handlers = handlers;
    this.trace = traced ? new Trace(record) : undefined;
    this.fixed = new FixedFields(rules);
  }

  get main(): Field | undefined {
    return this.mainAt < 0 ? undefined : this.record.fields[this.mainAt];
  }

  /** The language of terms and phrases that the conversion adds: that of the cataloguing, if it is stated. */
  get language(): Language {
    const source = this.find(places.cataloguingLanguage.tag);
    const stated = source && subfieldValue(source, places.cataloguingLanguage.code);
    return (stated === undefined ? this.rules.czech : stated === 'cze') ? 'cs' : 'en';
  }

  /** The result's first data field with this tag. */
  find(tag: string): NewField | undefined {
    const field = this.result.first(tag);
    return field?.kind === 'data' ? (field as NewField) : undefined;
  }

  /** False the first time it is asked about a tag, and true from then on. */
  isRepeat(tag: string): boolean {
    if (this.onceTags.includes(tag)) return true;
    this.onceTags.push(tag);
    return false;
  }

  /** Calls `compute` once for this record, and gives the same value to every later caller. */
  cached<Value>(compute: (state: ConversionState) => Value): Value {
    this.cache ??= new Map();
    if (!this.cache.has(compute)) this.cache.set(compute, compute(this));
    return this.cache.get(compute) as Value;
  }

  add<Added extends Field>(field: Added): Added {
    this.result.fields.push(field);
    this.link(WHOLE, field);
    return field;
  }

  locate(index: number): Location {
    return locationIn(this.record, this.at, this.inOuterField(index));
  }

  /** A value as MARC 21 takes it: trimmed, and without non-sorting markers. */
  text(value: string, index: number): string {
    if (!hasMarkers(value)) return value.trim();
    if (encodedOnce(value) !== value) {
      const location = this.locate(index);
      this.note(
        'convert-non-sort',
        'notice',
        location,
        messages.encodedTwice({ place: formatLocation(location) }),
      );
    } else if (hasStrayMarker(value)) {
      const location = this.locate(index);
      const message = messages.unclosedNonSort({ place: formatLocation(location) });
      this.note('convert-non-sort', 'warning', location, message);
    }
    return withoutMarkers(value).trim();
  }

  /** Notes which source subfield a part of the result comes from, without counting that subfield as converted. */
  link(index: number, target: Target, detail?: Detail): void {
    this.trace?.add(this.at, this.inOuterField(index), undefined, target, detail);
  }

  converted(index: number, target: Target, detail?: Detail, from?: Detail): void {
    this.trace?.add(this.at, this.inOuterField(index), 'converted', target, detail, from);
  }

  omit(index: number, reason: Reason): void {
    this.trace?.add(
      this.at,
      this.inOuterField(index),
      'omitted',
      undefined,
      undefined,
      undefined,
      REASONS[reason],
    );
  }

  kept(index: number, target: Target): void {
    this.trace?.add(this.at, this.inOuterField(index), 'kept', target);
  }

  /** Says that a subfield is not in the result. Lost text is a warning; lost codes and numbers are a notice. */
  report(
    index: number,
    value: string,
    why: 'noPlace' | 'placeTaken' | 'malformedEmbedding' = 'noPlace',
  ): void {
    const source = this.locate(index);
    const message = messages[why]({ place: formatLocation(source), value });
    const minor = (source.code ?? '') <= '9' || source.tag.startsWith('1');
    if (why === 'malformedEmbedding') this.note('convert-malformed-embedding', 'warning', source, message);
    else this.note('convert-not-converted', minor ? 'notice' : 'warning', source, message);
    this.trace?.add(this.at, this.inOuterField(index), 'reported');
  }

  note(rule: string, severity: Severity, location: Location, message: Message): void {
    this.findings.push({ rule, severity, location, message, fixes: NO_FIXES });
  }

  private inOuterField(index: number): number {
    return index === WHOLE ? WHOLE : index + this.offset;
  }
}
