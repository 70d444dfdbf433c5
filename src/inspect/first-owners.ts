const FIRST_SLOTS = 2 ** 8;
/** A table of this size takes 12 MB. */
const MOST_SLOTS = 2 ** 20;
/** Later numbers are still compared with these, but are not kept, so that memory stays flat. */
const MOST_NUMBERS = 750_000;

/** 52 bits from two multiplicative hashes, and never 0, which marks a free slot. */
export function fingerprint(text: string): number {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    low = Math.imul(low ^ unit, 0x01000193);
    high = Math.imul((high ^ unit) + (high >>> 15), 0x85ebca6b);
  }
  return (low >>> 0) * 2 ** 20 + (high >>> 12) || 1;
}

/** The first record that had each fingerprint. It is a hash table in typed arrays, as a Map is several times larger. */
export class FirstOwners {
  #prints = new Float64Array(FIRST_SLOTS);
  #owners = new Uint32Array(FIRST_SLOTS);
  #count = 0;

  get(print: number): number | undefined {
    const slot = this.#slotOf(print);
    return this.#prints[slot] === print ? this.#owners[slot] : undefined;
  }

  /** Returns the first owner, which is `owner` itself if there was none. */
  claim(print: number, owner: number): number {
    const slot = this.#slotOf(print);
    if (this.#prints[slot] === print) return this.#owners[slot] ?? owner;
    if (this.#count >= MOST_NUMBERS) return owner;
    this.#prints[slot] = print;
    this.#owners[slot] = owner;
    const { length } = this.#prints;
    if (++this.#count > length / 2 && length < MOST_SLOTS) this.#grow();
    return owner;
  }

  /** The slot that holds the print, or else the free one where it belongs. */
  #slotOf(print: number): number {
    const prints = this.#prints;
    const mask = prints.length - 1;
    let slot = print & mask;
    while (prints[slot] !== 0 && prints[slot] !== print) slot = (slot + 1) & mask;
    return slot;
  }

  #grow(): void {
    const [prints, owners] = [this.#prints, this.#owners];
    this.#prints = new Float64Array(prints.length * 4);
    this.#owners = new Uint32Array(prints.length * 4);
    prints.forEach((print, from) => {
      if (print === 0) return;
      const slot = this.#slotOf(print);
      this.#prints[slot] = print;
      this.#owners[slot] = owners[from] ?? 0;
    });
  }
}
