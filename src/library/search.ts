import type { Catalogue } from '../catalogues/index.ts';
import {
  MOST_RECORDS,
  cataloguesFor,
  cataloguesNamed,
  checkCatalogues,
  loadCatalogues,
  searchCatalogue,
} from '../catalogues/index.ts';
import type { MarcRecord, SearchTerms } from '../record/index.ts';
import { InputError, SEARCH_INDEXES, formatMessage } from '../record/index.ts';
import { expectOptions } from './arguments.ts';
import type { Finding, MessageOptions } from './findings.ts';
import { publicFindings } from './findings.ts';

export type { Catalogue };

export interface SearchOptions extends MessageOptions {
  /** Replaces the built-in list. */
  readonly catalogues?: readonly Catalogue[];
  /** The ids of those to ask. By default authority catalogues for a heading, and the others for all else. */
  readonly in?: readonly string[];
  readonly skip?: number;
  /** For each catalogue; 10 unless given. */
  readonly limit?: number;
  /** In milliseconds. */
  readonly timeout?: number;
  readonly signal?: AbortSignal;
}

export interface SearchResult {
  /** The catalogue's id. */
  readonly catalogue: string;
  /** How many hits it has, fetched or not. */
  readonly total: number;
  /** `record` is undefined for a hit that was not delivered or could not be read; `findings` says why. */
  readonly records: readonly {
    readonly record: MarcRecord | undefined;
    readonly findings: readonly Finding[];
  }[];
  /** Why the search failed, or ended early. */
  readonly failure?: string;
}

function expectQuery(terms: SearchTerms, { skip = 0, limit = 0 }: SearchOptions): void {
  const entries = Object.entries(terms ?? {}).filter(([, text]) => text !== undefined);
  const isTerm = ([index, text]: [string, unknown]): boolean =>
    SEARCH_INDEXES.some((each) => each === index) && typeof text === 'string';
  if (entries.length === 0 || !entries.every(isTerm))
    throw new TypeError(
      `Expected terms such as { isbn: '…' }, with texts under ${SEARCH_INDEXES.join(', ')}.`,
    );
  if (![skip, limit].every((count) => Number.isSafeInteger(count) && count >= 0) || limit > MOST_RECORDS)
    throw new RangeError(`skip and limit are whole numbers from 0, and limit is at most ${MOST_RECORDS}.`);
}

export async function search(terms: SearchTerms, options: SearchOptions): Promise<SearchResult[]> {
  expectOptions(options);
  expectQuery(terms, options);
  const { catalogues, skip, limit, language = 'en' } = options;

  async function ask(catalogue: Catalogue): Promise<SearchResult> {
    const { total, records, failure } = await searchCatalogue(catalogue, { terms, skip, limit }, options);
    return {
      catalogue: catalogue.id,
      total,
      records: records.map(({ record, findings }) => ({
        record,
        findings: publicFindings(findings, options),
      })),
      ...(failure && { failure: formatMessage(failure, language) }),
    };
  }

  try {
    const list =
      catalogues === undefined ? await loadCatalogues() : checkCatalogues(catalogues, 'catalogues');
    return await Promise.all(
      (options.in ? cataloguesNamed(list, options.in) : cataloguesFor(list, terms)).map(ask),
    );
  } catch (error) {
    if (error instanceof InputError) error.message = formatMessage(error.reason, language);
    throw error;
  }
}
