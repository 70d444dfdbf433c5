import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Catalogue } from '../catalogues/index.ts';
import { nameOf, searchCatalogue } from '../catalogues/index.ts';
import type { CatalogueName, SearchReply } from '../record/index.ts';
import { defineMessages } from '../record/index.ts';
import type { ServerNames } from './own-page.ts';
import { requireOwnPage } from './own-page.ts';
import { Refusal } from './refusal.ts';
import { SearchQueue } from './search-queue.ts';
import { readSearchRequest } from './search-request.ts';
import { withoutSecrets } from './secrets.ts';

const messages = defineMessages({
  noRoute: { en: 'The server has nothing at this address.', cs: 'Na této adrese server nic nenabízí.' },
  wrongMethod: { en: 'This address takes only {methods}.', cs: 'Tato adresa přijímá jen {methods}.' },
  unknownCatalogue: {
    en: 'The server has no catalogue “{id}”. Reload the page to get its list.',
    cs: 'Server nezná katalog „{id}“. Obnovte stránku, aby se načetl jeho seznam.',
  },
});

export interface SearchSettings extends ServerNames {
  readonly catalogues: readonly Catalogue[];
  /** How long one search may run, in milliseconds, if not as long as `searchCatalogue` allows. */
  readonly timeout?: number;
}

type Reply = SearchReply | readonly CatalogueName[];

function requireMethod({ method = '' }: IncomingMessage, ...allowed: string[]): void {
  const methods = allowed.join(', ');
  if (!allowed.includes(method))
    throw new Refusal(405, messages.wrongMethod({ methods }), { Allow: methods });
}

function send(response: ServerResponse, status: number, reply: Reply, headers = {}): void {
  response.writeHead(status, {
    'Content-Type': 'application/json; charset=utf-8',
    'Cache-Control': 'no-store',
    'X-Content-Type-Options': 'nosniff',
    ...headers,
  });
  response.end(JSON.stringify(reply));
}

/** Answers requests under `/api/`. A browser cannot speak Z39.50, so the server searches for it. */
export function searchRoutes(settings: SearchSettings) {
  const { catalogues, timeout } = settings;
  const queue = new SearchQueue();

  async function search(request: IncomingMessage, signal: AbortSignal): Promise<SearchReply> {
    const wanted = await readSearchRequest(request);
    const catalogue = catalogues.find(({ id }) => id === wanted.catalogue);
    if (!catalogue) throw new Refusal(404, messages.unknownCatalogue({ id: wanted.catalogue }));
    const reply = await queue.run(catalogue.id, signal, () =>
      searchCatalogue(catalogue, wanted, { signal, timeout }),
    );
    return withoutSecrets(reply, catalogue);
  }

  async function route(request: IncomingMessage, signal: AbortSignal): Promise<Reply> {
    requireOwnPage(request.headers, settings);
    switch (request.url?.split('?')[0]) {
      case '/api/catalogues':
        requireMethod(request, 'GET', 'HEAD');
        return catalogues.map((catalogue) => nameOf(catalogue));
      case '/api/search':
        requireMethod(request, 'POST');
        return search(request, signal);
      default:
        throw new Refusal(404, messages.noRoute());
    }
  }

  return async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const pageGone = new AbortController();
    response.on('close', () => pageGone.abort());
    try {
      send(response, 200, await route(request, pageGone.signal));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      send(response, error.status, { total: 0, records: [], failure: error.reason }, error.headers);
    }
  };
}
