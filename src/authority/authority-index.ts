import { LIMITS, readBatches } from '../formats/index.ts';
import { fold } from '../record/index.ts';
import { headingOfAny } from './heading-of.ts';
import { bareNumber, headingText } from './heading.ts';
import type { AuthoritySource, Heading, Suggestion } from './source.ts';

interface Entry extends Suggestion {
  readonly key: string;
}

const byKey = (a: Entry, b: Entry): number => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0);

const SUGGESTIONS = 20;

function searchKey(text: string): string {
  return fold(text)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trimStart();
}

function entriesOf(heading: Heading): Entry[] {
  if (heading.replacedBy) return [];
  return [
    { key: searchKey(`${headingText(heading.subfields)} `), heading },
    ...(heading.references ?? []).map((via) => ({ key: searchKey(`${via} `), heading, via })),
  ];
}

/** Loaded authority records, found by number or by the first words of a heading or a see-reference. */
export class AuthorityIndex implements AuthoritySource {
  readonly #byId = new Map<string, Heading>();
  /** By the heading's tag, each sorted by key. */
  readonly #entries = new Map<string, Entry[]>();

  get size(): number {
    return this.#byId.size;
  }

  heading(id: string): Heading | undefined {
    const heading = this.#byId.get(bareNumber(id));
    return heading?.replacedBy ? undefined : heading;
  }

  async byIds(ids: readonly string[]): Promise<(Heading | undefined)[]> {
    return ids.map((id) => this.#byId.get(bareNumber(id)));
  }

  async byKeys(keys: readonly string[]): Promise<Heading[][]> {
    const all = [...this.#entries.values()].flat();
    return keys.map((key) => [
      ...new Set(all.filter((one) => one.key === `${key} `).map((one) => one.heading)),
    ]);
  }

  /** Returns how many headings the file held. A later record replaces an earlier one of its number, or withdraws it. */
  async load(chunks: AsyncIterable<Uint8Array>): Promise<number> {
    const found = new Map<string, Heading>();
    for await (const batch of readBatches(chunks, { unpackedBytes: LIMITS.authorityFileBytes })) {
      for (const { record } of batch) {
        const heading = record && (await headingOfAny(record));
        if (heading) found.set(heading.id, structuredClone(heading));
      }
    }
    let count = 0;
    for (const [id, heading] of found) {
      const entries = entriesOf(heading);
      this.#byId.set(id, heading);
      if (heading.replacedBy) continue;
      count += 1;
      const ofTag = this.#entries.get(heading.tag) ?? [];
      this.#entries.set(heading.tag, ofTag);
      ofTag.push(...entries);
    }
    for (const [tag, entries] of this.#entries) {
      this.#entries.set(
        tag,
        entries.filter(({ heading }) => this.#byId.get(heading.id) === heading).sort(byKey),
      );
    }
    return count;
  }

  clear(): void {
    this.#byId.clear();
    this.#entries.clear();
  }

  async suggest(text: string, tags: readonly string[]): Promise<Suggestion[]> {
    const prefix = searchKey(text);
    if (!prefix) return [];
    const matches = tags.flatMap((tag) => {
      const entries = this.#entries.get(tag) ?? [];
      let [low, high] = [0, entries.length];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if ((entries[middle]?.key ?? '') < prefix) low = middle + 1;
        else high = middle;
      }
      return entries.slice(low, low + SUGGESTIONS * 3).filter(({ key }) => key.startsWith(prefix));
    });
    const byId = new Map<string, Suggestion>();
    for (const { heading, via } of matches.sort(byKey))
      if (!via || !byId.has(heading.id)) byId.set(heading.id, { heading, via });
    return [...byId.values()].slice(0, SUGGESTIONS);
  }
}
