import type { Heading } from '../source.ts';
import type { Postings } from './postings.ts';
import { packPostings } from './postings.ts';
import type { PartName, SegmentEntry, Shelf } from './shelf.ts';
import { STANDING } from './shelf.ts';
import type { WordTable } from './words.ts';
import { WordTableBuilder } from './words.ts';

const RECORDS_IN_A_BLOCK = 32;
const BLOCKS_IN_A_WRITE = 128;

/** A run of records with its tables, which never changes once written. The tables stay in memory once read. */
export class Segment {
  readonly #shelf: Shelf;
  readonly #name: string;
  #words: Promise<unknown> | undefined;
  #numbers: Promise<unknown> | undefined;

  constructor(shelf: Shelf, name: string) {
    this.#shelf = shelf;
    this.#name = name;
  }

  words(): Promise<WordTable | undefined> {
    return (this.#words ??= this.#shelf.get(this.#name, 'words')) as Promise<WordTable | undefined>;
  }

  /** For each 001, its record. */
  numbers(): Promise<Postings | undefined> {
    return (this.#numbers ??= this.#shelf.get(this.#name, 'numbers')) as Promise<Postings | undefined>;
  }

  /** Reads each block once, however many of its records are asked for. */
  reader(): (record: number) => Promise<Heading | undefined> {
    const blocks = new Map<number, Promise<unknown>>();
    return async (record) => {
      const number = Math.floor(record / RECORDS_IN_A_BLOCK);
      if (!blocks.has(number)) blocks.set(number, this.#shelf.get(this.#name, number));
      const block = (await blocks.get(number)) as string | undefined;
      const line = block?.split('\n')[record % RECORDS_IN_A_BLOCK];
      return line ? (JSON.parse(line) as Heading) : undefined;
    };
  }
}

export class SegmentWriter {
  readonly #shelf: Shelf;
  readonly #name = crypto.getRandomValues(new Uint32Array(2)).join('-');
  readonly #words = new WordTableBuilder();
  readonly #numbers = new Map<string, [record: number]>();
  readonly #standings: number[] = [];
  #lines: string[] = [];
  #blocks = 0;

  constructor(shelf: Shelf) {
    this.#shelf = shelf;
  }

  get size(): number {
    return this.#standings.length;
  }

  ids(): Iterable<string> {
    return this.#numbers.keys();
  }

  async add(heading: Heading): Promise<void> {
    const record = this.#standings.push(heading.replacedBy ? STANDING.withdrawn : STANDING.current) - 1;
    const earlier = this.#numbers.get(heading.id);
    if (earlier) this.#standings[earlier[0]] = STANDING.superseded;
    // A copy, since a string cut from the input keeps all of that input in memory.
    this.#numbers.set(JSON.parse(JSON.stringify(heading.id)) as string, [record]);
    if (!heading.replacedBy) this.#words.add(record, heading);
    if (this.#lines.push(JSON.stringify(heading)) === RECORDS_IN_A_BLOCK * BLOCKS_IN_A_WRITE)
      await this.#flush();
  }

  async finish(): Promise<SegmentEntry> {
    await this.#flush();
    await this.#shelf.put(this.#name, new Map([['words', this.#words.table()]]));
    await this.#shelf.put(this.#name, new Map([['numbers', packPostings(this.#numbers)]]));
    return { name: this.#name, standings: Uint8Array.from(this.#standings) };
  }

  #flush(): Promise<void> {
    const blocks = new Map<PartName, string>();
    for (let at = 0; at < this.#lines.length; at += RECORDS_IN_A_BLOCK)
      blocks.set(this.#blocks++, this.#lines.slice(at, at + RECORDS_IN_A_BLOCK).join('\n'));
    this.#lines = [];
    return this.#shelf.put(this.#name, blocks);
  }
}
