// Builders of test inputs. They share no code with the writers, so that a fault common to a reader and a
// writer cannot hide.
import type { MarcRecord } from '../record/index.ts';
import { formatRecord, parseRecord } from '../record/index.ts';
import type { Format, RecordEntry } from './entry.ts';
import type { WriteItem, WriteOptions } from './write.ts';
import { createWriter } from './write.ts';

export const LEADER = '00000nam a2200000 i 4500';
export const FIXED = '240115s2024    xr            000 0 cze  ';

export function book(...lines: string[]): MarcRecord {
  return parseRecord([`LDR ${LEADER}`, ...lines]);
}

/** The bytes of a text in which `<4B C5>` stands for raw bytes and the rest is UTF-8. */
export function bytesOf(text: string): Uint8Array {
  const parts = text.split(/<([\dA-F]{2}(?: [\dA-F]{2})*)>/);
  return join(
    ...parts.map((part, at) =>
      at % 2 === 0
        ? new TextEncoder().encode(part)
        : Uint8Array.from(part.split(' '), (pair) => parseInt(pair, 16)),
    ),
  );
}

export function join(...parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

export function textOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}

/** An ISO 2709 record from fields such as `24510$aTitle`, in the notation of `bytesOf`. */
export function iso(fields: readonly string[], leader = LEADER): Uint8Array {
  const digits = (value: number, count: number): string => String(value).padStart(count, '0').slice(-count);
  const data = fields.map((field) => bytesOf(`${field.slice(3).replaceAll('$', '\x1f')}\x1e`));
  let position = 0;
  const entries = data.map(
    ({ length }, at) =>
      fields[at]?.slice(0, 3) + digits(length, 4) + digits((position += length) - length, 5),
  );
  const base = 25 + 12 * fields.length;
  const head = digits(base + position + 1, 5) + leader.slice(5, 12) + digits(base, 5) + leader.slice(17);
  return join(bytesOf(`${head}${entries.join('')}\x1e`), ...data, bytesOf('\x1d'));
}

export function* inChunks(bytes: Uint8Array, sizes: readonly number[]): Generator<Uint8Array> {
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    yield bytes.slice(at, (at += sizes[turn % sizes.length] ?? 1));
  }
}

export function writeAll(items: readonly WriteItem[], format: Format, options?: WriteOptions): Uint8Array {
  const writer = createWriter(format, options);
  for (const item of items) writer.write(item);
  return writer.finish();
}

/** The fields of an entry, a line each. */
export function linesOf({ record }: RecordEntry): string[] | undefined {
  return record && formatRecord(record).slice(1);
}

export function rulesOf({ findings }: Pick<RecordEntry, 'findings'>): string[] {
  return findings.map(({ rule }) => rule);
}
