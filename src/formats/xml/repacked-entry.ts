import type { MarcRecord } from '../../record/index.ts';
import { decodeUtf8 } from '../bytes.ts';
import type { RecordEntry } from '../entry.ts';
import { parseRegular } from '../iso2709/fields.ts';
import { LazyEntry } from '../lazy-entry.ts';
import { NO_FINDINGS } from '../report.ts';

/** A record of MARCXML that needs no repair, and is at hand in ISO 2709. */
export class RepackedEntry extends LazyEntry implements RecordEntry {
  readonly number: number;
  readonly findings = NO_FINDINGS;
  readonly format = 'xml';
  readonly encoding = 'utf-8';
  readonly verbatim = false;
  readonly line: number;
  readonly #iso2709: Uint8Array;
  readonly #leader: string;

  constructor(number: number, line: number, iso2709: Uint8Array, leader: string) {
    super();
    this.number = number;
    this.line = line;
    this.#iso2709 = iso2709;
    this.#leader = leader;
  }

  protected parse(): MarcRecord {
    return unpacked(this.#iso2709, this.#leader);
  }

  /** What the writer of ISO 2709 would make of the record. */
  get iso2709(): Uint8Array {
    return this.#iso2709;
  }
}

export function unpacked(iso2709: Uint8Array, leader: string): MarcRecord {
  return { leader, fields: parseRegular(iso2709, decodeUtf8, []).fields };
}
