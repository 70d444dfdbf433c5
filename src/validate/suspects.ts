import type { Field } from '../record/index.ts';

const BLANK = 0x20;
const UNITS = 0x10000;

/** The sign of a value that is empty, has a blank at an end, or two in a row. */
export const BLANKS = 1;

/** The one cheap pass that spares nearly every field the text rules. Each pattern has a bit as its sign. */
export class Suspects {
  /** By UTF-16 unit: a table is faster than a pattern on short values. */
  private readonly signs = new Int32Array(UNITS);
  private readonly bits = new Map<RegExp, number>();

  constructor(patterns: readonly RegExp[]) {
    // Lone surrogates decode to U+FFFD, so they would stand in for it.
    const units = Uint16Array.from(this.signs, (_, unit) => (unit >> 11 === 0x1b ? BLANK : unit));
    const everyUnit = new TextDecoder('utf-16le').decode(units);
    for (const pattern of new Set(patterns)) {
      const bit = BLANKS << (this.bits.size + 1);
      this.bits.set(pattern, bit);
      for (const { index } of everyUnit.matchAll(new RegExp(pattern, 'g')))
        this.signs[index] = (this.signs[index] ?? 0) | bit;
    }
  }

  signOf(pattern: RegExp | undefined): number {
    return (pattern && this.bits.get(pattern)) ?? 0;
  }

  signsIn(field: Field): number {
    // Blanks are ordinary in a control field, unless they are all it has.
    if (field.kind === 'control')
      return (this.signsInValue(field.value) & ~BLANKS) | (field.value.trim() === '' ? BLANKS : 0);
    const { subfields } = field;
    let found = subfields.length === 0 ? BLANKS : 0;
    for (const { value } of subfields) found |= this.signsInValue(value);
    return found;
  }

  private signsInValue(value: string): number {
    const { signs } = this;
    let found = 0;
    let previous = BLANK;
    for (let at = 0, { length } = value; at < length; at++) {
      const unit = value.charCodeAt(at);
      found |= (signs[unit] as number) | +(((unit ^ BLANK) | (previous ^ BLANK)) === 0);
      previous = unit;
    }
    return previous === BLANK ? found | BLANKS : found;
  }
}
