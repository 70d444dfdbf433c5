import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { Server, ServerResponse } from 'node:http';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import open from 'open';
import sirv from 'sirv';
import { InputError, defineMessages } from '../../record/index.ts';
import { errorCode } from '../failure.ts';
import type { Options } from '../options.ts';
import { DEFAULT_PORT, EXIT } from '../options.ts';
import { Terminal } from '../terminal.ts';

const messages = defineMessages({
  notBuilt: {
    en: 'The app is not built: {folder} has no index.html. Run npm run build.',
    cs: 'Aplikace není sestavena: ve složce {folder} chybí index.html. Spusťte npm run build.',
  },
  portTaken: {
    en: 'Port {port} is already in use. If Lístek is running, open {url}; otherwise choose another port with --port. The browser keeps saved work separately for each port.',
    cs: 'Port {port} je již obsazen. Pokud Lístek už běží, otevřete {url}; jinak zvolte jiný port volbou --port. Prohlížeč uchovává rozdělanou práci pro každý port zvlášť.',
  },
  cannotListen: {
    en: 'Port {port} cannot be used ({cause}). Choose another with --port.',
    cs: 'Port {port} nelze použít ({cause}). Zvolte jiný volbou --port.',
  },
  running: {
    en: 'Lístek is running at the address above. Press Ctrl+C to stop it.',
    cs: 'Lístek běží na výše uvedené adrese. Ukončíte jej klávesami Ctrl+C.',
  },
});

const HOST = '127.0.0.1';

function urlOf(port: number): string {
  return `http://${HOST}:${port}/`;
}

/** The build puts a hash of the content in the name of all that is under assets/. */
function setHeaders(response: ServerResponse, path: string): void {
  const isHashed = path.startsWith('/assets/');
  response.setHeader('Cache-Control', isHashed ? 'public, max-age=31536000, immutable' : 'no-cache');
  response.setHeader('X-Content-Type-Options', 'nosniff');
  // The page's own policy cannot say this: browsers take it from a header only.
  response.setHeader('Content-Security-Policy', "frame-ancestors 'none'");
}

export async function serveFolder(folder: string, port: number): Promise<Server> {
  if (!existsSync(join(folder, 'index.html'))) throw new InputError(messages.notBuilt({ folder }));
  // `dev` looks each file up when it is asked for, so that a new build needs no restart.
  const files = sirv(folder, { dev: true, etag: true, setHeaders });
  const server = createServer((request, response) => {
    if (request.method === 'GET' || request.method === 'HEAD') files(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  });
  try {
    await once(server.listen(port, HOST), 'listening');
    return server;
  } catch (error) {
    const cause = errorCode(error) ?? String(error);
    const message = cause === 'EADDRINUSE' ? messages.portTaken : messages.cannotListen;
    throw new InputError(message({ port, cause, url: urlOf(port) }));
  }
}

export async function command(folder: string, options: Options): Promise<number> {
  const server = await serveFolder(folder, options.port ?? DEFAULT_PORT);
  const url = urlOf((server.address() as AddressInfo).port);
  process.stdout.write(`${url}\n`);
  new Terminal(process.stderr, options.lang).tell(messages.running());
  // Where no browser can be started, the printed address is enough.
  if (options.open)
    await open(url).then(
      (browser) => browser.on('error', () => {}),
      () => {},
    );
  return EXIT.done;
}
