import type { Encoding } from '../formats/index.ts';
import type { CatalogueName, FoundRecord, Label, SearchIndex, SearchTerms } from '../record/index.ts';

/** An entry of a list of catalogues. */
export interface Catalogue {
  readonly id: string;
  /** `z3950://host:port/database`, or the base address of an SRU service. */
  readonly url: string;
  readonly name?: string | Label;
  readonly kind?: CatalogueName['kind'];
  readonly syntax?: 'marc21' | 'unimarc';
  readonly encoding?: Encoding;
  readonly user?: string;
  readonly password?: string;
  /** Bib-1 use attributes for Z39.50 and CQL indexes for SRU, where they are not the usual ones. */
  readonly indexes?: Readonly<Partial<Record<SearchIndex, number | string>>>;
}

/** A session with one catalogue, in either protocol. A failure is a thrown InputError. */
export interface Client {
  /** Yields a page at a time, and at least one, even if it is empty. */
  search(
    terms: SearchTerms,
    range: { skip: number; limit: number },
  ): AsyncGenerator<{ total: number; records: FoundRecord[] }>;
  scan?(index: SearchIndex, text: string, count: number): Promise<{ term: string; count?: number }[]>;
  close(): Promise<void>;
}

export function nameOf({ id, name = id, kind = 'bibliographic' }: Catalogue): CatalogueName {
  return { id, name: typeof name === 'string' ? { cs: name, en: name } : name, kind };
}
