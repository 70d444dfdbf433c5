import type { Finding } from './finding.ts';
import type { Label, Message } from './message.ts';
import type { MarcRecord } from './record.ts';

// What the page, the server, the command line and the library say to one another about other libraries' catalogues.

/** `id` is a catalogue's own number of a record, and `words` may stand in a title or a name. */
export const SEARCH_INDEXES = ['isbn', 'issn', 'cnb', 'id', 'title', 'author', 'words', 'heading'] as const;
export type SearchIndex = (typeof SEARCH_INDEXES)[number];

/** A record must match all of them. */
export type SearchTerms = Readonly<Partial<Record<SearchIndex, string>>>;

/** All that a page learns of a catalogue: neither its address nor its password. */
export interface CatalogueName {
  readonly id: string;
  readonly name: Label;
  readonly kind: 'bibliographic' | 'authority';
}

export interface SearchRequest {
  /** The catalogue's id. */
  readonly catalogue: string;
  readonly terms: SearchTerms;
  /** How many of the first hits to pass over. */
  readonly skip?: number;
  readonly limit?: number;
}

export interface FoundRecord {
  /** Undefined for a hit that the catalogue did not deliver, or that could not be read; `findings` says why. */
  readonly record: MarcRecord | undefined;
  readonly findings: readonly Finding[];
}

export interface SearchReply {
  /** How many hits the catalogue has, delivered or not. */
  readonly total: number;
  readonly records: readonly FoundRecord[];
  /** Why the search failed, or ended early. Any records before that are still there. */
  readonly failure?: Message;
}
