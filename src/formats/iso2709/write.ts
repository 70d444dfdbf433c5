import type { Field, MarcRecord } from '../../record/index.ts';
import { LEADER_LENGTH, detectFlavour, isUnimarc } from '../../record/index.ts';
import type { ByteSink } from '../bytes.ts';
import { utf8Length } from '../bytes.ts';
import { unicodeLeader } from '../charsets/declaration.ts';
import { DELIMITER, ENTRY_LENGTH, FIELD_END, MAX_RECORD_BYTES, RECORD_END } from './layout.ts';

/** A field's length as the directory gives it, terminator included. */
export function fieldBytes(field: Field): number {
  if (field.kind === 'control') return utf8Length(field.value) + 1;
  let length = utf8Length(field.ind1) + utf8Length(field.ind2) + 1;
  for (const { code, value } of field.subfields) length += 1 + utf8Length(code) + utf8Length(value);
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

function putAscii(bytes: Uint8Array, at: number, text: string): void {
  for (let index = 0; index < text.length; index++) bytes[at + index] = text.charCodeAt(index);
}

function putDigits(bytes: Uint8Array, at: number, count: number, value: number): void {
  for (let index = count - 1; index >= 0; index--, value = (value / 10) | 0)
    bytes[at + index] = 0x30 + (value % 10);
}

/** Writes a record that passed `checkWritable`. */
export function writeIso2709(record: MarcRecord, sink: ByteSink): void {
  const origin = sink.length;
  const base = origin + baseOf(record);
  sink.reserve(base - origin)[base - 1] = FIELD_END;
  sink.length = base;
  let entry = origin + LEADER_LENGTH;
  for (const field of record.fields) {
    const start = sink.length;
    if (field.kind === 'control') sink.text(field.value);
    else {
      sink.text(field.ind1);
      sink.text(field.ind2);
      for (const { code, value } of field.subfields) {
        sink.byte(DELIMITER);
        sink.text(code);
        sink.text(value);
      }
    }
    sink.byte(FIELD_END);
    putAscii(sink.bytes, entry, field.tag);
    putDigits(sink.bytes, entry + 3, 4, sink.length - start);
    putDigits(sink.bytes, entry + 7, 5, start - base);
    entry += ENTRY_LENGTH;
  }
  sink.byte(RECORD_END);
  putAscii(sink.bytes, origin, computedLeader(record, sink.length - origin));
}
