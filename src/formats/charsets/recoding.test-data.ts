import type { MarcRecord } from '../../record/index.ts';
import type { RecordEntry } from '../index.ts';
import { iso } from '../samples.test-data.ts';
import type { ByteEncoding } from './decoder.ts';
import { loadDecoder } from './decoder.ts';

export interface Recoded {
  readonly bytes: Uint8Array;
  readonly text: string;
}

/** The fields as `iso` takes them. */
function fieldsOf({ fields }: MarcRecord): string[] {
  return fields.flatMap((field) => {
    if (!/^\d{3}$/.test(field.tag)) return [];
    if (field.kind === 'control') return [field.tag + field.value];
    const subfields = field.subfields.map(({ code, value }) => `$${code}${value}`);
    return [field.tag + field.ind1 + field.ind2 + subfields.join('')];
  });
}

const beyondAscii = (text: string): string => text.replace(/[\0-\x7f]+/g, '');

export function lettersOf({ record }: RecordEntry): string {
  return record ? beyondAscii(fieldsOf(record).join('')) : '';
}

/** Writes text in a code page, in the `<C8>` notation of the samples; undefined if a character is not in it. */
export async function encoderOf(encoding: ByteEncoding): Promise<(text: string) => string | undefined> {
  const upper = Uint8Array.from({ length: 128 }, (_, at) => 128 + at);
  const characters = (await loadDecoder(encoding, upper))(upper).replaceAll('\ufffd', '\0');
  const code = (sign: string): string => `<${(128 + characters.indexOf(sign)).toString(16).toUpperCase()}>`;
  return (text) =>
    [...beyondAscii(text)].every((sign) => characters.includes(sign))
      ? text.replace(/[^\0-\x7f]/g, code)
      : undefined;
}

/** The distinct records of each file that have letters outside ASCII, unless doubly encoded. */
export function tellingRecords(opened: readonly RecordEntry[][]): { leader: string; text: string }[][] {
  const seen = new Set<string>();
  const files = [];
  for (const entries of opened) {
    const records = [];
    for (const { record } of entries) {
      const text = record ? fieldsOf(record).join('\x1e').normalize('NFC') : '';
      if (!record || seen.has(text) || !/\p{L}/u.test(beyondAscii(text))) continue;
      if (/[Â-Å][\x80-\xbf]/.test(text) || !/^[ -~]{24}$/.test(record.leader)) continue;
      seen.add(text);
      records.push({ leader: record.leader, text });
    }
    files.push(records);
  }
  return files;
}

/** Each file's records that the code page can hold, at most `most` of them, as ISO 2709. */
export async function recode(
  files: ReturnType<typeof tellingRecords>,
  encoding: ByteEncoding,
  most: number,
): Promise<Recoded[][]> {
  const encode = await encoderOf(encoding);
  const recodeFile = (records: (typeof files)[number]): Recoded[] => {
    const recoded: Recoded[] = [];
    for (const { leader, text } of records) {
      const coded = recoded.length < most ? encode(text.replaceAll('<', '(')) : undefined;
      if (coded) recoded.push({ bytes: iso(coded.split('\x1e'), leader), text: beyondAscii(text) });
    }
    return recoded;
  };
  return files.map(recodeFile).filter(({ length }) => length > 0);
}
