import type { FoundRecord, SearchReply, SearchRequest } from '../record/index.ts';
import { defineMessages, faultMessage } from '../record/index.ts';
import type { Catalogue, Client } from './catalogue.ts';
import { COMMON_FAULTS } from './faults.ts';
import { speaksZ3950 } from './list.ts';
import { spellingsOf } from './spellings.ts';
import { sruClient } from './sru/index.ts';
import { z3950Client } from './z3950/index.ts';

const messages = defineMessages({
  noTerms: COMMON_FAULTS.noTerms,
  slow: {
    en: 'The catalogue did not finish answering within {seconds} s.',
    cs: 'Katalog nedokončil odpověď do {seconds} s.',
  },
  cancelled: { en: 'The search was cancelled.', cs: 'Hledání bylo zrušeno.' },
  tooMuch: {
    en: 'The records found are too large to fetch at once.',
    cs: 'Nalezené záznamy jsou příliš velké, než aby šly stáhnout najednou.',
  },
});

const DEFAULT_LIMIT = 10;
export const MOST_RECORDS = 1000;
const MOST_CHARACTERS = 32_000_000;
const BASE_MS = 20_000;
const MS_PER_RECORD = 200;
const CLOSING_MS = 500;

export interface SearchOptions {
  readonly signal?: AbortSignal;
  /** For the whole search, in milliseconds. By default it grows with the limit. */
  readonly timeout?: number;
}

/** Asks one catalogue, in a session of its own. It never rejects: a failure is part of the reply. */
export async function searchCatalogue(
  catalogue: Catalogue,
  request: Omit<SearchRequest, 'catalogue'>,
  options: SearchOptions = {},
): Promise<SearchReply> {
  const range = { skip: request.skip ?? 0, limit: Math.min(request.limit ?? DEFAULT_LIMIT, MOST_RECORDS) };
  const { signal, timeout = BASE_MS + MS_PER_RECORD * Math.max(0, range.limit - DEFAULT_LIMIT) } = options;
  if (signal?.aborted) return { total: 0, records: [], failure: messages.cancelled() };
  const session = new AbortController();
  const stop = (): void => session.abort();
  const timer = setTimeout(stop, timeout);
  signal?.addEventListener('abort', stop);
  const records: FoundRecord[] = [];
  let total = 0;
  let size = 0;
  let client: Client | undefined;
  try {
    const spellings = spellingsOf(request.terms);
    if (spellings.length === 0) return { total, records, failure: messages.noTerms() };
    client = (speaksZ3950(catalogue.url) ? z3950Client : sruClient)(catalogue, session.signal);
    for (const terms of spellings) {
      for await (const page of client.search(terms, range)) {
        total = page.total;
        records.push(...page.records.slice(0, range.limit - records.length));
        size += JSON.stringify(page.records).length;
        if (size > MOST_CHARACTERS) return { total, records, failure: messages.tooMuch() };
      }
      if (total > 0) break;
    }
    return { total, records };
  } catch (error) {
    if (!session.signal.aborted) return { total, records, failure: faultMessage(error) };
    const failure = signal?.aborted
      ? messages.cancelled()
      : messages.slow({ seconds: Math.ceil(timeout / 1000) });
    return { total, records, failure };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
    // Catalogues license their sessions by number. One that does not take leave is cut off.
    const cutOff = setTimeout(stop, CLOSING_MS);
    await client?.close().catch(stop);
    clearTimeout(cutOff);
  }
}
