import type { Finding, MarcRecord } from '../../record/index.ts';
import { decodeUtf8 } from '../bytes.ts';
import type { ByteEncoding, Decode } from '../charsets/decoder.ts';
import type { Guess } from '../charsets/guess.ts';
import { conversionNotice } from '../charsets/notices.ts';
import type { RecordEntry } from '../entry.ts';
import { LazyEntry } from '../lazy-entry.ts';
import { NO_FINDINGS } from '../report.ts';
import { parseLegacy, parseRegular } from './fields.ts';
import { MAX_FIELD_BYTES } from './layout.ts';
import type { Frame } from './split.ts';

/** A record in UTF-8 whose bytes passed `isPlain`. */
export class PlainEntry extends LazyEntry implements RecordEntry {
  readonly number: number;
  readonly findings = NO_FINDINGS;
  readonly format = 'mrc';
  readonly encoding = 'utf-8';
  readonly verbatim = true;
  readonly bytes: Uint8Array;
  readonly offset: number;

  constructor(number: number, { bytes, offset }: Frame) {
    super();
    this.number = number;
    this.bytes = bytes;
    this.offset = offset;
  }

  protected parse(): MarcRecord {
    return parseRegular(this.bytes, decodeUtf8, []);
  }
}

/** A record in a code page whose bytes passed `isPlain`. */
export class CodePageEntry extends LazyEntry implements RecordEntry {
  readonly number: number;
  readonly findings: readonly Finding[];
  readonly format = 'mrc';
  readonly encoding: ByteEncoding;
  readonly verbatim = false;
  readonly isSoundLegacy = true;
  readonly bytes: Uint8Array;
  readonly offset: number;
  readonly #decode: Decode;

  constructor(number: number, { bytes, offset }: Frame, { encoding, certainty }: Guess, decode: Decode) {
    super();
    this.number = number;
    this.findings = [conversionNotice(encoding, certainty)];
    this.encoding = encoding;
    this.bytes = bytes;
    this.offset = offset;
    this.#decode = decode;
  }

  protected parse(): MarcRecord {
    return parseLegacy(this.bytes, this.#decode);
  }
}

/** Whether `checkWritable` is known to find nothing in the record. In UTF-8, a byte of a code page takes up to three. */
export function isPlainlyWritable(entry: RecordEntry): boolean {
  return (
    entry instanceof PlainEntry ||
    (entry instanceof CodePageEntry && 3 * entry.bytes.length <= MAX_FIELD_BYTES)
  );
}
