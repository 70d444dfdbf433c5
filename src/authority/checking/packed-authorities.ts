import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import type { RecordEntry } from '../../formats/index.ts';
import { headingOfAny, matchKey } from '../heading-of.ts';
import { headingText } from '../heading.ts';
import type { Heading } from '../source.ts';
import { HashPlaces } from './hash-places.ts';
import type { HeadingSource } from './heading-cache.ts';

/** A look-up unpacks a whole block; fewer headings would pack worse. */
const BLOCK_HEADINGS = 32;

function keysOf({ subfields, references = [], replacedBy }: Heading): Set<string> {
  return new Set(replacedBy ? [] : [headingText(subfields), ...references].map(matchKey));
}

/** Authority records for a program without storage, deflated so that a national file fits in memory. */
export class PackedAuthorities implements HeadingSource {
  readonly #blocks: Uint8Array[] = [];
  readonly #ids = new HashPlaces();
  readonly #keys = new HashPlaces();
  /** The block being filled, as JSON. */
  #open: string[] = [];

  /** Resolves to how many authority records there were. A later one replaces an earlier one of its number. */
  async load(batches: AsyncIterable<readonly RecordEntry[]>): Promise<number> {
    let count = 0;
    for await (const batch of batches) {
      for (const { record } of batch) {
        const heading = record && (await headingOfAny(record));
        if (!heading) continue;
        this.add(heading);
        count++;
      }
    }
    return count;
  }

  add(heading: Heading): void {
    const place = this.#blocks.length * BLOCK_HEADINGS + this.#open.length;
    this.#ids.add(heading.id, place);
    for (const key of keysOf(heading)) this.#keys.add(key, place);
    if (this.#open.push(JSON.stringify({ ...heading, related: undefined })) < BLOCK_HEADINGS) return;
    this.#blocks.push(deflateSync(strToU8(this.#open.join('\n')), { level: 1 }));
    this.#open = [];
  }

  byIds(ids: readonly string[]): Promise<(Heading | undefined)[]> {
    return Promise.resolve(ids.map((id) => this.#latest(id)?.heading));
  }

  byKeys(keys: readonly string[]): Promise<Heading[][]> {
    return Promise.resolve(keys.map((key) => this.#matching(key)));
  }

  #matching(key: string): Heading[] {
    return [...new Set(this.#keys.placesOf(key))].reverse().flatMap((place) => {
      const heading = this.#at(place);
      return keysOf(heading).has(key) && this.#latest(heading.id)?.place === place ? [heading] : [];
    });
  }

  #latest(id: string): { place: number; heading: Heading } | undefined {
    for (const place of this.#ids.placesOf(id)) {
      const heading = this.#at(place);
      if (heading.id === id) return { place, heading };
    }
    return undefined;
  }

  #at(place: number): Heading {
    const block = this.#blocks[Math.floor(place / BLOCK_HEADINGS)];
    const lines = block ? strFromU8(inflateSync(block)).split('\n') : this.#open;
    return JSON.parse(lines[place % BLOCK_HEADINGS] ?? '') as Heading;
  }
}
