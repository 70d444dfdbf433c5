import { ENCODINGS, FORMATS, TABLE_FORMATS } from '../formats/index.ts';
import type { Flavour, MarcRecord } from '../record/index.ts';
import { FLAVOURS, LANGUAGES } from '../record/index.ts';
import type { MessageOptions } from './findings.ts';

export type Profile = 'nkcr' | 'skcr' | 'plain';

export interface RecordOptions extends MessageOptions {
  /** `nkcr`, Czech practice, unless given. */
  readonly profile?: Profile;
  /** Detected from the record unless given. */
  readonly flavour?: Flavour;
}

/** Types do not reach callers in plain JavaScript, whose slips would otherwise fail far from their cause. */
export function expectOptions(options: object): void {
  const flavour = [...FLAVOURS, 'marc21-other'];
  const known = { format: [...FORMATS, ...TABLE_FORMATS], encoding: ENCODINGS, language: LANGUAGES, flavour };
  if (typeof options !== 'object') throw new TypeError("Options are an object, such as { format: 'xml' }.");
  for (const [name, choices] of Object.entries<readonly unknown[]>(known)) {
    const value: unknown = Reflect.get(options, name);
    if (value === undefined || choices.includes(value)) continue;
    throw new RangeError(`Unknown ${name} "${String(value)}": use ${choices.join(', ')}.`);
  }
}

export function expectRecord(record: MarcRecord): void {
  if (typeof record?.leader === 'string' && Array.isArray(record.fields)) return;
  throw new TypeError('Expected a record, { leader, fields }. An entry from readRecords has it in `record`.');
}
