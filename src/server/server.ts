import { once } from 'node:events';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { createServer } from 'node:http';
import { InputError, defineMessages } from '../record/index.ts';
import { appFiles } from './app-files.ts';
import { inBrackets } from './own-page.ts';
import type { SearchSettings } from './search-routes.ts';
import { searchRoutes } from './search-routes.ts';

const messages = defineMessages({
  portTaken: {
    en: 'Port {port} is already in use. If Lístek is running, open {url}; otherwise choose another port with --port. The browser keeps saved work separately for each port.',
    cs: 'Port {port} je již obsazen. Pokud Lístek už běží, otevřete {url}; jinak zvolte jiný port volbou --port. Prohlížeč uchovává rozdělanou práci pro každý port zvlášť.',
  },
  wrongHost: {
    en: '{host} is not an address of this computer ({cause}). Choose another with --host.',
    cs: '{host} není adresou tohoto počítače ({cause}). Zvolte jinou volbou --host.',
  },
  cannotListen: {
    en: 'Port {port} cannot be used ({cause}). Choose another with --port.',
    cs: 'Port {port} nelze použít ({cause}). Zvolte jiný volbou --port.',
  },
});

const LOOPBACK = '127.0.0.1';

/** Addresses that stand for all of the computer's own, and cannot be opened in a browser. */
const EVERY_ADDRESS = ['0.0.0.0', '::'];

/** A request is a few hundred bytes, so one that takes this long to arrive only holds a connection. */
const TIMEOUTS = { headersTimeout: 10_000, requestTimeout: 15_000, connectionsCheckingInterval: 5000 };
const LONGEST_SILENCE = 120_000;
const MAX_CONNECTIONS = 512;

export function urlOf(port: number, host = LOOPBACK): string {
  return `http://${EVERY_ADDRESS.includes(host) ? LOOPBACK : inBrackets(host)}:${port}/`;
}

function listenFailure(error: unknown, port: number, host: string): InputError {
  const { code: cause = String(error), syscall } = error as NodeJS.ErrnoException;
  if (cause === 'EADDRINUSE') return new InputError(messages.portTaken({ port, url: urlOf(port, host) }));
  const isHostWrong =
    syscall === 'getaddrinfo' || ['EADDRNOTAVAIL', 'EAFNOSUPPORT', 'EINVAL'].includes(cause);
  return new InputError((isHostWrong ? messages.wrongHost : messages.cannotListen)({ port, host, cause }));
}

/** Serves the built app and its searches, on the loopback address unless a host is given. Port 0 picks a free one. */
export async function serveFolder(
  folder: string,
  port: number,
  settings: SearchSettings = { catalogues: [] },
): Promise<Server> {
  const files = appFiles(folder);
  const searches = searchRoutes(settings);
  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      if (request.url?.startsWith('/api/')) await searches(request, response);
      else files(request, response);
    } catch (error) {
      if (request.socket.destroyed) return;
      console.error(error);
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end();
    }
  }

  const server = createServer(TIMEOUTS, (request, response) => void answer(request, response));
  server.maxConnections = MAX_CONNECTIONS;
  server.timeout = LONGEST_SILENCE;
  // An empty host would mean every address.
  const host = settings.host || LOOPBACK;
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw listenFailure(error, port, host);
  }
  // A connection that cannot be accepted must not end the others.
  return server.on('error', console.error);
}
