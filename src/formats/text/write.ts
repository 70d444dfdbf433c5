import type { Field, Finding, Label, Location, MarcRecord, Message } from '../../record/index.ts';
import { LEADER_TAG, WHOLE_RECORD, controlField } from '../../record/index.ts';
import { LIMITS } from '../limits.ts';
import { error } from '../report.ts';
import { ALEPH_UNWRITABLE, alephField, alephLeader } from './aleph.ts';
import type { TextFormat } from './detect.ts';
import { escapeCharacter } from './escapes.ts';
import { fileLine, leaderLine } from './line-form.ts';
import { messages } from './messages.ts';
import { mrkField, mrkLeader } from './mrk.ts';

interface TextWriter {
  readonly name: Label;
  readonly unwritable?: RegExp;
  readonly ending: string;
  leader(leader: string, number: number): string;
  field(field: Field, number: number): string | undefined;
}

const WRITERS: Readonly<Record<TextFormat, TextWriter>> = {
  line: {
    name: { en: 'Line text', cs: 'řádkový text' },
    leader: leaderLine,
    field: fileLine,
    ending: '\n\n',
  },
  mrk: { name: { en: 'MarcEdit text', cs: 'MarcEdit' }, leader: mrkLeader, field: mrkField, ending: '\n\n' },
  aleph: {
    name: { en: 'Aleph sequential', cs: 'Aleph (sekvenční)' },
    unwritable: ALEPH_UNWRITABLE,
    leader: alephLeader,
    field: alephField,
    ending: '\n',
  },
};

function unwritableText(field: Field, pattern: RegExp): string | undefined {
  for (const { value } of field.kind === 'control' ? [field] : field.subfields) {
    const found = pattern.exec(value)?.[0];
    if (found) return found.length > 1 ? found : escapeCharacter(found).slice(1, -1);
  }
  return undefined;
}

/**
 * One record with the separator that follows it; `number` is its place in the output, from 1. A record that
 * the format cannot hold gives errors and no text.
 */
export function formatText(
  record: MarcRecord,
  format: TextFormat,
  number: number,
): { text?: string; findings: Finding[] } {
  const writer = WRITERS[format];
  const findings: Finding[] = [];
  const refuse = (location: Location, message: Message): void => {
    findings.push(error('text-unwritable', message, location));
  };
  const holds = (field: Field, location: Location): boolean => {
    const text = writer.unwritable && unwritableText(field, writer.unwritable);
    if (text) refuse(location, messages.unwritableText({ format: writer.name, tag: field.tag, text }));
    return !text;
  };
  holds(controlField(LEADER_TAG, record.leader), { tag: LEADER_TAG });
  let text = writer.leader(record.leader, number);
  record.fields.forEach((field, at) => {
    const location = { tag: field.tag, field: at };
    if (!holds(field, location)) return;
    const line = writer.field(field, number);
    if (line !== undefined) text += `\n${line}`;
    else refuse(location, messages.unwritableField({ format: writer.name, tag: field.tag }));
  });
  if (text.length >= LIMITS.recordBytes || record.fields.length > LIMITS.recordFields) {
    refuse(WHOLE_RECORD, messages.unwritableSize());
  }
  return findings.length > 0 ? { findings } : { text: text + writer.ending, findings };
}
