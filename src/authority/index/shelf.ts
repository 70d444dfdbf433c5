/** What is known of a segment without reading it. */
export interface SegmentEntry {
  readonly name: string;
  /** A `STANDING` for each of its records. */
  readonly standings: Uint8Array;
}

/** A superseded record has a later one of its number. */
export const STANDING = { superseded: 0, current: 1, withdrawn: 2 } as const;

/** Says which segments make up the index, the oldest first. Writing it is what makes a load take effect. */
export interface Contents {
  readonly files: readonly string[];
  readonly segments: readonly SegmentEntry[];
}

export const NO_CONTENTS: Contents = { files: [], segments: [] };

/** A block of records has a number; the tables of a segment have names. */
export type PartName = number | 'words' | 'numbers';

/** Where an index keeps its segments. */
export interface Shelf {
  contents(): Promise<Contents>;
  setContents(contents: Contents): Promise<void>;
  /** Undefined for a part that is gone. */
  get(segment: string, part: PartName): Promise<unknown>;
  put(segment: string, parts: ReadonlyMap<PartName, unknown>): Promise<void>;
  /** Removes the segments that the contents do not name. */
  sweep(): Promise<void>;
  /** Runs a change while nobody else changes the shelf. */
  alone<Result>(change: () => Promise<Result>): Promise<Result>;
}

export class MemoryShelf implements Shelf {
  readonly #segments = new Map<string, Map<PartName, unknown>>();
  #contents = NO_CONTENTS;

  async contents(): Promise<Contents> {
    return this.#contents;
  }

  async setContents(contents: Contents): Promise<void> {
    this.#contents = contents;
  }

  async get(segment: string, part: PartName): Promise<unknown> {
    return this.#segments.get(segment)?.get(part);
  }

  async put(segment: string, parts: ReadonlyMap<PartName, unknown>): Promise<void> {
    this.#segments.set(segment, new Map([...(this.#segments.get(segment) ?? []), ...parts]));
  }

  async sweep(): Promise<void> {
    for (const segment of this.#segments.keys())
      if (!this.#contents.segments.some(({ name }) => name === segment)) this.#segments.delete(segment);
  }

  alone<Result>(change: () => Promise<Result>): Promise<Result> {
    return change();
  }
}
