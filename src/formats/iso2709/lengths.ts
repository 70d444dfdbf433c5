import type { DataField, Edit, Field, Finding, Fix, MarcRecord, Subfield } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import { decodeUtf8, encodeUtf8, utf8Length } from '../bytes.ts';
import { wholeCharacters } from '../charsets/utf8.ts';
import { grouped } from '../limits.ts';
import { error } from '../report.ts';
import { MAX_FIELD_BYTES, MAX_RECORD_BYTES } from './layout.ts';
import { fieldBytes, mostBytes, recordBytes } from './write.ts';

const messages = defineMessages({
  fieldTooLong: {
    en: 'Field {tag} has {length} bytes, and ISO 2709 (.mrc) holds at most {limit} in a field. Split the field, or export as MARCXML.',
    cs: 'Pole {tag} má {#length} bajtů, ale ISO 2709 (.mrc) pojme v jednom poli nejvýše {#limit}. Rozdělte pole, nebo exportujte do MARCXML.',
  },
  recordTooLong: {
    en: 'The record has {length} bytes, and ISO 2709 (.mrc) holds at most {limit}. Fields {tag} take the most, {share} bytes. Split the record, or export as MARCXML.',
    cs: 'Záznam má {#length} bajtů, ale ISO 2709 (.mrc) jich pojme nejvýše {#limit}. Nejvíce zabírají pole {tag}: {#share} {share|bajt|bajty|bajtů}. Rozdělte záznam, nebo exportujte do MARCXML.',
  },
  splitField: { en: 'Split into several fields {tag}', cs: 'Rozdělit do více polí {tag}' },
});

/** What is left of a field for one value, after two indicators, a delimiter, a code and the terminator. */
const VALUE_ROOM = MAX_FIELD_BYTES - 5;

/** Cuts after the dash of a contents note, a sentence or a word, whichever is near; no character is dropped. */
function splitValue(value: string): string[] {
  const parts: string[] = [];
  while (value.length > VALUE_ROOM || utf8Length(value) > VALUE_ROOM) {
    const bytes = encodeUtf8(value.slice(0, VALUE_ROOM)).subarray(0, VALUE_ROOM);
    const fitting = decodeUtf8(bytes.subarray(0, wholeCharacters(bytes)));
    const cuts = [' -- ', '. ', ' '].map((gap) => fitting.lastIndexOf(gap) + gap.length);
    const cut = cuts.find((at) => at > fitting.length / 2) ?? fitting.length;
    parts.push(value.slice(0, cut));
    value = value.slice(cut);
  }
  return [...parts, value];
}

function splitField(field: DataField): DataField[] {
  const groups: Subfield[][] = [];
  let room = 0;
  for (const { code, value } of field.subfields) {
    for (const [index, part] of splitValue(value).entries()) {
      const length = utf8Length(part) + 2;
      if (length > room || index > 0) {
        groups.push([]);
        room = VALUE_ROOM + 2;
      }
      groups.at(-1)?.push({ code, value: part });
      room -= length;
    }
  }
  return groups.map((subfields) => ({ ...field, subfields }));
}

function splitFixes(field: Field, at: number): Fix[] {
  if (field.kind === 'control') return [];
  const edits = splitField(field).map((part, index): Edit => ({
    type: index === 0 ? 'replaceField' : 'insertField',
    at: at + index,
    field: part,
  }));
  return [{ label: messages.splitField({ tag: field.tag }), safe: false, edits }];
}

function recordTooLong(record: MarcRecord, length: number): Finding {
  const shares = new Map<string, number>();
  for (const field of record.fields) shares.set(field.tag, (shares.get(field.tag) ?? 0) + fieldBytes(field));
  const [tag, share] = [...shares].reduce((most, each) => (each[1] > most[1] ? each : most));
  const values = { tag, length: grouped(length), share: grouped(share), limit: grouped(MAX_RECORD_BYTES) };
  const field = record.fields.findIndex((each) => each.tag === tag);
  return error('record-too-long', messages.recordTooLong(values), { tag, field });
}

/** The directory has four digits for a field's length, and the leader five for the record's. */
export function checkLengths(record: MarcRecord): Finding[] {
  const findings: Finding[] = [];
  let most = 26;
  record.fields.forEach((field, at) => {
    const bound = mostBytes(field);
    most += 12 + bound;
    const length = bound > MAX_FIELD_BYTES ? fieldBytes(field) : 0;
    if (length <= MAX_FIELD_BYTES) return;
    const { tag } = field;
    const message = messages.fieldTooLong({ tag, length: grouped(length), limit: grouped(MAX_FIELD_BYTES) });
    findings.push(error('field-too-long', message, { tag, field: at }, splitFixes(field, at)));
  });
  const length = most > MAX_RECORD_BYTES ? recordBytes(record) : 0;
  if (length > MAX_RECORD_BYTES) findings.push(recordTooLong(record, length));
  return findings;
}
