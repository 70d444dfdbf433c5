import type { Field, MarcRecord } from '../../record/index.ts';
import { LEADER_LENGTH, detectFlavour, isControlTag, isUnimarc, unitAt } from '../../record/index.ts';
import type { ByteSink } from '../bytes.ts';
import { isPrintable, putCodePoint, utf8Length } from '../bytes.ts';
import { unicodeLeader } from '../charsets/declaration.ts';
import {
  DELIMITER,
  ENTRY_LENGTH,
  FIELD_END,
  MAX_FIELD_BYTES,
  MAX_RECORD_BYTES,
  RECORD_END,
} from './layout.ts';
import type { VerbatimSource } from './shared-fields.ts';
import { SharedFields } from './shared-fields.ts';

/** A field's length as the directory gives it, terminator included. */
export function fieldBytes(field: Field): number {
  if (field.kind === 'control') return utf8Length(field.value) + 1;
  let length = utf8Length(field.ind1) + utf8Length(field.ind2) + 1;
  for (const { code, value } of field.subfields) length += 1 + utf8Length(code) + utf8Length(value);
  return length;
}

/** No character takes more than three bytes for each of its UTF-16 units. */
export function mostBytes(field: Field): number {
  if (field.kind === 'control') return 3 * field.value.length + 1;
  let length = 3 * (field.ind1.length + field.ind2.length) + 1;
  for (const { code, value } of field.subfields) length += 1 + 3 * (code.length + value.length);
  return length;
}

function baseOf({ fields }: MarcRecord): number {
  return LEADER_LENGTH + ENTRY_LENGTH * fields.length + 1;
}

export function recordBytes(record: MarcRecord): number {
  return record.fields.reduce((length, field) => length + fieldBytes(field), baseOf(record) + 1);
}

/** The positions that describe the structure are the writer's; Leader/23 is `0` in MARC 21 and free in UNIMARC. */
function computedLeader(record: MarcRecord, length: number): string {
  const leader = unicodeLeader(record);
  const digits = (value: number): string => String(Math.min(value, MAX_RECORD_BYTES)).padStart(5, '0');
  const last = leader[23] === '0' || isUnimarc(detectFlavour(record)) ? leader.charAt(23) : '0';
  return `${digits(length)}${leader.slice(5, 10)}22${digits(baseOf(record))}${leader.slice(17, 20)}450${last}`;
}

/** The record with the leader that it gets in ISO 2709. A leader of the wrong length is left for the user to mend. */
export function withComputedLeader(record: MarcRecord): MarcRecord {
  if (record.leader.length !== LEADER_LENGTH) return record;
  const leader = computedLeader(record, recordBytes(record));
  return leader === record.leader ? record : { leader, fields: record.fields };
}

export function putAscii(bytes: Uint8Array, at: number, text: string): void {
  for (let index = 0; index < text.length; index++) bytes[at + index] = unitAt(text, index);
}

export function putDigits(bytes: Uint8Array, at: number, count: number, value: number): void {
  for (let index = count - 1; index >= 0; index--, value = (value / 10) | 0)
    bytes[at + index] = 0x30 + (value % 10);
}

/** Encodes fields, and notes whether any has content that `checkWritable` must examine. */
class FieldEncoder {
  isOrdinary = true;
  at: number;
  private readonly view: DataView;

  constructor(view: DataView, at: number) {
    this.view = view;
    this.at = at;
  }

  field(field: Field): void {
    if (field.kind === 'control') {
      this.isOrdinary &&= isControlTag(field.tag);
      this.text(field.value);
    } else {
      this.sign(field.ind1);
      this.sign(field.ind2);
      for (const { code, value } of field.subfields) {
        this.view.setUint8(this.at++, DELIMITER);
        this.sign(code);
        this.text(value);
      }
    }
    this.view.setUint8(this.at++, FIELD_END);
  }

  private sign(text: string): void {
    if (isPrintable(text, 1)) this.view.setUint8(this.at++, unitAt(text, 0));
    else {
      this.isOrdinary = false;
      this.text(text);
    }
  }

  /** A call to a TextEncoder costs more than this loop over a short value. */
  private text(text: string): void {
    const { view } = this;
    let { at } = this;
    for (let index = 0, { length } = text; index < length; index++) {
      const unit = unitAt(text, index);
      if (unit < 0x20 || unit >= 0xd800) this.isOrdinary = false;
      if (unit < 0x80) view.setUint8(at++, unit);
      else {
        const point = unit < 0xd800 ? unit : (text.codePointAt(index) ?? 0);
        at = putCodePoint(view, at, point);
        if (point > 0xffff) index++;
      }
    }
    this.at = at;
  }
}

/**
 * Writes any record, and returns true if it is certainly valid ISO 2709. On false the caller asks
 * `checkWritable`, and removes the output if the record is refused. Checking every record first would double
 * the time.
 */
export function writeIso2709(record: MarcRecord, sink: ByteSink, source?: VerbatimSource): boolean {
  const shared = source && SharedFields.of(record, source);
  const origin = sink.length;
  const base = origin + baseOf(record);
  const bytes = sink.reserve(
    record.fields.reduce(
      (most, field, at) => ((shared?.origins[at] ?? -1) < 0 ? most + mostBytes(field) : most),
      baseOf(record) + 1 + (source?.bytes.length ?? 0),
    ),
  );
  const encoder = new FieldEncoder(sink.view, base);
  let fits = isPrintable(record.leader, LEADER_LENGTH);
  let entry = origin + LEADER_LENGTH;
  let index = 0;
  for (const field of record.fields) {
    const start = encoder.at;
    const sharedAt = shared?.origins[index++] ?? -1;
    if (shared && sharedAt >= 0) encoder.at += shared.copy(sharedAt, bytes, start);
    else encoder.field(field);
    fits &&= isPrintable(field.tag, 3) && encoder.at - start <= MAX_FIELD_BYTES;
    putAscii(bytes, entry, field.tag);
    putDigits(bytes, entry + 3, 4, encoder.at - start);
    putDigits(bytes, entry + 7, 5, start - base);
    entry += ENTRY_LENGTH;
  }
  shared?.flush(bytes);
  bytes[base - 1] = FIELD_END;
  bytes[encoder.at] = RECORD_END;
  sink.length = encoder.at + 1;
  putAscii(bytes, origin, computedLeader(record, sink.length - origin));
  return fits && encoder.isOrdinary && sink.length - origin <= MAX_RECORD_BYTES;
}
