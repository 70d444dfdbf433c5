import type { NewSubfield } from '../state/conversion-state.ts';

/** A field with at most this many subfields is searched one by one, which is faster than indexing it. */
export const FEW_SUBFIELDS = 32;

/** Finds subfields in a long field, which would otherwise be searched again for each value that joins it. */
export class SubfieldIndex {
  /** The number of subfields indexed. */
  size = 0;
  private readonly byCode = new Map<string, NewSubfield[]>();
  private readonly byValue = new Map<string, NewSubfield>();

  constructor(subfields: readonly NewSubfield[]) {
    for (const subfield of subfields) this.add(subfield);
  }

  add(subfield: NewSubfield): void {
    const { code, value } = subfield;
    const others = this.byCode.get(code);
    if (others) others.push(subfield);
    else this.byCode.set(code, [subfield]);
    if (!this.holding(code, value)) this.byValue.set(code + value, subfield);
    this.size++;
  }

  withCode(code: string): readonly NewSubfield[] {
    return this.byCode.get(code) ?? [];
  }

  /** The subfield that was added with this value, unless it has been rewritten since. */
  holding(code: string, value: string): NewSubfield | undefined {
    const subfield = this.byValue.get(code + value);
    return subfield?.value === value ? subfield : undefined;
  }
}

/** Where a code goes among subfields that stand in the order of their ranks: after all that do not rank higher. */
export function placeFor(code: string, subfields: readonly NewSubfield[], ranks: Uint8Array): number {
  const rank = ranks[code.charCodeAt(0)] ?? 0;
  let low = 0;
  let high = subfields.length;
  while (low < high) {
    // The place is nearly always near the end, so look there first, and only then use a binary search.
    const at = subfields.length - high < FEW_SUBFIELDS ? high - 1 : (low + high) >> 1;
    if ((ranks[(subfields[at] as NewSubfield).code.charCodeAt(0)] ?? 0) > rank) high = at;
    else low = at + 1;
  }
  return high;
}
