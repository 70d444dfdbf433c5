import type { MarcRecord } from '../record/index.ts';

/** An entry that is known to need no repair, and is parsed only if its record is asked for. */
export abstract class LazyEntry {
  declare readonly record: MarcRecord;
  #record: MarcRecord | undefined;

  // An own, enumerable property, so that a spread or a structured clone of the entry still has its record.
  static readonly #lazyRecord = {
    enumerable: true,
    get(this: LazyEntry): MarcRecord {
      return (this.#record ??= this.parse());
    },
  };

  constructor() {
    Object.defineProperty(this, 'record', LazyEntry.#lazyRecord);
  }

  protected abstract parse(): MarcRecord;
}
