import type { Field } from '../record/index.ts';

const BLANK = 0x20;
const UNSEEN = 0;
const HARMLESS = 1;
const SUSPECT = 2;

/** The one cheap test that spares nearly every field the text rules. */
export class Suspects {
  /** By UTF-16 unit, filled in as characters are met: a table is faster than a pattern on short values. */
  private readonly verdicts = new Uint8Array(0x10000);

  constructor(private readonly patterns: readonly RegExp[]) {}

  foundIn(field: Field): boolean {
    // Blanks are ordinary in a control field, unless they are all it has.
    if (field.kind === 'control') return this.foundInValue(field.value, false) || field.value.trim() === '';
    for (const { value } of field.subfields) if (this.foundInValue(value, true)) return true;
    return field.subfields.length === 0;
  }

  private foundInValue(value: string, strayBlanks: boolean): boolean {
    const { verdicts } = this;
    let previous = BLANK;
    for (let at = 0, { length } = value; at < length; at++) {
      const unit = value.charCodeAt(at);
      if (verdicts[unit] !== HARMLESS && this.isSuspect(unit)) return true;
      if (unit === BLANK && previous === BLANK && strayBlanks) return true;
      previous = unit;
    }
    return previous === BLANK && strayBlanks;
  }

  private isSuspect(unit: number): boolean {
    if (this.verdicts[unit] === UNSEEN) {
      const character = String.fromCharCode(unit);
      this.verdicts[unit] = this.patterns.some((pattern) => pattern.test(character)) ? SUSPECT : HARMLESS;
    }
    return this.verdicts[unit] === SUSPECT;
  }
}
