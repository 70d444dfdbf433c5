import { once } from 'node:events';
import type { Server } from 'node:http';
import { createServer } from 'node:http';
import { InputError, defineMessages } from '../record/index.ts';
import { appFiles } from './app-files.ts';

const messages = defineMessages({
  portTaken: {
    en: 'Port {port} is already in use. If Lístek is running, open {url}; otherwise choose another port with --port. The browser keeps saved work separately for each port.',
    cs: 'Port {port} je již obsazen. Pokud Lístek už běží, otevřete {url}; jinak zvolte jiný port volbou --port. Prohlížeč uchovává rozdělanou práci pro každý port zvlášť.',
  },
  cannotListen: {
    en: 'Port {port} cannot be used ({cause}). Choose another with --port.',
    cs: 'Port {port} nelze použít ({cause}). Zvolte jiný volbou --port.',
  },
});

const HOST = '127.0.0.1';

export function urlOf(port: number): string {
  return `http://${HOST}:${port}/`;
}

/** Serves the built app on the loopback address. Port 0 picks a free one. */
export async function serveFolder(folder: string, port: number): Promise<Server> {
  const server = createServer(appFiles(folder));
  try {
    await once(server.listen(port, HOST), 'listening');
    return server;
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code ?? String(error);
    const message = cause === 'EADDRINUSE' ? messages.portTaken : messages.cannotListen;
    throw new InputError(message({ port, cause, url: urlOf(port) }));
  }
}
