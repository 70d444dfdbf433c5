import { matchKey } from '../heading-of.ts';
import { bareNumber } from '../heading.ts';
import type { AuthoritySource, Heading, Suggestion } from '../source.ts';
import type { AuthorityInput, AuthorityTally, LoadOptions } from './loading.ts';
import { Loading } from './loading.ts';
import { listOf } from './postings.ts';
import { Segment } from './segment.ts';
import type { Contents, Shelf } from './shelf.ts';
import { MemoryShelf, NO_CONTENTS, STANDING } from './shelf.ts';
import type { Match } from './words.ts';
import { bestMatches, keysOf, recordsWithKey } from './words.ts';

const SUGGESTIONS = 20;

interface InUse<Table> {
  readonly table: Table;
  readonly standings: Uint8Array;
  read(record: number): Promise<Heading | undefined>;
}

/** Loaded authority records, found by number, by a whole heading or see-reference, or by the starts of its words. */
export class AuthorityIndex implements AuthoritySource {
  readonly #segments = new Map<string, Segment>();
  #shelf: Shelf = new MemoryShelf();
  #contents = NO_CONTENTS;
  #size = 0;
  #lastChange: Promise<unknown> = Promise.resolve();

  /** The number of current headings. */
  get size(): number {
    return this.#size;
  }

  get files(): readonly string[] {
    return this.#contents.files;
  }

  /** Differs after each change to the headings, as every load adds segments with new names. */
  get edition(): string {
    return this.#contents.segments.map(({ name }) => name).join();
  }

  /** Takes up what a shelf holds, and keeps later loads there rather than in memory. */
  async open(shelf: Shelf): Promise<void> {
    const contents = await shelf.contents();
    this.#shelf = shelf;
    this.#use(contents);
    // Read ahead, so that the first suggestion does not wait for them.
    void this.#inUse((segment) => segment.words());
    // Clears away a load that was interrupted. If that fails, the next change tries again.
    this.#change(async () => undefined).catch(() => undefined);
  }

  /** Returns how many headings the file held. */
  async load(chunks: AsyncIterable<Uint8Array>): Promise<number> {
    const [tally] = await this.loadFiles([{ name: '', chunks }]);
    return tally?.headings ?? 0;
  }

  /** All the files or, if it throws, none. A later record replaces an earlier one of its number, or withdraws it. */
  loadFiles(inputs: Iterable<AuthorityInput>, options: LoadOptions = {}): Promise<AuthorityTally[]> {
    return this.#change(async (shelf) => {
      const loading = new Loading(shelf, await shelf.contents(), (name) => this.#segment(name), options);
      const tallies: AuthorityTally[] = [];
      for (const input of inputs) tallies.push(await loading.read(input));
      await shelf.setContents(await loading.finish());
      return tallies;
    });
  }

  clear(): Promise<void> {
    return this.#change((shelf) => shelf.setContents(NO_CONTENTS));
  }

  async byIds(ids: readonly string[]): Promise<(Heading | undefined)[]> {
    const segments = await this.#inUse((segment) => segment.numbers());
    return Promise.all(
      ids.map(bareNumber).map(async (id) => {
        for (const { table, standings, read } of segments) {
          const [record] = listOf(table, id);
          if (record !== undefined && standings[record] !== STANDING.superseded) return read(record);
        }
        return undefined;
      }),
    );
  }

  async byKeys(keys: readonly string[]): Promise<Heading[][]> {
    const segments = await this.#inUse((segment) => segment.words());
    return Promise.all(
      keys.map(async (key) => {
        const found = segments.flatMap(({ table, standings, read }) =>
          recordsWithKey(table, key)
            .filter((record) => standings[record] === STANDING.current)
            .map(read),
        );
        return (await Promise.all(found)).flatMap((one) => (one && keysOf(one).includes(key) ? one : []));
      }),
    );
  }

  async suggest(text: string, tags: readonly string[]): Promise<Suggestion[]> {
    const search = { key: matchKey(text), tags, limit: SUGGESTIONS };
    if (!search.key) return [];
    let best: (Match & Pick<InUse<unknown>, 'read'>)[] = [];
    for (const { table, standings, read } of await this.#inUse((segment) => segment.words())) {
      const bar = best[SUGGESTIONS - 1]?.rank ?? Infinity;
      const matches = bestMatches(table, standings, { ...search, bar }).map((match) => ({ ...match, read }));
      best = [...best, ...matches].sort((a, b) => a.rank - b.rank).slice(0, SUGGESTIONS);
    }
    const headings = await Promise.all(best.map(({ record, read }) => read(record)));
    return best.flatMap(({ form }, at) => {
      const heading = headings[at];
      return heading ? { heading, via: heading.references?.[form - 1] } : [];
    });
  }

  async #inUse<Table>(tableOf: (segment: Segment) => Promise<Table | undefined>): Promise<InUse<Table>[]> {
    const segments = this.#contents.segments.map(async ({ name, standings }) => {
      const segment = this.#segment(name);
      const table = await tableOf(segment);
      return table ? [{ table, standings, read: segment.reader() }] : [];
    });
    return (await Promise.all(segments)).flat();
  }

  #segment(name: string): Segment {
    const segment = this.#segments.get(name) ?? new Segment(this.#shelf, name);
    this.#segments.set(name, segment);
    return segment;
  }

  #use(contents: Contents): void {
    this.#contents = contents;
    this.#size = 0;
    for (const { standings } of contents.segments)
      for (let at = 0; at < standings.length; at++) if (standings[at] === STANDING.current) this.#size += 1;
    for (const name of this.#segments.keys())
      if (!contents.segments.some((segment) => segment.name === name)) this.#segments.delete(name);
  }

  /** Changes take turns. However one ends, the index then is what the shelf's contents say, and nothing more. */
  #change<Result>(change: (shelf: Shelf) => Promise<Result>): Promise<Result> {
    const shelf = this.#shelf;
    const result = this.#lastChange.then(() =>
      shelf.alone(async () => {
        try {
          return await change(shelf);
        } finally {
          this.#use(await shelf.contents());
          await shelf.sweep();
        }
      }),
    );
    this.#lastChange = result.catch(() => undefined);
    return result;
  }
}
