import type { MarcRecord } from '../../record/index.ts';
import { LEADER_LENGTH } from '../../record/index.ts';
import { ENTRY_LENGTH, baseAddress, fieldLength, fieldStart, isRegular } from './layout.ts';

/** A verbatim record with its bytes, from which a changed record was made. */
export interface VerbatimSource {
  readonly record: MarcRecord;
  readonly bytes: Uint8Array;
}

/** Copies the bytes of the fields that a changed record shares with its source, which is quicker than encoding them. */
export class SharedFields {
  /** For each field of the changed record, its index in the source, or -1. */
  readonly origins: number[] = [];
  private readonly bytes: Uint8Array;
  private readonly base: number;
  // Neighbouring fields are copied in one go: these are the bytes that wait, and their place in the output.
  private start = 0;
  private end = 0;
  private at = 0;

  /** Undefined for a source whose directory cannot be trusted to list its fields. */
  static of(record: MarcRecord, source: VerbatimSource): SharedFields | undefined {
    const {
      bytes,
      record: { fields },
    } = source;
    const isListed = baseAddress(bytes) === LEADER_LENGTH + ENTRY_LENGTH * fields.length + 1;
    return isListed && isRegular(bytes) ? new SharedFields(record, source) : undefined;
  }

  private constructor(record: MarcRecord, source: VerbatimSource) {
    this.bytes = source.bytes;
    this.base = baseAddress(source.bytes);
    let next = 0;
    for (const field of record.fields) {
      const origin = source.record.fields.indexOf(field, next);
      this.origins.push(origin);
      if (origin >= 0) next = origin + 1;
    }
  }

  /** Puts the source's field of this index at `at`, by the next `flush` at the latest, and gives its length. */
  copy(origin: number, output: Uint8Array, at: number): number {
    const entry = LEADER_LENGTH + ENTRY_LENGTH * origin;
    const start = this.base + fieldStart(this.bytes, entry);
    if (start !== this.end || at !== this.at + this.end - this.start) {
      this.flush(output);
      this.start = start;
      this.at = at;
    }
    this.end = start + fieldLength(this.bytes, entry);
    return this.end - start;
  }

  flush(output: Uint8Array): void {
    output.set(this.bytes.subarray(this.start, this.end), this.at);
  }
}
