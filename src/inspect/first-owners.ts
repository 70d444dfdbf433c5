const FIRST_SLOTS = 2 ** 8;
/** A table of this size takes 12 MB. */
const MOST_SLOTS = 2 ** 20;
/** Later numbers are still compared with these, but are not kept, so that memory stays flat. */
const MOST_NUMBERS = 750_000;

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
