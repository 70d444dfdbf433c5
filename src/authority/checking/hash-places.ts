const BUCKETS = 1 << 19;
/** An entry is three numbers: its hash, its place, and where the previous entry of its bucket starts. */
const ENTRY = 3;

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

/** Where each of millions of texts stands, in 12 bytes a text. Only hashes are kept, so a place may be another text's. */
export class HashPlaces {
  readonly #last = new Uint32Array(BUCKETS);
  #entries = new Uint32Array(ENTRY * 1024);
  /** No entry starts at 0, which ends a chain. */
  #end = ENTRY;

  add(text: string, place: number): void {
    if (this.#end === this.#entries.length) {
      const grown = new Uint32Array(this.#end * 2);
      grown.set(this.#entries);
      this.#entries = grown;
    }
    const hash = hashOf(text);
    this.#entries.set([hash, place, this.#last[hash % BUCKETS] ?? 0], this.#end);
    this.#last[hash % BUCKETS] = this.#end;
    this.#end += ENTRY;
  }

  /** The last added first. */
  *placesOf(text: string): Generator<number> {
    const hash = hashOf(text);
    for (let at = this.#last[hash % BUCKETS]; at; at = this.#entries[at + 2])
      if (this.#entries[at] === hash) yield this.#entries[at + 1] ?? 0;
  }
}
