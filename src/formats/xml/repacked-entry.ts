import type { MarcRecord } from '../../record/index.ts';
import { decodeUtf8 } from '../bytes.ts';
import type { RecordEntry } from '../entry.ts';
import { parseRegular } from '../iso2709/fields.ts';
import { NO_FINDINGS } from '../report.ts';

/** A record of MARCXML that needs no repair, and is at hand in ISO 2709. It is parsed only if it is asked for. */
export class RepackedEntry implements RecordEntry {
  readonly number: number;
  readonly findings = NO_FINDINGS;
  readonly format = 'xml';
  readonly encoding = 'utf-8';
  readonly verbatim = false;
  readonly line: number;
  declare readonly record: MarcRecord;
  readonly #iso2709: Uint8Array;
  readonly #leader: string;
  #record: MarcRecord | undefined;

  // An own, enumerable property, so that a spread or a structured clone of the entry still has its record.
  static readonly #lazyRecord = {
    enumerable: true,
    get(this: RepackedEntry): MarcRecord {
      return (this.#record ??= unpacked(this.#iso2709, this.#leader));
    },
  };

  constructor(number: number, line: number, iso2709: Uint8Array, leader: string) {
    this.number = number;
    this.line = line;
    this.#iso2709 = iso2709;
    this.#leader = leader;
    Object.defineProperty(this, 'record', RepackedEntry.#lazyRecord);
  }

  /** What the writer of ISO 2709 would make of the record. */
  get iso2709(): Uint8Array {
    return this.#iso2709;
  }
}

export function unpacked(iso2709: Uint8Array, leader: string): MarcRecord {
  return { leader, fields: parseRegular(iso2709, decodeUtf8, []).fields };
}
