import { matchKey } from '../heading-of.ts';
import { headingText } from '../heading.ts';
import type { Heading } from '../source.ts';
import type { Postings } from './postings.ts';
import { bisect, listOf, listsStarting, packPostings } from './postings.ts';
import { STANDING } from './shelf.ts';

/**
 * All that is needed to find and rank headings without reading a record. A form is a heading or one of its
 * see-references; the forms of a record follow one another, the heading first.
 */
export interface WordTable {
  /** For each word, its forms and its place in them: see `posting`. */
  readonly words: Postings;
  /** By form: its record, the length of its key, and its heading's tag less 100. */
  readonly records: Uint32Array;
  readonly lengths: Uint8Array;
  readonly tags: Uint8Array;
}

export interface Match {
  readonly record: number;
  /** 0 for the heading, from 1 for its references. */
  readonly form: number;
  /** The lower, the better. */
  readonly rank: number;
}

const PLACE_BITS = 4;
const LAST_PLACE = 2 ** PLACE_BITS - 1;
const LONGEST = 255;
const FIT = { whole: 0, start: 1, words: 2 };
const REFERENCE = 3;

const posting = (form: number, place: number): number => (form << PLACE_BITS) | Math.min(place, LAST_PLACE);
const lengthOf = (key: string): number => Math.min(key.length, LONGEST);
const tagNumber = (tag: string): number => Number(tag) - 100;

export function keysOf({ subfields, references = [] }: Heading): string[] {
  return [headingText(subfields), ...references].map(matchKey);
}

export class WordTableBuilder {
  readonly #words = new Map<string, number[]>();
  readonly #records: number[] = [];
  readonly #lengths: number[] = [];
  readonly #tags: number[] = [];

  add(record: number, heading: Heading): void {
    for (const key of keysOf(heading)) {
      const form = this.#records.push(record) - 1;
      this.#lengths.push(lengthOf(key));
      this.#tags.push(tagNumber(heading.tag));
      key.split(' ').forEach((word, place) => {
        const list = this.#words.get(word);
        if (list) list.push(posting(form, place));
        else if (word) this.#words.set(word, [posting(form, place)]);
      });
    }
  }

  table(): WordTable {
    return {
      words: packPostings(this.#words),
      records: Uint32Array.from(this.#records),
      lengths: Uint8Array.from(this.#lengths),
      tags: Uint8Array.from(this.#tags),
    };
  }
}

/** The records with a form of these words in these places. A very long form may still differ from the key. */
export function recordsWithKey({ words, records, lengths }: WordTable, key: string): number[] {
  const lists = key.split(' ').map((word) => listOf(words, word));
  const rarest = lists.reduce((a, b) => (b.length < a.length ? b : a));
  const found = new Set<number>();
  for (const value of rarest) {
    const form = value >>> PLACE_BITS;
    if (lengths[form] !== lengthOf(key)) continue;
    const hasAll = lists.every((list, place) => {
      const sought = posting(form, place);
      return list[bisect(list.length, (at) => (list[at] ?? 0) < sought)] === sought;
    });
    if (hasAll) found.add(records[form] ?? 0);
  }
  return [...found];
}

/** Keeps `best` in order, with each record once. */
function admit(best: Match[], match: Match, limit: number): void {
  const same = best.findIndex(({ record }) => record === match.record);
  if ((best[same]?.rank ?? Infinity) <= match.rank) return;
  if (same >= 0) best.splice(same, 1);
  best.splice(best.findLastIndex(({ rank }) => rank <= match.rank) + 1, 0, match);
  best.length = Math.min(best.length, limit);
}

export interface Search {
  readonly key: string;
  readonly tags: readonly string[];
  readonly limit: number;
  /** Only better ranks than this are of use, as other segments have enough of the rest. */
  readonly bar: number;
}

/** The best current records that have a form in which each typed word starts a word. */
export function bestMatches(
  table: WordTable,
  standings: Uint8Array,
  { key, tags, limit, bar }: Search,
): Match[] {
  const { records, lengths } = table;
  const lists = key.split(' ', LONGEST).map((word) => listsStarting(table.words, word));
  const isWanted = new Uint8Array(256);
  for (const tag of tags) isWanted[tagNumber(tag)] = 1;
  // By form: how many of the typed words it has, and how many of them in the place where they were typed.
  const [found, inPlace] = [new Uint8Array(records.length), new Uint8Array(records.length)];
  const best: Match[] = [];
  let worst = bar;
  for (const [typed, list] of lists.entries()) {
    const place = Math.min(typed, LAST_PLACE);
    const isLast = typed === lists.length - 1;
    for (let at = 0; at < list.length; at++) {
      const value = list[at] ?? 0;
      // Once enough forms start as typed, a word in another place cannot rank among them.
      if (isLast && worst <= FIT.words * (LONGEST + 1) && (value & LAST_PLACE) !== place) continue;
      const form = value >>> PLACE_BITS;
      const length = lengths[form] ?? 0;
      // Most forms are too long to rank among the best, however well they fit.
      if (isLast && (length === key.length ? FIT.whole : FIT.start) * (LONGEST + 1) + length >= worst)
        continue;
      if ((found[form] ?? 0) < typed) continue;
      found[form] = typed + 1;
      if (inPlace[form] === typed && (value & LAST_PLACE) === place) inPlace[form] = typed + 1;
      if (!isLast || !isWanted[table.tags[form] ?? 0]) continue;
      const record = records[form] ?? 0;
      const fit = inPlace[form] !== lists.length ? FIT.words : length === key.length ? FIT.whole : FIT.start;
      const isReference = form > 0 && records[form - 1] === record;
      const rank = (fit + (isReference ? REFERENCE : 0)) * (LONGEST + 1) + length;
      if (rank >= worst || standings[record] !== STANDING.current) continue;
      let heading = form;
      while (records[heading - 1] === record) heading -= 1;
      admit(best, { record, form: form - heading, rank }, limit);
      worst = best[limit - 1]?.rank ?? bar;
    }
  }
  return best;
}
