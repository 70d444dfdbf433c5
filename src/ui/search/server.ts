import type { CatalogueName, SearchReply, SearchRequest } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';

// A browser cannot speak Z39.50, so `listek serve` carries the search.

const messages = defineMessages({
  noAnswer: {
    en: 'Lístek’s server does not answer. Check that it is still running.',
    cs: 'Server Lístku neodpovídá. Ověřte, že stále běží.',
  },
});

/** Resolves to undefined on a static host, which may answer with any page at all. */
export async function listCatalogues(): Promise<readonly CatalogueName[] | undefined> {
  const list: unknown = await fetch('./api/catalogues')
    .then((reply) => reply.json())
    .catch(() => undefined);
  return Array.isArray(list) ? (list as CatalogueName[]) : undefined;
}

/** Never rejects: a failure is part of the reply. */
export async function searchCatalogue(request: SearchRequest, signal?: AbortSignal): Promise<SearchReply> {
  const options = {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(request),
    signal,
  };
  const reply = (await fetch('./api/search', options)
    .then((response) => response.json())
    .catch(() => undefined)) as SearchReply | undefined;
  return Array.isArray(reply?.records) ? reply : { total: 0, records: [], failure: messages.noAnswer() };
}
